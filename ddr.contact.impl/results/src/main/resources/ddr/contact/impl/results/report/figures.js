// Saves a card as a PNG file: its canvases, lines, legends and words, without its controls.
import { element } from './dom.js';

const SHARPNESS = 2;

export function addSaveButtons() {
  for (const card of document.querySelectorAll('#network, #charts .card')) {
    const onclick = () => element('a', { download: `${card.id}.png`, href: picture(card).toDataURL() }).click();
    card.querySelector('.toolbar, h2').append(element('button', { type: 'button', className: 'save', title: 'Save as a picture', ariaLabel: 'Save as a picture', onclick }));
  }
}

function picture(card) {
  const frame = card.getBoundingClientRect();
  const top = card.querySelector('#stage')?.getBoundingClientRect().top ?? frame.top;
  const canvas = element('canvas', { width: SHARPNESS * frame.width, height: SHARPNESS * (frame.bottom - top) });
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.setTransform(SHARPNESS, 0, 0, SHARPNESS, -SHARPNESS * frame.left, -SHARPNESS * top);
  copy(card, context);
  return canvas;
}

function copy(node, context) {
  if (node instanceof Text) return copyWords(node, context);
  if (node.matches('[hidden], button, label, select, .hint, #face')) return;
  const { x, y, width, height } = node.getBoundingClientRect();
  if (node instanceof HTMLCanvasElement) {
    context.drawImage(node, x, y, width, height);
  } else if (node instanceof SVGLineElement) {
    const { left, top } = node.ownerSVGElement.getBoundingClientRect();
    context.strokeStyle = getComputedStyle(node).stroke;
    context.beginPath();
    for (const end of '12') context.lineTo(left + node[`x${end}`].baseVal.value, top + node[`y${end}`].baseVal.value);
    context.stroke();
  } else if (node.matches('.swatch, [data-stops]')) {
    const stops = node.dataset.stops?.split(',') ?? [node.style.backgroundColor, node.style.backgroundColor];
    context.fillStyle = context.createLinearGradient(x, 0, x + width, 0);
    stops.forEach((colour, k) => context.fillStyle.addColorStop(k / (stops.length - 1), colour));
    context.fillRect(x, y, width, height);
  }
  node.childNodes.forEach((child) => copy(child, context));
}

/** Word by word, since a line may have been broken. */
function copyWords(node, context) {
  const { color, fontWeight, fontSize, fontFamily } = getComputedStyle(node.parentElement);
  Object.assign(context, { font: `${fontWeight} ${fontSize} ${fontFamily}`, fillStyle: color, textBaseline: 'middle' });
  const range = new Range();
  for (const word of node.data.matchAll(/\S+/g)) {
    range.setStart(node, word.index);
    range.setEnd(node, word.index + word[0].length);
    const { x, y, height } = range.getBoundingClientRect();
    context.fillText(word[0], x, y + height / 2);
  }
}
