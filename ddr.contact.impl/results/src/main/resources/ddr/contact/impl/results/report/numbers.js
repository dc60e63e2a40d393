// Numbers as text, the same in every locale.

/** Rounds to a few digits; an exponent, where one is needed, is a multiple of three. */
export function number(value, digits = 4) {
  if (!Number.isFinite(value)) return '–';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 0.01 && size < 1e4)) return String(rounded);
  const exponent = exponentOf(size);
  return `${Number((rounded / 10 ** exponent).toPrecision(digits))}e${exponent}`;
}

/** Rounds to about a millionth of the model's size, however far from the origin it lies. */
export const coordinate = (value, size) => String(Number(value.toFixed(Math.min(100, Math.max(0, 6 - Math.round(Math.log10(size)))))));

/** Keeps the digits that tell close times apart. */
export const precise = (value) => String(Number(value.toPrecision(10)));

export const count = (value) => String(value).replace(/\B(?=(\d{3})+$)/g, '\u202f');

export const counted = (value, noun) => `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

/** Never rounds a part to none or to all: whether anything slips is the point. */
export function percent(share) {
  if (share > 0 && share < 0.01) return '<1%';
  if (share > 0.99 && share < 1) return '>99%';
  return `${number(Math.round(100 * share))}%`;
}

/** Returns the nearest of 1, 2 and 5 times a power of ten. */
export function roundStep(size) {
  const decade = 10 ** Math.floor(Math.log10(size));
  return decade * [1, 2, 5, 10].find((factor) => 1.5 * factor * decade >= size);
}

export const exponentOf = (size) => 3 * Math.floor(Number(size.toExponential().split('e')[1]) / 3);

export const power = (exponent) => `10${String(exponent).replace(/./g, (c) => '⁻⁰¹²³⁴⁵⁶⁷⁸⁹'['-0123456789'.indexOf(c)])}`;
