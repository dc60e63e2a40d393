// The fracture faces as triangles and lines for the graphics card.
import { Box3, ShapeUtils, Vector2, Vector3 } from 'three';

export const boxCorners = ({ min, max }) => [0, 1, 2, 3, 4, 5, 6, 7].map((k) => new Vector3((k & 1 ? max : min).x, (k & 2 ? max : min).y, (k & 4 ? max : min).z));

export class Geometry {
  constructor(results) {
    this.polygons = results.polygons;
    // The card has single precision, too little for map coordinates: the network is first moved into the unit ball.
    const bounds = new Box3().setFromArray(results.faceCount > 0 ? results.points : results.box.flat());
    for (const end of results.wells.flatMap((well) => well.ends)) bounds.expandByPoint(new Vector3(...end));
    this.centre = bounds.getCenter(new Vector3());
    this.radius = bounds.getSize(new Vector3()).length() / 2;
    this.points = Array.from({ length: results.points.length / 3 }, (_, point) => this.place(results.points, 3 * point));
    this.box = new Box3(this.place(results.box[0]), this.place(results.box[1]));
    this.subject = new Box3(this.place(bounds.min.toArray()), this.place(bounds.max.toArray()));
    this.#triangulate();
  }

  /** Takes a point of the model to the stage. */
  place(array, at = 0) {
    return new Vector3().fromArray(array, at).sub(this.centre).divideScalar(this.radius);
  }

  /** Returns the corners, in `positions`, of the triangles of some faces. */
  cornersOf(faces) {
    const corners = [];
    for (const face of faces) {
      for (let corner = this.firstCorner[face]; corner < this.firstCorner[face + 1]; corner++) corners.push(corner);
    }
    return corners;
  }

  /** Returns the ends of each edge of some faces; for the rim, of only those that do not join exactly two of them. */
  edgesOf(faces, rimOnly) {
    const uses = new Map();
    const size = this.points.length;
    for (const face of faces) {
      const polygon = this.polygons[face];
      for (let k = 0; k < polygon.length; k++) {
        const next = polygon[(k + 1) % polygon.length];
        const edge = Math.min(polygon[k], next) * size + Math.max(polygon[k], next);
        uses.set(edge, (uses.get(edge) ?? 0) + 1);
      }
    }
    const ends = [];
    for (const [edge, used] of uses) {
      if (!rimOnly || used !== 2) ends.push(this.points[Math.floor(edge / size)], this.points[edge % size]);
    }
    return ends;
  }

  /** Returns the normal of a face, twice as long as its area. */
  normalOf(face) {
    const [first, ...others] = Array.from(this.polygons[face], (point) => this.points[point]);
    const spokes = others.map((point) => point.clone().sub(first));
    return spokes.slice(1).reduce((sum, spoke, k) => sum.add(new Vector3().crossVectors(spokes[k], spoke)), new Vector3());
  }

  #triangulate() {
    const corners = [];
    this.firstCorner = [0];
    this.faceOfTriangle = [];
    this.polygons.forEach((polygon, face) => {
      for (const triangle of polygon.length === 3 ? [[0, 1, 2]] : this.#cut(face)) {
        for (const k of triangle) corners.push(this.points[polygon[k]]);
        this.faceOfTriangle.push(face);
      }
      this.firstCorner.push(corners.length);
    });
    this.positions = new Float32Array(3 * corners.length);
    corners.forEach((point, corner) => point.toArray(this.positions, 3 * corner));
  }

  /** A face need not be convex, so it is cut in the coordinate plane in which it looks largest. */
  #cut(face) {
    const normal = this.normalOf(face).toArray().map(Math.abs);
    const axis = normal.indexOf(Math.max(...normal));
    const flatten = (point) => new Vector2(point.getComponent((axis + 1) % 3), point.getComponent((axis + 2) % 3));
    return ShapeUtils.triangulateShape(Array.from(this.polygons[face], (point) => flatten(this.points[point])), []);
  }
}
