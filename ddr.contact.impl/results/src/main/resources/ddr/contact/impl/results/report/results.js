// Reads the data that ReportData.java wrote into the page.

export function readResults() {
  const { summary, caseText, names, section, box, fields, frames } = JSON.parse(document.getElementById('data').textContent);
  const polygons = lists(block('polygons'));
  const members = lists(block('members'));
  return {
    summary,
    caseText,
    section,
    box,
    polygons,
    faceCount: polygons.length,
    points: new Float64Array(block('points')),
    centres: new Float64Array(block('centres')),
    fractures: names.map((name, index) => ({ name, index, faces: members[index] })),
    // A frame is a step whose faces are in the page.
    frames: frames.map((frame) => ({ ...frame, values: faceValues(block(`step-${frame.step}`), fields, polygons.length) })),
  };
}

function block(name) {
  const script = document.getElementById(`data-${name}`);
  script.remove();
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(script.textContent).buffer;
  const text = atob(script.textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/** Splits integers into lists, each of which follows its length. */
function lists(buffer) {
  const numbers = new Int32Array(buffer);
  const result = [];
  for (let at = 0; at < numbers.length; at += numbers[at] + 1) result.push(numbers.subarray(at + 1, at + 1 + numbers[at]));
  return result;
}

function faceValues(buffer, fields, faces) {
  const values = Object.fromEntries(fields.map((field, i) => [field, new Float32Array(buffer, 4 * i * faces, faces)]));
  values.state = new Uint8Array(buffer, 4 * fields.length * faces, faces);
  values.slip_tendency = values.normal_traction.map((normal, face) => (normal > 0 ? values.shear_traction[face] / normal : NaN));
  return values;
}
