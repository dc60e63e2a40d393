// Colour scales that stay distinct under colour blindness: Okabe and Ito's palette, and viridis by van der Walt and Smith.
import { element, key } from './dom.js';
import { number } from './numbers.js';

/** By the number of the state. */
export const STATES = [
  { label: 'Open, stuck', colour: '#56b4e9' },
  { label: 'Closed, stuck', colour: '#0072b2' },
  { label: 'Open, slipping', colour: '#f0e442' },
  { label: 'Closed, slipping', colour: '#d55e00' },
];
export const SERIES = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
export const RAMP = ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725'];
// Paler than the fractures', which lie in it.
const ROCK_RAMP = ['#f6f3ea', '#d9c9a3', '#b8895a', '#7d4a2b'];
const SIGNED_RAMP = ['#0072b2', '#8cc0df', '#eeeeee', '#eeb287', '#d55e00'];
export const UNDEFINED = '#c4c9d0';

export const COLOURINGS = {
  state: 'State',
  slip: 'Slip',
  opening: 'Opening',
  normal_traction: 'Normal traction',
  slip_tendency: 'Slip tendency',
  pressure_to_slip: 'Pressure to slip',
  coulomb_stress_change: 'Coulomb stress change',
  fluid_pressure: 'Fluid pressure',
  transmissivity: 'Transmissivity',
  error_indicator: 'Share of the error',
};

// Slip tendency grows without bound as a face unloads, and no rock has a friction coefficient near this.
const HIGHEST_TENDENCY = 2;
// Differences below this share of a value are rounding errors, which a scale must not blow up into a pattern.
const RESOLUTION = 1e-5;
const SHADES = 256;

/** Returns the colours in use, each face's place among them, and for a quantity the range that they span. */
export function colourScale(results, view) {
  const values = view.frame.values[view.colouring];
  if (view.colouring === 'state') return { palette: STATES.map((state) => state.colour), shadeOf: (face) => values[face] };
  const [least, top] = view.fit ? rangeOf(values, view.faces) : extent(results, view.colouring);
  const low = view.fit || view.colouring === 'fluid_pressure' ? least : Math.min(0, least);
  const clipped = view.colouring === 'slip_tendency' && top > HIGHEST_TENDENCY && low < HIGHEST_TENDENCY;
  const beside = { slip: 'opening', coulomb_stress_change: 'normal_traction' }[view.colouring];
  const scale = rampScale(low, clipped ? HIGHEST_TENDENCY : top, {
    signed: view.colouring === 'coulomb_stress_change',
    size: beside ? 1e-3 * highest(results, beside) : 0,
  });
  return { ...scale, clipped, shadeOf: (face) => scale.shadeOfValue(values[face]) };
}

/** A signed scale has zero in its middle. `size` is that of the numbers whose rounding the values may be. */
export function rampScale(least, most, { signed = false, size = 0, ramp = RAMP } = {}) {
  const reach = Math.max(-least, most);
  const [low, high] = signed ? [-reach, reach] : [least, most];
  const perUnit = high - low > RESOLUTION * Math.max(reach, size) ? (SHADES - 1) / (high - low) : 0;
  const stops = signed && perUnit > 0 ? SIGNED_RAMP : ramp;
  return {
    low,
    high,
    stops,
    uniform: perUnit === 0,
    palette: [...Array.from({ length: SHADES }, (_, shade) => rampColour(stops, shade / (SHADES - 1))), UNDEFINED],
    shadeOfValue: (value) => (Number.isNaN(value) ? SHADES : Math.max(0, Math.min(SHADES - 1, Math.round((value - low) * perUnit)))),
  };
}

/** The scale of values in the rock, which is signed if both signs matter. */
export function rockScale(values) {
  const [low, high] = rangeOf(values);
  return rampScale(low, high, { signed: low < -0.2 * high && high > -0.2 * low, ramp: ROCK_RAMP });
}

/** Returns the legend of such a scale. */
export function rampKey({ low, high, stops, uniform, clipped }) {
  if (uniform) return key(stops[0], `${number(high)} throughout`);
  const bar = element('div');
  bar.dataset.stops = stops;
  bar.style.background = `linear-gradient(to right, ${stops})`;
  const digits = 3 + Math.max(0, Math.floor(Math.log10(Math.max(high, -low) / (high - low))));
  const labels = [number(low, digits), number((low + high) / 2, digits), (clipped ? '≥ ' : '') + number(high, digits)];
  return element('div', { className: 'ramp' }, bar, element('div', {}, ...labels.map((label) => element('span', {}, label))));
}

/** Returns the largest finite value of a field in any frame, or 0. */
export const highest = (results, field) => Math.max(0, extent(results, field)[1]);

/** Returns the least and the largest finite value, or two zeros. */
export function rangeOf(values, places = values.keys()) {
  let low = Infinity;
  let high = -Infinity;
  for (const place of places) {
    if (Number.isFinite(values[place])) {
      low = Math.min(low, values[place]);
      high = Math.max(high, values[place]);
    }
  }
  return low <= high ? [low, high] : [0, 0];
}

function extent(results, field) {
  results.extents ??= {};
  return (results.extents[field] ??= rangeOf(results.frames.flatMap((frame) => rangeOf(frame.values[field]))));
}

function rampColour(stops, share) {
  const place = share * (stops.length - 1);
  const stop = Math.min(stops.length - 2, Math.floor(place));
  const channel = (hex, i) => parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16);
  const mix = (i) => Math.round(channel(stops[stop], i) * (stop + 1 - place) + channel(stops[stop + 1], i) * (place - stop));
  return `rgb(${mix(0)},${mix(1)},${mix(2)})`;
}
