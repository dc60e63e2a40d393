// What the charts share: a uPlot that fills its card, with axes in this page's style.
import uPlot from './uPlot.esm.js';
import { element, find } from './dom.js';
import { exponentOf, power, precise } from './numbers.js';

export const INK = '#1b2430';
const MUTED = '#5b6675';

// The pixels that the axes and their labels take from a chart's width and height.
const FRAME = { width: 82, height: 52 };

/** An axis that spans two values, the lower 0 unless given. Plot each value divided by its `unit`, which its label names. */
export function magnitudeAxis(label, highest, lowest = 0) {
  const size = Math.max(highest, -lowest);
  const exponent = size === 0 || (size >= 0.01 && size < 1e4) ? 0 : exponentOf(size);
  const unit = 10 ** exponent;
  const span = (highest - lowest > 1e-6 * size ? highest - lowest : size) / unit || 1;
  const range = [lowest / unit - 0.025 * span, lowest / unit + 1.06 * span];
  return { label: exponent === 0 ? label : `${label} (× ${power(exponent)})`, unit, range };
}

export class Plot {
  #card;
  #chart;
  #shown;

  constructor(selector) {
    this.#card = find(selector);
    new ResizeObserver(() => this.#shown && this.show(this.#shown)).observe(this.#card.querySelector('.plot'));
  }

  /** Replaces the chart. Each line has `values` at the places `xs`; `paint` may add to the canvas, clipped to the axes. */
  show(chart) {
    this.#shown = chart;
    const { x, y, xs = x.range, lines = [], paint, keys } = chart.toScale ? this.#toScale(chart) : chart;
    this.#chart?.destroy();
    const series = lines.length > 0 ? lines : [{ values: xs.map(() => null) }];
    const options = {
      ...this.#size(),
      padding: [8, 12, 0, 0],
      pxAlign: 0,
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: () => x.range }, y: { range: () => y.range } },
      axes: [axis(x, { size: 24, space: 60 }), axis(y, { size: 50, space: 28 })],
      series: [{}, ...series.map(({ colour, width = 2 }) => ({ stroke: colour, width, spanGaps: true, points: { size: (xs.length === 1 ? 5 : 3) * width, fill: colour } }))],
      hooks: { draw: paint ? [(chart) => paintInside(chart, paint)] : [] },
    };
    this.#chart = new uPlot(options, [xs, ...series.map((line) => line.values)], this.#card.querySelector('.plot'));
    this.#card.querySelector('.keys').replaceChildren(...keys.map((key) => (key instanceof Node ? key : element('span', {}, key))));
  }

  /** Draws again with the same axes. */
  repaint() {
    this.#chart.redraw(false);
  }

  /** Widens an axis until both have the same length per pixel. A vertical one from zero grows upwards only. */
  #toScale({ x, y, ...rest }) {
    const { width, height } = this.#size();
    const pixels = [width - FRAME.width, height - FRAME.height];
    const perPixel = Math.max(...[x, y].map(({ range }, k) => (range[1] - range[0]) / pixels[k]));
    const widened = ({ range: [low, high], ...axis }, k) => {
      const more = perPixel * pixels[k] - (high - low);
      return { ...axis, range: axis.fromZero ? [low, high + more] : [low - more / 2, high + more / 2] };
    };
    return { ...rest, x: widened(x, 0), y: widened(y, 1) };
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
