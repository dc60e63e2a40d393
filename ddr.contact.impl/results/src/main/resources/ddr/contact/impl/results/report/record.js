// How the run went and what produced it: status, warnings, inputs and versions.
import { describe, element, find } from './dom.js';
import { count, counted, number } from './numbers.js';

export function showRecord({ summary, caseText, faceCount, verdict }) {
  find('#verdict').textContent = verdict.text;
  const { read, assemble, solve } = summary.seconds;
  describe(find('#facts'), [
    ['Scheme', summary.scheme],
    ['Cells', count(summary.cells)],
    ['Fracture faces', count(faceCount)],
    ['Unknowns', count(summary.unknowns)],
    ['Steps', count(summary.steps.length)],
    ...(summary.accuracy ? [['Error of the means', error(summary.accuracy)]] : []),
  ]);
  Object.assign(find('#status'), summary.converged ? { textContent: 'Converged' } : { textContent: summary.unstable ? 'Unstable slip' : 'Not converged', className: 'failure' });
  showNotices(summary);
  find('#case pre').textContent = caseText ?? 'The problem was built in memory, not read from a file.';
  describe(find('#record dl'), [
    ...inputs(summary.inputs),
    ...(summary.accuracy?.meshes ?? []).map(({ unknowns, estimated }, k) => [`Mesh ${k + 1}`, `${count(unknowns)} unknowns, error ${share(estimated, 2)}`]),
    ['Linear solver', summary.linear],
    ['Seconds', `${read} to read, ${assemble} to assemble, ${solve} to solve`],
    ['DDR Contact', summary.versions.ddr_contact],
    ['Java', `${summary.versions.java} on ${summary.versions.system}`],
  ]);
}

const share = (value, digits) => `${number(100 * value, digits)}%`;

const error = ({ asked, estimated }) => (asked === null ? `roughly ${share(estimated, 1)}` : `${share(estimated, 2)} (asked: ${share(asked, 3)})`);

function showNotices({ converged, failure, warnings, steps }) {
  find('#failure').hidden = converged;
  find('#failure h2').textContent =
    steps.length === 0 ? 'No step was solved' : `The run stopped after ${counted(steps.length, 'solved step')}, shown below`;
  find('#failure p').textContent = failure;
  find('#warnings').hidden = warnings.length === 0;
  for (const warning of warnings) find('#warnings ul').append(element('li', {}, warning));
}

function inputs(given) {
  if (!given) return [];
  const parameters = Object.entries(given.parameters).map(([name, value]) => `${name} = ${value}`);
  return [
    ['Case', given.case],
    ['Mesh', given.mesh],
    ...(parameters.length > 0 ? [['Parameters', parameters.join(', ')]] : []),
    ['Tolerance', given.tolerance],
    ['Load rule', given.load],
    ['Threads', given.threads],
  ];
}
