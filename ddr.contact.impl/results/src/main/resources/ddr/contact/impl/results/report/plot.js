// What the charts share: a uPlot that fills its card, with axes in this page's style.
import uPlot from './uPlot.esm.js';
import { element, find } from './dom.js';
import { exponentOf, power, precise } from './numbers.js';

export const INK = '#1b2430';
const MUTED = '#5b6675';

/** An axis from zero to a little over the given value. Plot each value divided by its `unit`, which its label names. */
export function magnitudeAxis(label, highest) {
  const exponent = highest === 0 || (highest >= 0.01 && highest < 1e4) ? 0 : exponentOf(highest);
  const unit = 10 ** exponent;
  const top = highest / unit || 1;
  return { label: exponent === 0 ? label : `${label} (× ${power(exponent)})`, unit, range: [-0.025 * top, 1.06 * top] };
}

export class Plot {
  #card;
  #chart;

  constructor(selector) {
    this.#card = find(selector);
    new ResizeObserver(() => this.#chart?.setSize(this.#size())).observe(this.#card.querySelector('.plot'));
  }

  /** Replaces the chart. Each line has `values` at the places `xs`; `paint` may add to the canvas, clipped to the axes. */
  show({ x, y, xs = x.range, lines = [], paint, keys }) {
    this.#chart?.destroy();
    const series = lines.length > 0 ? lines : [{ values: xs.map(() => null) }];
    const options = {
      ...this.#size(),
      padding: [8, 12, 0, 0],
      pxAlign: 0,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: () => x.range }, y: { range: () => y.range } },
      axes: [axis(x, { size: 24, space: 60 }), axis(y, { size: 44, space: 28 })],
      series: [{}, ...series.map(({ colour, width = 2 }) => ({ stroke: colour, width, points: { size: (xs.length === 1 ? 5 : 3) * width, fill: colour } }))],
      hooks: { draw: paint ? [(chart) => paintInside(chart, paint)] : [] },
    };
    this.#chart = new uPlot(options, [xs, ...series.map((line) => line.values)], this.#card.querySelector('.plot'));
    this.#card.querySelector('.keys').replaceChildren(...keys.map((key) => (key instanceof Node ? key : element('span', {}, key))));
  }

  /** Draws again with the same axes. */
  repaint() {
    this.#chart.redraw(false);
  }

  #size() {
    const { clientWidth: width, clientHeight: height } = this.#card.querySelector('.plot');
    return { width, height };
  }
}

function axis({ label, format = precise, incrs }, layout) {
  const font = `12px ${getComputedStyle(document.body).fontFamily}`;
  return {
    ...layout,
    ...(incrs && { incrs }),
    label,
    font,
    labelFont: font,
    labelSize: 20,
    stroke: MUTED,
    grid: { stroke: '#eceef2', width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map(format),
  };
}

function paintInside(chart, paint) {
  const { ctx: context, bbox, scales } = chart;
  context.save();
  context.beginPath();
  context.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  context.clip();
  paint({
    context,
    pixel: uPlot.pxRatio,
    toX: (value) => bbox.left + (bbox.width * (value - scales.x.min)) / (scales.x.max - scales.x.min),
    toY: (value) => bbox.top + (bbox.height * (scales.y.max - value)) / (scales.y.max - scales.y.min),
  });
  context.restore();
}
