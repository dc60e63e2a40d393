// Shear against normal traction on each face shown, with the friction bound. The axes serve all steps.
import { STATES, highest } from './colours.js';
import { key } from './dom.js';
import { INK, Plot, magnitudeAxis } from './plot.js';

// A cohesion that only serves to lock a fracture would flatten the chart.
const HIGHEST_BOUND_PER_TRACTION = 3;

export function showTractionChart(results, view) {
  const [normal, shear, bound] = ['normal_traction', 'shear_traction', 'shear_bound'].map((field) => highest(results, field));
  const boundFits = bound <= HIGHEST_BOUND_PER_TRACTION * Math.max(normal, shear);
  const highestShear = Math.max(shear, boundFits ? bound : 0);
  const x = magnitudeAxis('Effective normal traction', normal);
  const y = magnitudeAxis('Shear traction', highestShear > 1e-6 * normal ? highestShear : normal);
  const states = [1, 3, 0, 2].filter((state) => results.frames.some((frame) => frame.values.state.includes(state)));
  const plot = new Plot('#traction-chart');
  plot.show({
    x,
    y,
    keys: [
      ...states.map((state) => key(STATES[state].colour, STATES[state].label)),
      key(INK, boundFits ? 'Friction bound' : 'Friction bound, up to far above the chart', 'line'),
    ],
    paint: ({ toX, toY, ...canvas }) => {
      const pen = { ...canvas, toX: (value) => toX(value / x.unit), toY: (value) => toY(value / y.unit) };
      paintBounds(pen, view, x.range[1] * x.unit);
      paintFaces(pen, view);
    },
  });
  view.follow(['frame', 'faces', 'picked'], () => plot.repaint());
}

/** One law is a line. Where the law varies, each face gets a dash at its own bound. */
function paintBounds(pen, { frame, fractures }, end) {
  const { context, pixel, toX, toY } = pen;
  Object.assign(context, { strokeStyle: INK, fillStyle: INK, lineWidth: 1.25 * pixel });
  for (const fracture of fractures) {
    const [cohesion, friction] = frame.laws[fracture.index];
    if (cohesion === undefined) {
      scatter(pen, fracture.faces, frame.values.normal_traction, frame.values.shear_bound, (x, y) =>
        context.fillRect(x - 5 * pixel, y - pixel / 2, 10 * pixel, pixel),
      );
    } else if (toY(cohesion) >= 0) {
      context.beginPath();
      context.moveTo(toX(0), toY(cohesion));
      context.lineTo(toX(end), toY(cohesion + friction * end));
      context.stroke();
    }
  }
}

function paintFaces(pen, { frame: { values }, faces, picked }) {
  const { context, pixel } = pen;
  const disc = (radius) => (x, y) => {
    context.beginPath();
    context.arc(x, y, radius * pixel, 0, 2 * Math.PI);
    context.fill();
  };
  const square = (x, y) => context.fillRect(x - pixel, y - pixel, 2 * pixel, 2 * pixel);
  const paint = (colour, some, mark) => {
    context.fillStyle = colour;
    scatter(pen, some, values.normal_traction, values.shear_traction, mark);
  };
  STATES.forEach(({ colour }, state) => {
    const some = faces.filter((face) => values.state[face] === state);
    paint(colour, some, some.length > 3000 ? square : disc(2.4));
  });
  if (picked !== null) {
    paint('#ff00b4', [picked], disc(6));
    paint('white', [picked], disc(3));
  }
}

/** Marks each spot of two by two pixels once, so that the time hardly grows with the number of faces. */
function scatter({ context: { canvas }, pixel, toX, toY }, faces, xs, ys, mark) {
  const taken = new Set();
  for (const face of faces) {
    const x = toX(xs[face]);
    const y = toY(ys[face]);
    const spot = Math.floor(x / (2 * pixel)) * canvas.height + Math.floor(y / (2 * pixel));
    if (y >= 0 && !taken.has(spot)) {
      taken.add(spot);
      mark(x, y);
    }
  }
}
