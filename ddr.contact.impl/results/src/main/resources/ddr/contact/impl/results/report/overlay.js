// What is drawn flat over the 3D view: axes with coordinates, north, a scale and the names of wells.
import { Vector3 } from 'three';
import { find, shape } from './dom.js';
import { boxCorners } from './geometry.js';
import { precise, roundStep } from './numbers.js';

const TICK_SPACING = 75;
const SHORTEST_AXIS = 40;

/** Draws around a box of the stage, given the function from its points to pixels, and the pixels per length there. */
export function drawOverlay(results, geometry, box, project, pixels) {
  const { clientWidth: width, clientHeight: height } = find('#stage');
  const axes = (results.section ? [0, 1] : [0, 1, 2]).flatMap((axis) => axisOf(axis, results, geometry, box, project));
  const wells = results.wells.map(({ name, ends }) => label(project(geometry.place(ends[0])).add(new Vector3(0, -12)), name, 'well'));
  find('#overlay').replaceChildren(...axes, ...wells, ...compass(results, project, new Vector3(width - 45, 45)), ...scale(results, pixels / geometry.radius, height));
}

const line = (from, to) => shape('line', { x1: from.x, y1: from.y, x2: to.x, y2: to.y });

const label = (at, text, kind) => shape('text', { x: at.x, y: at.y, class: kind }, text);

/** Of the four edges along an axis, the one at the foot of the picture or on its left gets the ticks. */
function axisOf(axis, results, geometry, box, project) {
  const middle = project(box.getCenter(new Vector3()));
  const edges = boxCorners(box).filter((_, k) => !(k & (1 << axis))).map((start) => [project(start), project(start.clone().setComponent(axis, box.max.getComponent(axis)))]);
  const along = edges[0][1].clone().sub(edges[0][0]);
  if (along.length() < SHORTEST_AXIS) return [];
  const outward = new Vector3(-along.y, along.x).normalize();
  if (outward.y - 0.5 * outward.x < 0) outward.negate();
  const reach = ([start]) => start.clone().sub(middle).dot(outward);
  const [start, end] = edges.reduce((best, edge) => (reach(edge) > reach(best) ? edge : best));
  const [low, high] = [box.min, box.max].map((corner) => corner.getComponent(axis) * geometry.radius + geometry.centre.getComponent(axis));
  const step = roundStep((high - low) * Math.min(0.45, TICK_SPACING / along.length()));
  const beside = (share, gap, text) => start.clone().lerp(end, share).addScaledVector(outward, gap + 3.2 * text.length * Math.abs(outward.x));
  const parts = [line(start, end)];
  let longest = '';
  for (let tick = Math.ceil(low / step); tick * step <= high; tick++) {
    const share = (tick * step - low) / (high - low);
    const text = precise(tick * step);
    longest = text.length > longest.length ? text : longest;
    parts.push(line(beside(share, 0, ''), beside(share, 4, '')), label(beside(share, 13, text), text, 'tick'));
  }
  const title = beside(0.5, 32, longest + longest);
  const cramped = title.x < 20;
  return [...parts, label(cramped ? (start.y < end.y ? start : end).clone().add(new Vector3(0, -16)) : title, 'xyz'[axis] + (results.si ? ' (m)' : ''), 'axis')];
}

function compass(results, project, centre) {
  const origin = project(new Vector3());
  const seen = (direction) => project(new Vector3(...direction)).sub(origin);
  const unit = Math.hypot(...[[1, 0, 0], [0, 1, 0], [0, 0, 1]].map((axis) => seen(axis).length())) / Math.SQRT2;
  return Object.entries({ N: results.north, Up: results.up }).flatMap(([name, direction]) => {
    const arm = seen(direction).divideScalar(unit);
    if (arm.length() < 0.1) return [];
    const tip = centre.clone().addScaledVector(arm, 26);
    const barb = (turn) => line(tip, arm.clone().setLength(-7).applyAxisAngle(new Vector3(0, 0, 1), turn).add(tip));
    return [line(centre, tip), barb(0.4), barb(-0.4), label(arm.clone().setLength(10).add(tip), name, 'compass')];
  });
}

/** The view has no perspective, so one bar holds everywhere in the plane of the screen. */
function scale(results, pixels, height) {
  const length = roundStep(80 / pixels);
  const [start, end] = [0, length * pixels].map((x) => new Vector3(14 + x, height - 12));
  const post = (foot) => line(foot, new Vector3(foot.x, foot.y - 5));
  return [line(start, end), post(start), post(end), label(new Vector3((start.x + end.x) / 2, height - 22), precise(length) + (results.si ? ' m' : ''), 'scale')];
}
