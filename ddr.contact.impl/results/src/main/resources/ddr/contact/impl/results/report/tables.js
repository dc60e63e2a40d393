// The values of the step shown: for each fracture, each support and the picked face.
import { STATES } from './colours.js';
import { describe, element, find } from './dom.js';
import { coordinate, count, number, percent, precise } from './numbers.js';

const MEANS = [
  ['Normal traction', 'normal_traction', number],
  ['Shear traction', 'shear_traction', number],
  ['Opening', 'opening', number],
  ['Slip', 'slip', number],
  ['Area open', 'open_fraction', percent],
  ['Area slipping', 'slip_fraction', percent],
];

const FACE_VALUES = [
  ['Normal traction', 'normal_traction'],
  ['Shear traction', 'shear_traction'],
  ['Friction bound', 'shear_bound'],
  ['Slip tendency', 'slip_tendency'],
  ['Opening', 'opening'],
  ['Slip', 'slip'],
  ['Fluid pressure', 'fluid_pressure'],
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
  const headings = [element('label', {}, all, 'Name'), ...MEANS.map(([heading]) => heading), 'First slips'];
  find('#fractures thead').append(element('tr', {}, ...headings.map((heading) => element('th', { scope: 'col' }, heading))));
  for (const fracture of fractures) find('#fractures tbody').append(fractureRow(fracture, results.summary, view));
}

function fractureRow(fracture, summary, view) {
  const shown = element('input', { type: 'checkbox' });
  shown.onchange = () => {
    const fractures = new Set(view.fractures);
    fractures[shown.checked ? 'add' : 'delete'](fracture);
    view.show(fractures);
  };
  const first = summary.first_slip[fracture.name];
  const title = `${count(fracture.faces.length)} faces, area ${number(view.step.fractures[fracture.name].area)}`;
  const cells = MEANS.map(() => element('td'));
  const row = element(
    'tr',
    { onmouseenter: () => view.set({ pointedAt: fracture }), onmouseleave: () => view.set({ pointedAt: null }) },
    element('th', { scope: 'row', title }, element('label', {}, shown, element('bdi', {}, fracture.name))),
    ...cells,
    first ? element('td', { title: `At time ${precise(first.time)}` }, `step ${first.step}`) : element('td', {}, summary.converged ? 'never' : 'not yet'),
  );
  view.follow(['frame'], () => {
    MEANS.forEach(([, field, format], i) => (cells[i].textContent = format(view.step.fractures[fracture.name][field])));
  });
  view.follow(['fractures', 'picked'], () => {
    shown.checked = view.fractures.has(fracture);
    row.classList.toggle('off', !shown.checked);
    row.classList.toggle('picked', fracture.faces.includes(view.picked));
  });
  return row;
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
    ...FACE_VALUES.map(([label, field]) => [label, number(values[field][picked])]),
    ...centre.map((value, axis) => ['xyz'[axis], coordinate(value, size)]),
  ]);
}
