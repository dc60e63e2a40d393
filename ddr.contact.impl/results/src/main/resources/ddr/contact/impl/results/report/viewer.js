// The fracture network in 3D: its coloured faces, their lines, and picking.
import * as THREE from 'three';
import { colourScale } from './colours.js';
import { find } from './dom.js';
import { Geometry, boxCorners } from './geometry.js';
import { drawOverlay } from './overlay.js';
import { addSlice } from './slice.js';
import { Stage } from './stage.js';

// Shading shows the shape, but is weak so that colours still match the legend; a face seen head-on matches it exactly.
const SHADING = {
  vertexShader: `varying vec3 shaded;
    void main() {
      shaded = color * (0.72 + 0.28 * abs((normalMatrix * normal).z));
      gl_Position = projectionMatrix * (modelViewMatrix * vec4(position, 1.0));
    }`,
  fragmentShader: 'varying vec3 shaded; void main() { gl_FragColor = vec4(shaded, 1.0); }',
};

export function showNetwork(results, view) {
  if (results.faceCount === 0 && !results.rock.sliced) {
    return explain('This model has no fracture. Open rock.pvd in ParaView to see the displacement and the stress.');
  }
  const geometry = new Geometry(results);
  const up = new THREE.Vector3(...results.up);
  const stage = results.section
    ? Stage.open(geometry.points.length, new THREE.Vector3(0, 0, 1), new THREE.Vector3(0, 1, 0))
    : Stage.open(geometry.points.length, bestDirection(geometry, up, new THREE.Vector3(...results.north)), up);
  if (!stage) {
    return explain('The 3D view needs WebGL, which this browser does not offer. The tables and charts are complete, and fractures.pvd opens in ParaView.');
  }
  addBox(stage, geometry);
  addFaces(stage, geometry, results, view);
  addLines(stage, geometry, view);
  addWells(stage, geometry, results.wells);
  if (results.rock.sliced) addSlice(stage, geometry, results, view);
  else find('#slice').replaceChildren('The rock is not in this page; slice rock.pvd in ParaView.');
  const frame = (box) => {
    stage.afterDrawing = (project, pixels) => drawOverlay(results, geometry, box, project, pixels);
    stage.reset(boxCorners(box));
  };
  find('#reset').onclick = () => frame(geometry.subject);
  find('#whole').onclick = () => frame(geometry.box);
  frame(geometry.subject);
}

/** A well shows through whatever lies before it. */
function addWells(stage, geometry, wells) {
  const style = { color: '#000000', depthTest: false, transparent: true };
  for (const { ends } of wells) {
    const points = new THREE.BufferGeometry().setFromPoints(ends.map((end) => geometry.place(end)));
    stage.scene.add(new THREE.Line(points, new THREE.LineBasicMaterial(style)));
    stage.scene.add(new THREE.Points(points, new THREE.PointsMaterial({ ...style, size: 6, sizeAttenuation: false })));
  }
}

function explain(message) {
  Object.assign(find('#no-picture'), { hidden: false, textContent: message });
  for (const toolbar of document.querySelectorAll('#network .toolbar')) toolbar.hidden = true;
}

/** The model's extent is only context, so it never covers a fracture. */
function addBox(stage, geometry) {
  const box = new THREE.Box3Helper(geometry.box, '#cdd3db');
  box.material.depthWrite = false;
  box.renderOrder = -1;
  stage.scene.add(box);
}

/** Of a few views from above, returns the one that sees the least of the network edge-on. */
function bestDirection(geometry, up, north) {
  const stride = Math.ceil(geometry.polygons.length / 500);
  const normals = [];
  for (let face = 0; face < geometry.polygons.length; face += stride) normals.push(geometry.normalOf(face));
  const exposure = (direction) => normals.reduce((sum, normal) => sum + Math.sqrt(Math.abs(normal.dot(direction)) * normal.length()), 0);
  const views = [[0.52, -0.72], [0.72, -0.52], [-0.52, -0.72], [0.72, 0.52]].map(([x, y]) => north.clone().cross(up).multiplyScalar(x).addScaledVector(north, y).addScaledVector(up, 0.46));
  return views.reduce((best, direction) => (exposure(direction) > 1.1 * exposure(best) ? direction : best));
}

function addFaces(stage, geometry, results, view) {
  const colours = new THREE.BufferAttribute(new Float32Array(geometry.positions.length), 3);
  const corners = new THREE.BufferAttribute(new Uint32Array(colours.count), 1);
  const triangles = new THREE.BufferGeometry()
    .setAttribute('position', new THREE.BufferAttribute(geometry.positions, 3))
    .setAttribute('color', colours);
  triangles.computeVertexNormals();
  triangles.setIndex(corners);
  const behindLines = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  const mesh = new THREE.Mesh(triangles, new THREE.ShaderMaterial({ ...SHADING, vertexColors: true, side: THREE.DoubleSide, ...behindLines }));
  stage.scene.add(mesh);

  view.follow(['faces'], () => {
    const shown = geometry.cornersOf(view.faces);
    corners.set(shown).needsUpdate = true;
    triangles.setDrawRange(0, shown.length);
  });
  view.follow(['faces', 'frame', 'colouring', 'fit'], () => {
    const scale = colourScale(results, view);
    const palette = scale.palette.map((colour) => new THREE.Color(colour).convertLinearToSRGB());
    for (const face of view.faces) {
      const colour = palette[scale.shadeOf(face)];
      for (let corner = geometry.firstCorner[face]; corner < geometry.firstCorner[face + 1]; corner++) {
        colour.toArray(colours.array, 3 * corner);
      }
    }
    colours.needsUpdate = true;
    stage.redraw();
  });
  stage.onClick(mesh, (hit) => view.set({ picked: hit ? geometry.faceOfTriangle[hit.face.a / 3] : null }));
}

function addLines(stage, geometry, view) {
  const layer = (choices, style, ends) => {
    const lines = new THREE.LineSegments(undefined, new THREE.LineBasicMaterial({ transparent: true, ...style }));
    stage.scene.add(lines);
    view.follow(choices, () => {
      lines.geometry.dispose();
      lines.geometry = new THREE.BufferGeometry().setFromPoints(ends());
      stage.redraw();
    });
  };
  const rims = new Map();
  const rimOf = (fracture) => rims.get(fracture) ?? rims.set(fracture, geometry.edgesOf(fracture.faces, true)).get(fracture);
  const marker = { color: '#ff00b4', depthTest: false };
  // Grey shows on the dark end of a scale as on the light one.
  layer(['faces', 'edges'], { color: '#7d8590', opacity: 0.35 }, () => (view.edges ? geometry.edgesOf(view.faces, false) : []));
  layer(['fractures'], { color: '#7d8590', opacity: 0.9 }, () => [...view.fractures].flatMap(rimOf));
  layer(['pointedAt'], marker, () => (view.pointedAt ? rimOf(view.pointedAt) : []));
  addMarker(stage, geometry, view, marker);
}

/** Dots of a fixed size on the corners of the picked face stay visible however small the face is. */
function addMarker(stage, geometry, view, style) {
  const outline = new THREE.LineLoop(undefined, new THREE.LineBasicMaterial({ ...style, transparent: true }));
  const dots = new THREE.Points(undefined, new THREE.PointsMaterial({ ...style, transparent: true, size: 5, sizeAttenuation: false }));
  outline.renderOrder = dots.renderOrder = 1;
  stage.scene.add(outline, dots);
  view.follow(['picked'], () => {
    outline.geometry.dispose();
    const corners = Array.from(geometry.polygons[view.picked] ?? [], (point) => geometry.points[point]);
    outline.geometry = dots.geometry = new THREE.BufferGeometry().setFromPoints(corners);
    stage.redraw();
  });
}
