// Reads the data that ReportData.java and RockData.java wrote into the page.
import { meansOf, piecesOf } from './pieces.js';

const DAY = 86400;

export function readResults() {
  const { names, fields, frames, rock, ...given } = JSON.parse(document.getElementById('data').textContent);
  const polygons = lists(block('polygons'));
  const scaledNormals = triples(new Float64Array(block('areas')));
  const areas = scaledNormals.map((normal) => Math.hypot(...normal));
  const results = {
    ...given,
    // Only under flow is time real.
    timeUnit: given.si && given.summary.steps.some((step) => step.wells && step.time > 2 * DAY) ? DAY : 1,
    polygons,
    areas,
    normals: scaledNormals.map((normal, face) => normal.map((value) => value / areas[face])),
    faceCount: polygons.length,
    points: new Float64Array(block('points')),
    centres: new Float64Array(block('centres')),
    rock: readRock(rock),
    // A frame is a step whose faces are in the page.
    frames: frames.map((frame) => ({ ...frame, values: faceValues(block(`step-${frame.step}`), fields, polygons.length) })),
  };
  results.fractures = lists(block('members')).flatMap((faces, index) => fracturesOf(names[index], index, faces, results));
  return results;
}

export const triples = (numbers) => Array.from({ length: numbers.length / 3 }, (_, k) => [numbers[3 * k], numbers[3 * k + 1], numbers[3 * k + 2]]);

/** A group, or each of its pieces. A piece has `means` only at the steps that are frames. */
function fracturesOf(group, index, members, results) {
  const pieces = piecesOf(members, results);
  return pieces.map((faces, piece) => {
    const means = results.summary.steps.map((step) => (pieces.length === 1 ? step.fractures[group] : null));
    for (const frame of results.frames) means[frame.step] ??= meansOf(faces, frame, results.areas);
    return { name: pieces.length === 1 ? group : `${group}\u00a0·\u00a0${piece + 1}`, index, whole: pieces.length === 1, faces, means };
  });
}

function readRock({ steps, sliced, pressure }) {
  const numbers = new Float64Array(block('top'));
  const top = [];
  for (let at = 0; at < numbers.length; at += 3 * numbers[at] + 1) top.push(triples(numbers.subarray(at + 1, at + 1 + 3 * numbers[at])));
  const floats = (name) => new Float32Array(block(name));
  const states = steps.map((step) => ({ step, walls: floats(`walls-${step}`), uplift: floats(`uplift-${step}`), body: sliced && floats(`rock-${step}`) }));
  return { top, states, pressure, sliced, ...(sliced && { vertices: new Float64Array(block('vertices')), cells: lists(block('cells')) }) };
}

function block(name) {
  const script = document.getElementById(`data-${name}`);
  script.remove();
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(script.textContent).buffer;
  const text = atob(script.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/** Splits integers into lists, each of which follows its length. */
function lists(buffer) {
  const numbers = new Int32Array(buffer);
  const result = [];
  for (let at = 0; at < numbers.length; at += numbers[at] + 1) result.push(numbers.subarray(at + 1, at + 1 + numbers[at]));
  return result;
}

function faceValues(buffer, fields, faces) {
  const values = Object.fromEntries(fields.map((field, i) => [field, new Float32Array(buffer, 4 * i * faces, faces)]));
  values.state = new Uint8Array(buffer, 4 * fields.length * faces, faces);
  values.slip_tendency = values.normal_traction.map((normal, face) => (normal > 0 ? values.shear_traction[face] / normal : NaN));
  return values;
}
