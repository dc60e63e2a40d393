// The canvas, the camera and the mouse. It draws only when something has changed.
import { OrthographicCamera, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from './OrbitControls.js';
import { find } from './dom.js';

const CLICK_PIXELS = 4;
const DISTANCE = 100;
const MARGIN = 1.1;
// Without a graphics card, smoothing the edges of a large network costs more than drawing it.
const MOST_POINTS_SMOOTHED_IN_SOFTWARE = 5000;

export class Stage {
  scene = new Scene();
  #camera = new OrthographicCamera(-1, 1, 1, -1, 0, 2 * DISTANCE);
  #renderer;
  #controls;
  #subject;
  #direction;
  #pending = false;
  #moved = false;

  /** Returns a stage that frames some points from a direction, or null if the browser has no WebGL. */
  static open(subject, direction) {
    const canvas = document.createElement('canvas');
    const context =
      canvas.getContext('webgl2', { antialias: true, failIfMajorPerformanceCaveat: true }) ??
      canvas.getContext('webgl2', { antialias: subject.length <= MOST_POINTS_SMOOTHED_IN_SOFTWARE });
    return context && new Stage(new WebGLRenderer({ canvas, context }), subject, direction);
  }

  constructor(renderer, subject, direction) {
    this.#renderer = renderer;
    this.#subject = subject;
    this.#direction = direction;
    const canvas = renderer.domElement;
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', 'The fracture network in 3D');
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    find('#stage').prepend(canvas);
    renderer.setClearAlpha(0);

    this.#camera.up.set(0, 0, 1);
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener('change', () => this.redraw());
    this.#controls.addEventListener('start', () => (this.#moved = true));
    new ResizeObserver(() => this.#resize()).observe(canvas);
    this.#resize();
  }

  reset() {
    const camera = this.#camera;
    camera.position.copy(this.#direction).setLength(DISTANCE);
    camera.lookAt(0, 0, 0);
    camera.updateMatrixWorld();
    const seen = new Vector3();
    let reach = 0;
    for (const point of this.#subject) {
      seen.copy(point).applyMatrix4(camera.matrixWorldInverse);
      reach = Math.max(reach, Math.abs(seen.x) / camera.right, Math.abs(seen.y));
    }
    camera.zoom = 1 / (MARGIN * reach);
    camera.updateProjectionMatrix();
    this.#controls.target.set(0, 0, 0);
    this.#controls.update();
    this.#moved = false;
    this.redraw();
  }

  redraw() {
    if (this.#pending) return;
    this.#pending = true;
    requestAnimationFrame(() => {
      this.#pending = false;
      this.#renderer.render(this.scene, this.#camera);
      this.#turnAxes();
    });
  }

  /** Calls back with the nearest hit on an object, or with nothing, on a click that is no drag. */
  onClick(object, callback) {
    const canvas = this.#renderer.domElement;
    const pressed = new Vector2();
    canvas.addEventListener('pointerdown', (event) => pressed.set(event.offsetX, event.offsetY));
    canvas.addEventListener('click', ({ offsetX: x, offsetY: y }) => {
      if (pressed.distanceTo(new Vector2(x, y)) > CLICK_PIXELS) return;
      const ray = new Raycaster();
      ray.setFromCamera(new Vector2((2 * x) / canvas.clientWidth - 1, 1 - (2 * y) / canvas.clientHeight), this.#camera);
      callback(ray.intersectObject(object, false)[0]);
    });
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.#renderer.domElement;
    if (width === 0 || height === 0) return;
    this.#renderer.setPixelRatio(Math.min(2, devicePixelRatio));
    this.#renderer.setSize(width, height, false);
    this.#camera.right = width / height;
    this.#camera.left = -this.#camera.right;
    this.#camera.updateProjectionMatrix();
    if (this.#moved) this.redraw();
    else this.reset();
  }

  #turnAxes() {
    document.querySelectorAll('#axes g').forEach(({ children: [line, label] }, axis) => {
      const { x, y } = new Vector3().setComponent(axis, 1).transformDirection(this.#camera.matrixWorldInverse);
      line.setAttribute('x2', 22 * x);
      line.setAttribute('y2', -22 * y);
      label.setAttribute('x', 31 * x);
      label.setAttribute('y', -31 * y);
    });
  }
}
