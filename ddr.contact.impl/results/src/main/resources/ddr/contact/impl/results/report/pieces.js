// Tells apart the separate surfaces of one group, such as the discs of a network that the mesh knows by one name.

// The cosines of the sharpest bend within a piece: along a plain edge, and where surfaces cross.
const BEND = Math.cos(Math.PI / 3);
const BEND_AT_CROSSING = Math.cos(Math.PI / 18);
// More pieces than this are the stairs of a fault on a grid.
const MOST_PIECES = 1000;
const NEGLIGIBLE_STRAIN = 1e-9;

/** Returns the faces of each piece, the largest first. */
export function piecesOf(faces, { polygons, normals, areas }) {
  const parents = new Map(Array.from(faces, (face) => [face, face]));
  const root = (start) => {
    let face = start;
    while (parents.get(face) !== face) face = parents.set(face, parents.get(parents.get(face))).get(face);
    return face;
  };
  const cosine = (a, b) => Math.abs(normals[a].reduce((sum, value, axis) => sum + value * normals[b][axis], 0));
  for (const around of facesByEdge(faces, polygons)) {
    for (const face of around) {
      const others = around.filter((other) => other !== face);
      const next = others.reduce((best, other) => (cosine(face, other) > cosine(face, best) ? other : best), others[0] ?? face);
      if (cosine(face, next) > (others.length > 1 ? BEND_AT_CROSSING : BEND)) parents.set(root(face), root(next));
    }
  }
  const pieces = new Map();
  for (const face of faces) {
    const piece = pieces.get(root(face)) ?? pieces.set(root(face), { faces: [], area: 0 }).get(root(face));
    piece.faces.push(face);
    piece.area += areas[face];
  }
  if (pieces.size < 2 || pieces.size > MOST_PIECES) return [faces];
  return [...pieces.values()].sort((a, b) => Math.fround(b.area) - Math.fround(a.area)).map((piece) => piece.faces);
}

/** Returns the means of a piece in a frame, under the names that the summary gives those of a whole group. */
export function meansOf(faces, { values }, areas) {
  const area = faces.reduce((sum, face) => sum + areas[face], 0);
  const mean = (value) => faces.reduce((sum, face) => sum + areas[face] * value(face), 0) / area;
  return {
    ...Object.fromEntries(['normal_traction', 'shear_traction', 'opening', 'slip'].map((field) => [field, mean((face) => values[field][face])])),
    open_fraction: mean((face) => values.state[face] % 2 === 0),
    slip_fraction: mean((face) => values.state[face] >= 2),
    slipped: faces.some((face) => values.state[face] >= 2 || values.accumulated_slip?.[face] > NEGLIGIBLE_STRAIN * Math.sqrt(areas[face])),
  };
}

function facesByEdge(faces, polygons) {
  const edges = new Map();
  for (const face of faces) {
    polygons[face].forEach((point, k, polygon) => {
      const next = polygon[(k + 1) % polygon.length];
      const edge = Math.min(point, next) * 2 ** 26 + Math.max(point, next);
      (edges.get(edge) ?? edges.set(edge, []).get(edge)).push(face);
    });
  }
  return edges.values();
}
