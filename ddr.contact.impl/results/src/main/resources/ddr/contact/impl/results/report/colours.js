// Colour scales that stay distinct under colour blindness: Okabe and Ito's palette, and viridis by van der Walt and Smith.

/** By the number of the state. */
export const STATES = [
  { label: 'Open, stuck', colour: '#56b4e9' },
  { label: 'Closed, stuck', colour: '#0072b2' },
  { label: 'Open, slipping', colour: '#f0e442' },
  { label: 'Closed, slipping', colour: '#d55e00' },
];
export const SERIES = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
export const RAMP = ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725'];
export const UNDEFINED = '#c4c9d0';

export const COLOURINGS = {
  state: 'State',
  slip: 'Slip',
  opening: 'Opening',
  normal_traction: 'Normal traction',
  slip_tendency: 'Slip tendency',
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
  const [low, top] = view.fit ? rangeOf(values, view.faces) : [0, highest(results, view.colouring)];
  const clipped = view.colouring === 'slip_tendency' && top > HIGHEST_TENDENCY && low < HIGHEST_TENDENCY;
  const high = clipped ? HIGHEST_TENDENCY : top;
  const noise = RESOLUTION * (view.colouring === 'slip' ? Math.max(high, 1e-3 * highest(results, 'opening')) : high);
  const perUnit = high - low > noise ? (SHADES - 1) / (high - low) : 0;
  return {
    low,
    high,
    clipped,
    uniform: perUnit === 0,
    palette: [...Array.from({ length: SHADES }, (_, shade) => rampColour(shade / (SHADES - 1))), UNDEFINED],
    shadeOf: (face) => (Number.isNaN(values[face]) ? SHADES : Math.min(SHADES - 1, Math.round((values[face] - low) * perUnit))),
  };
}

/** Returns the largest finite value of a field in any frame. */
export function highest(results, field) {
  let most = 0;
  for (const frame of results.frames) {
    frame.highest ??= {};
    frame.highest[field] ??= rangeOf(frame.values[field], frame.values[field].keys())[1];
    most = Math.max(most, frame.highest[field]);
  }
  return most;
}

function rangeOf(values, faces) {
  let low = Infinity;
  let high = 0;
  for (const face of faces) {
    if (Number.isFinite(values[face])) {
      low = Math.min(low, values[face]);
      high = Math.max(high, values[face]);
    }
  }
  return [Math.min(low, high), high];
}

function rampColour(share) {
  const place = share * (RAMP.length - 1);
  const stop = Math.min(RAMP.length - 2, Math.floor(place));
  const channel = (hex, i) => parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16);
  const mix = (i) => Math.round(channel(RAMP[stop], i) * (stop + 1 - place) + channel(RAMP[stop + 1], i) * (place - stop));
  return `rgb(${mix(0)},${mix(1)},${mix(2)})`;
}
