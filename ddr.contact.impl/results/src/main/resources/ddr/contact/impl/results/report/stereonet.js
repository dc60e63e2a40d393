// The slip tendency of a plane of any attitude under the stress of the Mohr diagram, with the poles of the faces shown.
import { rampKey, rampScale, rangeOf } from './colours.js';
import { element, find } from './dom.js';
import { INK } from './plot.js';
import { cross, dot, effectiveStress, tractionOn } from './stress.js';

const SIZE = 430;
const RADIUS = 185;
const CELL = 3;
const HIGHEST_TENDENCY = 2;

export function showStereonet(results, view) {
  const canvas = element('canvas', { width: SIZE, height: SIZE });
  find('#stereonet .plot').append(canvas);
  const context = canvas.getContext('2d');
  const frame = [cross(results.north, results.up), results.north, results.up];
  view.follow(['frame', 'faces', 'picked'], () => {
    const faces = view.picked === null ? view.faces : [view.picked];
    context.clearRect(0, 0, SIZE, SIZE);
    context.setTransform(1, 0, 0, 1, SIZE / 2, SIZE / 2);
    const scale = paintTendencies(context, frame, effectiveStress(results, view.rock, faces));
    paintPoles(context, Array.from(faces, (face) => frame.map((axis) => dot(axis, results.normals[face]))));
    paintRim(context);
    context.resetTransform();
    const notes = ['Lower hemisphere, equal area; dots are the poles of faces', ...view.rockNotes];
    find('#stereonet .keys').replaceChildren(rampKey(scale), ...notes.map((note) => element('span', {}, note)));
  });
}

function paintTendencies(context, frame, stress) {
  const cells = [];
  for (let x = -RADIUS; x <= RADIUS; x += CELL) {
    for (let y = -RADIUS; y <= RADIUS; y += CELL) {
      const square = (x * x + y * y) / RADIUS ** 2;
      const pole = [(x * Math.sqrt(2 - square)) / RADIUS, (-y * Math.sqrt(2 - square)) / RADIUS, square - 1];
      const [normal, shear] = tractionOn(stress, [0, 1, 2].map((k) => dot(frame.map((axis) => axis[k]), pole)));
      if (square <= 1) cells.push({ x, y, tendency: normal > 0 ? shear / normal : NaN });
    }
  }
  const top = rangeOf(cells.map((cell) => cell.tendency))[1];
  const scale = { ...rampScale(0, Math.min(HIGHEST_TENDENCY, top), { size: 1 }), clipped: top > HIGHEST_TENDENCY };
  for (const { x, y, tendency } of cells) {
    context.fillStyle = scale.palette[scale.shadeOfValue(tendency)];
    context.fillRect(x - 2, y - 2, CELL + 1, CELL + 1);
  }
  return scale;
}

/** Takes normals along east, north and up. */
function paintPoles(context, normals) {
  Object.assign(context, { fillStyle: '#ff00b4', strokeStyle: 'white', lineWidth: 2 });
  const taken = new Set();
  for (const [east, north, up] of normals) {
    const reach = (up > 0 ? -RADIUS : RADIUS) / Math.sqrt(1 + Math.abs(up));
    const spot = `${Math.round((east * reach) / 5)} ${Math.round((north * reach) / 5)}`;
    if (taken.has(spot)) continue;
    taken.add(spot);
    context.beginPath();
    context.arc(east * reach, -north * reach, 7, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

function paintRim(context) {
  Object.assign(context, { strokeStyle: INK, fillStyle: INK, lineWidth: 4, font: '22px sans-serif', textAlign: 'center', textBaseline: 'middle' });
  context.beginPath();
  context.arc(0, 0, RADIUS, 0, 2 * Math.PI);
  context.stroke();
  [...'NESW'].forEach((name, k) => context.fillText(name, (RADIUS + 17) * Math.sin((k * Math.PI) / 2), -(RADIUS + 17) * Math.cos((k * Math.PI) / 2)));
}
