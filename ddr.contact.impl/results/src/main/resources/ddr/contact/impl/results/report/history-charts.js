// Slip and flow against time, and the residual against Newton's iterations.
import { SERIES, rangeOf } from './colours.js';
import { find, key } from './dom.js';
import { counted, number, power } from './numbers.js';
import { INK, Plot, magnitudeAxis } from './plot.js';

const FAINT = '#cdd3db';
// A residual of exactly zero has no logarithm, and is drawn at the precision of the arithmetic.
const SMALLEST_RESIDUAL = 1e-16;
const MOST_FAINT_LINES = 50;

const largest = (values) => values.reduce((most, value) => Math.max(most, value), 0);

export function showSlipChart(results, view) {
  const histories = results.fractures.map((fracture) => ({ name: fracture.name, fracture, values: fracture.means.map((means) => means?.slip ?? null) }));
  showHistories('#slip-chart', 'Slip', results.summary.steps.length > 1 ? histories : [], results, view);
}

/** The histories that only a flow has: of the wells, and of each group of fractures. */
export function showFlowCharts(results, view) {
  const { steps } = results.summary;
  const histories = (table, field) => Object.keys(steps[0][table]).map((name) => ({ name, values: steps.map((step) => step[table][name][field]) }));
  showHistories('#well-pressure-chart', 'Pressure', histories('wells', 'pressure'), results, view, true);
  showHistories('#well-rate-chart', 'Rate', histories('wells', 'rate'), results, view);
  showHistories('#area-chart', 'Area', histories('fractures', 'slip_area'), results, view);
  showHistories('#moment-chart', 'Moment', histories('fractures', 'seismic_moment'), results, view);
}

function showHistories(card, label, histories, { summary: { steps }, timeUnit }, view, aboveZero = false) {
  find(card).hidden = histories.length === 0;
  if (histories.length === 0) return;
  const times = steps.map((step) => step.time / timeUnit);
  const margin = 0.03 * (times.at(-1) - times[0]) || Math.abs(times[0]) || 1;
  const x = { label: timeUnit > 1 ? 'Time (days)' : 'Time', range: [times[0] - margin, times.at(-1) + margin], format: (time) => number(time, 8) };
  const leaders = [...histories].sort((a, b) => largest(b.values) - largest(a.values)).slice(0, SERIES.length);
  histories.filter((history) => leaders.includes(history)).forEach((history, i) => (history.colour = SERIES[i]));
  const plot = new Plot(card);

  view.follow(['fractures'], () => {
    const shown = histories.filter(({ fracture }) => !fracture || view.fractures.has(fracture));
    const named = shown.filter((history) => history.colour);
    const others = shown.filter((history) => !history.colour);
    const [low, high] = rangeOf(shown.flatMap((history) => rangeOf(history.values)));
    const y = aboveZero ? magnitudeAxis(label, high, low) : magnitudeAxis(label, Math.max(0, high), Math.min(0, low));
    const line = ({ values, colour = FAINT }) => ({ colour, width: colour === FAINT ? 1 : 2, values: values.map((value) => value && value / y.unit) });
    const keys = named.map(({ colour, name }) => key(colour, name, 'line'));
    if (others.length > 0) keys.push(key(FAINT, counted(others.length, 'other'), 'line'));
    plot.show({ x, y, xs: times, lines: [...others, ...named].map(line), keys, paint: (pen) => markTime(pen, times[view.frame.step]) });
  });
  view.follow(['frame'], () => plot.repaint());
}

function markTime({ context, pixel, toX }, time) {
  context.fillStyle = `${INK}55`;
  context.fillRect(toX(time) - pixel / 2, 0, pixel, context.canvas.height);
}

export function showNewtonChart({ summary: { steps } }, view) {
  const xs = Array.from({ length: largest(steps.map((step) => step.residuals.length)) }, (_, iteration) => iteration);
  const logarithm = (residual) => (Number.isFinite(residual) ? Math.log10(Math.max(SMALLEST_RESIDUAL, residual)) : null);
  const curves = steps.map((step) => xs.map((iteration) => logarithm(step.residuals[iteration])));
  const heights = curves.flat();
  const whole = [1, 2, 4, 5, 10, 20, 50, 100, 200, 500, 1000];
  const x = { ...magnitudeAxis('Iteration', Math.min(xs.length - 1, 9999)), incrs: whole };
  const range = [-largest(heights.map((height) => -height)) - 0.7, largest(heights) + 0.7];
  const y = { label: 'Relative residual', range, incrs: whole, format: power };
  const stride = Math.ceil(steps.length / MOST_FAINT_LINES);
  const faint = curves.filter((_, i) => i % stride === 0).map((values) => ({ colour: FAINT, width: 1, values }));
  const plot = new Plot('#newton-chart');

  view.follow(['frame'], () => {
    const { newton_iterations: newton, linear_iterations: linear, substeps, residual } = view.step;
    const parts = substeps > 1 ? ` in ${substeps} parts` : '';
    const label = `${counted(newton, 'iteration')}${parts} (${linear} linear), to ${residual?.toExponential(1) ?? '–'}`;
    const keys = [key(SERIES[0], label, 'line'), ...(steps.length > 1 ? [key(FAINT, 'Other steps', 'line')] : [])];
    plot.show({ x, y, xs, lines: [...faint, { colour: SERIES[0], values: curves[view.frame.step] }], keys });
  });
}
