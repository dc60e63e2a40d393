// The values of the step shown: for each fracture, each support and the picked face.
import { STATES, rangeOf } from './colours.js';
import { describe, element, find } from './dom.js';
import { coordinate, count, number, percent } from './numbers.js';

const amount = (value) => number(value);
const mean = (field) => (fracture, { frame }) => fracture.means[frame.step][field];

/** Each has a heading, a value, and the text of that. */
const COLUMNS = [
  ['Normal traction', mean('normal_traction'), amount],
  ['Shear traction', mean('shear_traction'), amount],
  ['Opening', mean('opening'), amount],
  ['Slip', mean('slip'), amount],
  ['Area open', mean('open_fraction'), percent],
  ['Area slipping', mean('slip_fraction'), percent],
  ['Pressure to slip', leastMargin, (value) => number(value, 3)],
  ['First slips at', firstSlip, timeText],
];

function leastMargin({ faces }, { frame }) {
  const margins = frame.values.pressure_to_slip;
  return margins && faces.some((face) => Number.isFinite(margins[face])) ? rangeOf(margins, faces)[0] : NaN;
}

function timeText(time, { summary, timeUnit }) {
  if (Number.isNaN(time)) return summary.converged ? 'never' : 'not yet';
  return number(time / timeUnit, 6) + (timeUnit > 1 ? ' days' : '');
}

function firstSlip({ name, whole, means }, _, summary) {
  const step = means.findIndex((mean) => mean?.slipped);
  return (whole ? summary.first_slip[name] : summary.steps[step])?.time ?? NaN;
}

const FACE_VALUES = [
  ['Normal traction', 'normal_traction'],
  ['Shear traction', 'shear_traction'],
  ['Friction bound', 'shear_bound'],
  ['Slip tendency', 'slip_tendency'],
  ['Opening', 'opening'],
  ['Slip', 'slip'],
  ['Fluid pressure', 'fluid_pressure'],
  ['Pressure to slip', 'pressure_to_slip'],
  ['Coulomb stress change', 'coulomb_stress_change'],
];

export function showTables(results, view) {
  showFractures(results, view);
  view.follow(['frame'], () => showReactions(view.step.reactions));
  view.follow(['frame', 'picked'], () => showFace(results, view));
}

function showFractures(results, view) {
  const { fractures } = results;
  find('#fractures').hidden = fractures.length === 0;
  const all = element('input', { type: 'checkbox', title: 'Show or hide all' });
  all.onchange = () => view.show(new Set(all.checked ? fractures : []));
  view.follow(['fractures'], () => {
    all.checked = view.fractures.size === fractures.length;
    all.indeterminate = !all.checked && view.fractures.size > 0;
  });
  const rows = fractures.map((fracture) => fractureRow(fracture, results, view));
  const headings = ['Name', ...COLUMNS.map(([heading]) => heading)].map((heading) => element('th', { scope: 'col' }, element('button', { type: 'button' }, heading)));
  headings.forEach((heading, column) => (heading.firstChild.onclick = () => sort(rows, headings, column)));
  headings[0].append(element('div', { className: 'all' }, all, headings[0].firstChild));
  find('#fractures thead').append(element('tr', {}, ...headings));
  find('#fractures tbody').append(...rows.map(({ row }) => row));
  view.follow(['frame'], () => reorder(rows, headings));
}

/** The first click puts what is most at risk on top, and the second turns that round. */
function sort(rows, headings, column) {
  const first = column === 0 || column > COLUMNS.length - 2 ? 'ascending' : 'descending';
  const order = headings[column].ariaSort === first ? { ascending: 'descending', descending: 'ascending' }[first] : first;
  headings.forEach((heading, other) => (heading.ariaSort = other === column ? order : null));
  reorder(rows, headings);
}

function reorder(rows, headings) {
  const column = headings.findIndex((heading) => heading.ariaSort);
  if (column < 0) return;
  const sign = headings[column].ariaSort === 'ascending' ? 1 : -1;
  const names = new Intl.Collator('en', { numeric: true });
  const compare = column === 0 ? (a, b) => sign * names.compare(a, b) : (a, b) => Number.isNaN(a) - Number.isNaN(b) || sign * (a - b) || 0;
  find('#fractures tbody').append(...[...rows].sort((a, b) => compare(a.values[column], b.values[column])).map(({ row }) => row));
}

function fractureRow(fracture, results, view) {
  const shown = element('input', { type: 'checkbox' });
  shown.onchange = () => {
    const fractures = new Set(view.fractures);
    fractures[shown.checked ? 'add' : 'delete'](fracture);
    view.show(fractures);
  };
  const cells = COLUMNS.map(() => element('td'));
  const row = element(
    'tr',
    { onmouseenter: () => view.set({ pointedAt: fracture }), onmouseleave: () => view.set({ pointedAt: null }) },
    element('th', { scope: 'row', title: `${count(fracture.faces.length)} faces` }, element('label', {}, shown, element('bdi', {}, fracture.name))),
    ...cells,
  );
  const values = [fracture.name];
  view.follow(['frame'], () => {
    COLUMNS.forEach(([, value, text], i) => {
      values[i + 1] = value(fracture, view, results.summary) ?? NaN;
      cells[i].textContent = text(values[i + 1], results);
    });
  });
  view.follow(['fractures', 'picked'], () => {
    shown.checked = view.fractures.has(fracture);
    row.classList.toggle('off', !shown.checked);
    row.classList.toggle('picked', fracture.faces.includes(view.picked));
  });
  return { row, values };
}

function showReactions(reactions) {
  const row = ([name, force]) =>
    element('tr', {}, element('th', { scope: 'row' }, element('bdi', {}, name)), ...force.map((component) => element('td', {}, number(component))));
  const rows = Object.entries(reactions).map(row);
  find('#reactions').hidden = rows.length === 0;
  find('#reactions tbody').replaceChildren(...rows);
}

function showFace({ fractures, centres, box }, { picked, frame: { values } }) {
  find('#face').hidden = picked === null;
  if (picked === null) return;
  const names = fractures.filter((fracture) => fracture.faces.includes(picked)).map((fracture) => fracture.name);
  find('#face h3').textContent = `Face ${picked} of ${names.join(', ')}`;
  const centre = Array.from(centres.subarray(3 * picked, 3 * picked + 3));
  const size = Math.hypot(...box[1].map((high, axis) => high - box[0][axis]));
  describe(find('#face dl'), [
    ['State', STATES[values.state[picked]].label],
    ...FACE_VALUES.filter(([, field]) => field in values).map(([label, field]) => [label, number(values[field][picked])]),
    ...centre.map((value, axis) => ['xyz'[axis], coordinate(value, size)]),
  ]);
}
