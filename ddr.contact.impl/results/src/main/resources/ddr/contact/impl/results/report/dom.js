// Builds elements. Strings only ever become text nodes, so no name from a mesh or a case can turn into markup.

export const find = (selector) => document.querySelector(selector);

export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Returns an element of an SVG. */
export function shape(tag, attributes, ...children) {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** Fills a description list from pairs of a term and its value. */
export function describe(list, pairs) {
  list.replaceChildren(...pairs.flatMap(([term, value]) => [element('dt', {}, term), element('dd', {}, value)]));
}

/** Returns one entry of a legend; its shape is 'box' or 'line'. */
export function key(colour, label, shape = 'box') {
  const swatch = element('i', { className: `swatch ${shape}` });
  swatch.style.background = colour;
  return element('span', {}, swatch, label);
}
