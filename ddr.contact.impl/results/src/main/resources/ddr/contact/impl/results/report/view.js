// What the reader has chosen to see. Controls change it, and each part of the page follows the choices that it depends on.

const MOST_FACES_WITH_EDGES = 5000;

export class View {
  #results;
  #followers = [];

  constructor(results) {
    this.#results = results;
    this.frame = results.frames.at(-1);
    this.colouring = 'state';
    this.fit = false;
    this.edges = results.faceCount <= MOST_FACES_WITH_EDGES;
    this.fractures = new Set(results.fractures);
    this.faces = this.#facesOf(this.fractures);
    this.picked = null;
    this.pointedAt = null;
  }

  /** The summary of the step shown. */
  get step() {
    return this.#results.summary.steps[this.frame.step];
  }

  /** Calls back now, and whenever one of the named choices changes. */
  follow(choices, callback) {
    this.#followers.push({ choices, callback });
    callback();
  }

  set(changes) {
    Object.assign(this, changes);
    for (const { choices, callback } of this.#followers) {
      if (choices.some((choice) => choice in changes)) callback();
    }
  }

  show(fractures) {
    const faces = this.#facesOf(fractures);
    this.set({ fractures, faces, picked: faces.includes(this.picked) ? this.picked : null });
  }

  /** Groups may overlap: a face is shown while any fracture that holds it is. */
  #facesOf(fractures) {
    const shown = new Uint8Array(this.#results.faceCount);
    for (const fracture of fractures) for (const face of fracture.faces) shown[face] = 1;
    return Int32Array.from(shown.keys()).filter((face) => shown[face]);
  }
}
