// How far the top surface rises: a map, or for a section a profile.
import { SERIES, rampKey, rangeOf, rockScale } from './colours.js';
import { number } from './numbers.js';
import { Plot, magnitudeAxis } from './plot.js';
import { cross, dot } from './stress.js';

export const hasUplift = ({ rock }) => rock.states.some((state) => state.uplift.some((value) => value !== 0));

export function showUpliftChart(results, view) {
  const { rock, up, north, section } = results;
  const plot = new Plot('#uplift-chart');
  const east = section ? cross(up, [0, 0, 1]) : cross(north, up);
  const [xs, ys] = [east, north].map((axis) => rock.top.flat().map((point) => dot(point, axis)));
  view.follow(['frame', 'sinceFirst'], () => {
    const rises = view.rock.uplift.map((value, k) => value - (view.sinceFirst ? rock.states[0].uplift[k] : 0));
    const [low, high] = rangeOf(rises);
    const keys = [`From ${number(low, 3)} to ${number(high, 3)}`, ...view.rockNotes];
    plot.show(section ? profile(xs, rises, keys) : map(rock.top, xs, ys, rises, keys));
  });
}

function profile(xs, rises, keys) {
  const order = [...xs.keys()].sort((a, b) => xs[a] - xs[b]);
  const [low, high] = rangeOf(rises);
  const y = magnitudeAxis('Uplift', Math.max(0, high), Math.min(0, low));
  const line = { colour: SERIES[0], values: order.map((k) => rises[k] / y.unit) };
  return { x: { label: 'Along the top', range: rangeOf(xs) }, y, xs: order.map((k) => xs[k]), lines: [line], keys };
}

function map(polygons, xs, ys, rises, keys) {
  const scale = rockScale(rises);
  const unit = Math.max(...[...rangeOf(xs), ...rangeOf(ys)].map(Math.abs)) >= 1e5 ? 1000 : 1;
  const axis = (label, values) => ({ label: unit === 1 ? label : `${label} (× 10³)`, range: rangeOf(values).map((value) => value / unit) });
  const paint = ({ context, toX, toY }) => {
    let first = 0;
    for (const { length } of polygons) {
      const mean = rises.subarray(first, first + length).reduce((sum, value) => sum + value) / length;
      context.fillStyle = context.strokeStyle = scale.palette[scale.shadeOfValue(mean)];
      context.beginPath();
      for (const end = first + length; first < end; first++) context.lineTo(toX(xs[first] / unit), toY(ys[first] / unit));
      context.fill();
      context.stroke();
    }
  };
  return { x: axis('East', xs), y: axis('North', ys), toScale: true, paint, keys: [rampKey(scale), ...keys] };
}
