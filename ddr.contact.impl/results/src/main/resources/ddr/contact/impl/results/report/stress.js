// Stresses as six numbers: xx, yy, zz, xy, xz and yz.

export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

export const vonMises = ([xx, yy, zz, xy, xz, yz]) => Math.sqrt(((xx - yy) ** 2 + (yy - zz) ** 2 + (zz - xx) ** 2) / 2 + 3 * (xy * xy + xz * xz + yz * yz));

/** Returns the mean stress in the rock beside some faces, less the pressure in them, and positive in compression. */
export function effectiveStress({ areas, frames }, rock, faces) {
  const pressures = frames.find((frame) => frame.step === rock.step).values.fluid_pressure;
  const area = faces.reduce((sum, face) => sum + areas[face], 0);
  return [0, 1, 2, 3, 4, 5].map((k) => -faces.reduce((sum, face) => sum + areas[face] * (rock.walls[6 * face + k] + (k < 3 ? pressures[face] : 0)), 0) / area || 0);
}

/** Returns the normal and the shear traction on a plane. */
export function tractionOn([xx, yy, zz, xy, xz, yz], normal) {
  const traction = [dot([xx, xy, xz], normal), dot([xy, yy, yz], normal), dot([xz, yz, zz], normal)];
  return [dot(traction, normal), Math.hypot(...cross(traction, normal))];
}

/** Returns the principal values, the largest first, from the Lode angle. */
export function principal(stress) {
  const [xx, yy, zz, xy, xz, yz] = stress;
  const mean = (xx + yy + zz) / 3;
  const radius = (2 * vonMises(stress)) / 3;
  const determinant = dot([xx - mean, xy, xz], cross([xy, yy - mean, yz], [xz, yz, zz - mean]));
  const angle = Math.acos(Math.max(-1, Math.min(1, (4 * determinant) / radius ** 3 || 0))) / 3;
  return [0, -1, 1].map((turn) => mean + radius * Math.cos(angle + (turn * 2 * Math.PI) / 3));
}
