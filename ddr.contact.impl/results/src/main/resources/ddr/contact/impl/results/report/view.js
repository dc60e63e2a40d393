// What the reader has chosen to see. Controls change it, and each part of the page follows the choices that it depends on.

const MOST_FACES_WITH_EDGES = 5000;

export class View {
  #results;
  #followers = [];

  constructor(results) {
    this.#results = results;
    this.frame = results.frames.find((frame) => frame.step === results.verdict.step);
    this.colouring = results.verdict.field;
    this.sliceField = results.rock.sliced && results.faceCount === 0 ? 'displacement' : '';
    this.sliceAxis = results.section ? 2 : 1;
    this.slicePlace = 0.5;
    this.sinceFirst = false;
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

  /** The rock of the step shown or, if the page lacks that, of the nearest; undefined if it has none. */
  get rock() {
    const distance = (state) => Math.abs(state.step - this.frame.step);
    return this.#results.rock.states.reduce((best, state) => (best && distance(best) <= distance(state) ? best : state), undefined);
  }

  /** What to say beside a picture of that rock. */
  get rockNotes() {
    return this.rock.step === this.frame.step ? [] : [`At step ${this.rock.step + 1}, the nearest whose rock is in this page`];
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
