// The choice of colouring, its legend, and the slider over load steps.
import { COLOURINGS, RAMP, STATES, UNDEFINED, colourScale } from './colours.js';
import { element, find, key } from './dom.js';
import { number, precise } from './numbers.js';

export function showControls(results, view) {
  for (const [colouring, label] of Object.entries(COLOURINGS).filter(([field]) => field in view.frame.values)) {
    const choice = element('input', { type: 'radio', name: 'colouring', value: colouring, checked: colouring === view.colouring });
    choice.onchange = () => view.set({ colouring });
    find('#colourings').append(element('label', {}, choice, element('span', {}, label)));
  }
  for (const option of ['edges', 'fit']) {
    Object.assign(find(`#${option}`), { checked: view[option], onchange: (event) => view.set({ [option]: event.target.checked }) });
  }
  view.follow(['colouring', 'frame', 'fit', 'faces'], () => {
    find('#fit-label').hidden = view.colouring === 'state';
    find('#legend').replaceChildren(...legend(results, view));
  });
  showSlider(results, view);
}

function legend(results, view) {
  if (view.colouring === 'state') return [1, 3, 0, 2].map((state) => key(STATES[state].colour, STATES[state].label));
  const scale = colourScale(results, view);
  const keys = [scale.uniform ? key(RAMP[0], `${number(scale.high)} throughout`) : ramp(scale)];
  return view.colouring === 'slip_tendency' ? [...keys, key(UNDEFINED, 'No normal traction')] : keys;
}

function ramp({ low, high, clipped }) {
  const bar = element('div');
  bar.style.background = `linear-gradient(to right, ${RAMP})`;
  const digits = 3 + Math.floor(Math.log10(high / (high - low)));
  const labels = [number(low, digits), number((low + high) / 2, digits), (clipped ? '≥ ' : '') + number(high, digits)];
  return element('div', { className: 'ramp' }, bar, element('div', {}, ...labels.map((label) => element('span', {}, label))));
}

function showSlider({ frames, summary }, view) {
  const slider = Object.assign(find('#step'), { max: frames.length - 1, value: frames.length - 1 });
  find('#steps').hidden = frames.length < 2;
  slider.oninput = () => view.set({ frame: frames[slider.value] });
  view.follow(['frame'], () => {
    const label = `Step ${view.frame.step + 1} of ${summary.steps.length} · time ${precise(view.step.time)}`;
    find('#steps label').textContent = label;
    slider.setAttribute('aria-valuetext', label);
  });
  Object.assign(find('#steps .note'), {
    hidden: frames.length === summary.steps.length,
    textContent: `To keep this page small, the slider stops at ${frames.length} of the steps. The other result files hold them all.`,
  });
}
