// Mohr's circles of the effective stress beside the fractures shown, or beside the picked face.
import { SERIES } from './colours.js';
import { key } from './dom.js';
import { number } from './numbers.js';
import { INK, Plot, magnitudeAxis } from './plot.js';
import { effectiveStress, principal } from './stress.js';

const FAINT = '#b4bcc7';

export function showMohrChart(results, view) {
  const plot = new Plot('#mohr-chart');
  view.follow(['frame', 'faces', 'picked'], () => {
    const faces = view.picked === null ? view.faces : [view.picked];
    const first = results.rock.states[0];
    const [before, now] = [first, view.rock].map((rock) => principal(effectiveStress(results, rock, faces)));
    const x = magnitudeAxis('Effective normal stress', Math.max(0, before[0], now[0]), Math.min(0, before[2], now[2]));
    const highest = Math.max(before[0] - before[2], now[0] - now[2]) / 2;
    const y = { label: x.label.replace('Effective normal', 'Shear'), range: [0, (1.1 * highest) / x.unit], fromZero: true };
    const laws = new Set([...view.fractures].filter((fracture) => view.picked === null || fracture.faces.includes(view.picked)).map(({ index }) => String(view.frame.laws[index])));
    laws.delete('');
    const keys = [
      key(SERIES[0], `${view.picked === null ? 'Mean' : 'Picked face'}: ${now.map((value) => number(value, 3)).join(', ')}`, 'line'),
      ...(first === view.rock ? [] : [key(FAINT, `Step ${first.step + 1}`, 'line')]),
      ...(laws.size > 0 ? [key(INK, 'Friction bound', 'line')] : []),
    ];
    const paint = (pen) => {
      paintCircles(pen, before, x.unit, FAINT);
      paintCircles(pen, now, x.unit, SERIES[0]);
      for (const law of laws) paintBound(pen, law.split(',').map(Number), x);
    };
    plot.show({ x, y, toScale: true, paint, keys: [...keys, ...view.rockNotes] });
  });
}

function paintCircles({ context, pixel, toX, toY }, stresses, unit, colour) {
  Object.assign(context, { strokeStyle: colour, lineWidth: 1.5 * pixel });
  stresses.forEach((stress, k) => {
    const [one, other] = [stress, stresses[(k + 1) % 3]].map((value) => toX(value / unit));
    context.beginPath();
    context.arc((one + other) / 2, toY(0), Math.abs(one - other) / 2, Math.PI, 0);
    context.stroke();
  });
}

function paintBound({ context, pixel, toX, toY }, [cohesion, friction], { unit, range }) {
  Object.assign(context, { strokeStyle: INK, lineWidth: 1.25 * pixel });
  const end = 4 * (range[1] - range[0]);
  context.beginPath();
  context.moveTo(toX(0), toY(cohesion / unit));
  context.lineTo(toX(end), toY(cohesion / unit + friction * end));
  context.stroke();
}
