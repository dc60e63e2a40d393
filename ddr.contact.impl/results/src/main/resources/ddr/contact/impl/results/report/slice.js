// A plane through the rock, coloured by its stress, pressure or displacement. A cell that is not convex is drawn as its hull.
import * as THREE from 'three';
import { rampKey, rockScale } from './colours.js';
import { element, find } from './dom.js';
import { coordinate } from './numbers.js';
import { dot, vonMises } from './stress.js';

const PER_CELL = 7;
// Off the vertices, where a plane would meet the cells of both sides; and behind the fractures of a section.
const NUDGE = 1e-6;
const BEHIND = 1e-3;

function fieldsOf({ rock, up }) {
  return {
    ...(rock.pressure && { pressure: { label: rock.pressure, ofCell: (values) => values[6] } }),
    displacement: { label: 'Displacement', ofVertex: (values) => Math.hypot(...values) },
    rise: { label: 'Displacement upwards', ofVertex: (values) => dot(values, up) },
    mean: { label: 'Mean stress, tension positive', ofCell: ([xx, yy, zz]) => (xx + yy + zz) / 3 },
    mises: { label: 'Von Mises stress', ofCell: vonMises },
    ...Object.fromEntries(['xx', 'yy', 'zz', 'xy', 'xz', 'yz'].map((name, k) => [name, { label: `Stress ${name}`, ofCell: (values) => values[k] }])),
  };
}

export function addSlice(stage, geometry, results, view) {
  const fields = fieldsOf(results);
  showSliceControls(fields, geometry, results, view);
  const material = new THREE.MeshBasicMaterial({ vertexColors: true, side: THREE.DoubleSide, polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 2 });
  const mesh = new THREE.Mesh(undefined, material);
  stage.scene.add(mesh);
  view.follow(['frame', 'sliceField', 'sliceAxis', 'slicePlace', 'sinceFirst'], () => {
    const field = fields[view.sliceField];
    mesh.visible = Boolean(field);
    find('#slice-legend').hidden = find('#slice-where').hidden = !field;
    if (field) paint(mesh, field, geometry, results, view);
    stage.redraw();
  });
}

function showSliceControls(fields, geometry, results, view) {
  find('#slice-field').append(...Object.entries(fields).map(([value, { label }]) => element('option', { value }, label)));
  Object.assign(find('#slice-field'), { value: view.sliceField, onchange: ({ target }) => view.set({ sliceField: target.value }) });
  const throughTheMiddle = (sliceAxis) => {
    const [low, high] = results.box.map((corner) => corner[sliceAxis]);
    const slicePlace = results.section ? 0.5 : (geometry.centre.getComponent(sliceAxis) - low) / (high - low);
    find('#slice-place').value = slicePlace;
    view.set({ sliceAxis, slicePlace });
  };
  Object.assign(find('#slice-axis'), { value: view.sliceAxis, hidden: results.section, onchange: ({ target }) => throughTheMiddle(Number(target.value)) });
  Object.assign(find('#slice-place'), { hidden: results.section, oninput: ({ target }) => view.set({ slicePlace: Number(target.value) }) });
  throughTheMiddle(view.sliceAxis);
}

function paint(mesh, field, geometry, results, view) {
  const { rock, box, section } = results;
  const axis = view.sliceAxis;
  const size = box[1][axis] - box[0][axis];
  const level = box[0][axis] + size * Math.min(1 - NUDGE, view.slicePlace + NUDGE);
  const read = (at, count) => Array.from(view.rock.body.subarray(at, at + count), (value, k) => value - (view.sinceFirst ? rock.states[0].body[at + k] : 0));
  const atVertex = (vertex) => field.ofVertex(read(PER_CELL * rock.cells.length + 3 * vertex, 3));
  const points = [];
  const values = [];
  rock.cells.forEach((corners, cell) => {
    const outline = cut(corners, rock.vertices, axis, level);
    if (outline.length < 3) return;
    const inCell = field.ofCell?.(read(PER_CELL * cell, PER_CELL));
    for (let k = 1; k + 1 < outline.length; k++) {
      for (const { at, from, to, share } of [outline[0], outline[k], outline[k + 1]]) {
        points.push(geometry.place(at).add(new THREE.Vector3(0, 0, section ? -BEHIND : 0)));
        values.push(inCell ?? (1 - share) * atVertex(from) + share * atVertex(to));
      }
    }
  });
  const scale = rockScale(values);
  const palette = scale.palette.map((colour) => new THREE.Color(colour).toArray());
  mesh.geometry.dispose();
  mesh.geometry = new THREE.BufferGeometry().setFromPoints(points);
  mesh.geometry.setAttribute('color', new THREE.Float32BufferAttribute(values.flatMap((value) => palette[scale.shadeOfValue(value)]), 3));
  const place = section ? '' : ` at ${'xyz'[axis]} = ${coordinate(level, 1e3 * size)}`;
  const notes = [`${field.label}${view.sinceFirst ? ', change' : ''}${place}`, ...view.rockNotes].map((note) => element('span', {}, note));
  find('#slice-legend').replaceChildren(rampKey(scale), ...notes);
}

/** Returns the hull of the places where lines between a cell's corners pass through the plane. */
function cut(corners, vertices, axis, level) {
  const height = (vertex) => vertices[3 * vertex + axis] - level;
  const crossings = [];
  for (const from of corners) {
    for (const to of height(from) < 0 ? corners : []) {
      if (height(to) < 0) continue;
      const share = height(from) / (height(from) - height(to));
      crossings.push({ from, to, share, at: [0, 1, 2].map((k) => vertices[3 * from + k] + share * (vertices[3 * to + k] - vertices[3 * from + k])) });
    }
  }
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  crossings.sort((a, b) => a.at[u] - b.at[u] || a.at[v] - b.at[v]);
  const turnsLeft = ({ at: a }, { at: b }, { at: c }) => (b[u] - a[u]) * (c[v] - a[v]) > (b[v] - a[v]) * (c[u] - a[u]);
  const half = (sorted) => {
    const chain = [];
    for (const crossing of sorted) {
      while (chain.length > 1 && !turnsLeft(chain.at(-2), chain.at(-1), crossing)) chain.pop();
      chain.push(crossing);
    }
    return chain.slice(0, -1);
  };
  return [...half(crossings), ...half(crossings.reverse())];
}
