// The choice of colouring, its legend, and the slider over load steps.
import { COLOURINGS, STATES, UNDEFINED, colourScale, rampKey } from './colours.js';
import { element, find, key } from './dom.js';
import { precise } from './numbers.js';

const UNDEFINED_WHERE = { slip_tendency: 'No normal traction', pressure_to_slip: 'No friction', transmissivity: 'Does not conduct' };

export function showControls(results, view) {
  const offered = Object.entries(COLOURINGS).filter(([field]) => view.frame.values[field]?.some(Number.isFinite) || field === view.colouring);
  find('#colouring').append(...offered.map(([value, label]) => element('option', { value }, label)));
  Object.assign(find('#colouring'), { value: view.colouring, onchange: ({ target }) => view.set({ colouring: target.value }) });
  find('#since-label').hidden = results.rock.states.length < 2;
  find('#since-label span').textContent = `Change of the rock since step ${results.rock.states[0]?.step + 1}`;
  for (const option of ['edges', 'fit', 'sinceFirst']) {
    Object.assign(find(`#${option}`), { checked: view[option], onchange: (event) => view.set({ [option]: event.target.checked }) });
  }
  view.follow(['colouring', 'frame', 'fit', 'faces'], () => {
    find('#fit-label').hidden = view.colouring === 'state';
    find('#legend').replaceChildren(...legend(results, view));
  });
  for (const part of document.querySelectorAll('.of-fractures')) part.hidden = results.faceCount === 0;
  showSlider(results, view);
}

function legend(results, view) {
  if (view.colouring === 'state') return [1, 3, 0, 2].map((state) => key(STATES[state].colour, STATES[state].label));
  const keys = [rampKey(colourScale(results, view)), element('span', {}, COLOURINGS[view.colouring])];
  return view.frame.values[view.colouring].some(Number.isNaN) ? [...keys, key(UNDEFINED, UNDEFINED_WHERE[view.colouring])] : keys;
}

function showSlider({ frames, summary, timeUnit }, view) {
  const slider = Object.assign(find('#step'), { max: frames.length - 1, value: frames.indexOf(view.frame) });
  find('#steps').hidden = frames.length < 2;
  slider.oninput = () => view.set({ frame: frames[slider.value] });
  view.follow(['frame'], () => {
    const label = `Step ${view.frame.step + 1} of ${summary.steps.length} · time ${precise(view.step.time / timeUnit)}${timeUnit > 1 ? ' days' : ''}`;
    find('#step-label').textContent = label;
    slider.setAttribute('aria-valuetext', label);
  });
  Object.assign(find('#steps .note'), {
    hidden: frames.length === summary.steps.length,
    textContent: `To keep this page small, the slider stops at ${frames.length} of the steps. The other result files hold them all.`,
  });
}
