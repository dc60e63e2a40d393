// The canvas, the camera and the mouse. It draws only when something has changed.
import { OrthographicCamera, Raycaster, Scene, Vector2, Vector3, WebGLRenderer } from 'three';
import { OrbitControls } from './OrbitControls.js';
import { find } from './dom.js';

const CLICK_PIXELS = 4;
const DISTANCE = 100;
const MARGIN = 1.22;
// Without a graphics card, smoothing the edges of a large network costs more than drawing it.
const MOST_POINTS_SMOOTHED_IN_SOFTWARE = 5000;
// Saving and printing read the picture long after it was drawn.
const KEPT = { preserveDrawingBuffer: true };

export class Stage {
  scene = new Scene();
  #camera = new OrthographicCamera(-1, 1, 1, -1, -2 * DISTANCE, 4 * DISTANCE);
  #renderer;
  #controls;
  #subject = [new Vector3(1, 1, 1), new Vector3(-1, -1, -1)];
  #direction;
  #pending = false;
  #moved = false;

  /** Is called after each drawing, with the function from points to pixels, and the pixels per length. */
  afterDrawing = () => {};

  /** Returns a stage for so many points that looks from a direction, or null if the browser has no WebGL. */
  static open(points, direction, up) {
    const canvas = document.createElement('canvas');
    const context =
      canvas.getContext('webgl2', { ...KEPT, antialias: true, failIfMajorPerformanceCaveat: true }) ??
      canvas.getContext('webgl2', { ...KEPT, antialias: points <= MOST_POINTS_SMOOTHED_IN_SOFTWARE });
    return context && new Stage(new WebGLRenderer({ canvas, context }), direction, up);
  }

  constructor(renderer, direction, up) {
    this.#renderer = renderer;
    this.#direction = direction;
    const canvas = renderer.domElement;
    canvas.setAttribute('role', 'img');
    canvas.setAttribute('aria-label', 'The fracture network in 3D');
    canvas.addEventListener('webglcontextrestored', () => this.redraw());
    find('#stage').prepend(canvas);
    renderer.setClearAlpha(0);

    this.#camera.up.copy(up);
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener('change', () => this.redraw());
    this.#controls.addEventListener('start', () => (this.#moved = true));
    new ResizeObserver(() => this.#resize()).observe(canvas);
    this.#resize();
  }

  /** Frames the corners of a box. */
  reset(subject = this.#subject) {
    this.#subject = subject;
    const camera = this.#camera;
    const middle = subject[0].clone().lerp(subject.at(-1), 0.5);
    camera.position.copy(this.#direction).setLength(DISTANCE).add(middle);
    camera.lookAt(middle);
    camera.updateMatrixWorld();
    const seen = new Vector3();
    let reach = 0;
    for (const point of this.#subject) {
      seen.copy(point).applyMatrix4(camera.matrixWorldInverse);
      reach = Math.max(reach, Math.abs(seen.x) / camera.right, Math.abs(seen.y));
    }
    camera.zoom = 1 / (MARGIN * reach);
    camera.updateProjectionMatrix();
    this.#controls.target.copy(middle);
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
      const { clientWidth: width, clientHeight: height } = this.#renderer.domElement;
      const project = (point) => {
        const { x, y } = point.clone().project(this.#camera);
        return new Vector3(((1 + x) * width) / 2, ((1 - y) * height) / 2, 0);
      };
      this.afterDrawing(project, (this.#camera.zoom * height) / 2);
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
      ray.ray.origin.addScaledVector(ray.ray.direction, -2 * DISTANCE);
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
}
