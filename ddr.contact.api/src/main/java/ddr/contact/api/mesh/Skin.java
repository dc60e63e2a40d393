package ddr.contact.api.mesh;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.Arrays;

/** The boundary faces of a mesh as seen along one direction, in a tree of rectangles, to count those that a ray crosses. */
final class Skin {
    /** A right-handed frame with which no mesh is likely to line up, yet so near the axes that rectangles fit grids closely. */
    private static final Vector3 RAY = unit(new Vector3(0.0137035999, 0.0271828183, 1));

    private static final Vector3 ACROSS = unit(new Vector3(-0.0031415927, 1, 0).cross(RAY));
    private static final Vector3 UP = RAY.cross(ACROSS);
    private static final int LEAF_SIZE = 4;
    private static final int GRID_BITS = 15;

    private final Lists loops;
    private final Points points;
    private final Measures measures;
    private final Vector3 origin;
    private final double[] projected;
    private final int[] order;
    private final int firstLeaf;

    /** Least and greatest u, then v, of each node of a complete binary tree whose root is node 1. */
    private final double[] boxes;

    Skin(Faces faces, Points points, Measures measures, Monitor monitor) {
        this.loops = faces.loops();
        this.points = points;
        this.measures = measures;
        origin = points.at(0);
        projected = new double[2 * points.count()];
        for (int vertex = 0; vertex < points.count(); vertex++) {
            Vector3 offset = points.between(0, vertex);
            projected[2 * vertex] = offset.dot(ACROSS);
            projected[2 * vertex + 1] = offset.dot(UP);
        }
        order = alongCurve(faces, monitor);
        firstLeaf = 2 * Integer.highestOneBit(Math.max(1, order.length / LEAF_SIZE));
        boxes = new double[8 * firstLeaf];
        fitBoxes();
    }

    /** Tells whether a point is in some cell: a ray from it then leaves the mesh more often than it enters. */
    boolean encloses(Vector3 point) {
        Ints pierced = pierced(point);
        int winding = 0;
        for (int at = 0; at < pierced.size(); at += 2) {
            winding += distance(point, pierced.get(at)) > 0 ? pierced.get(at + 1) : 0;
        }
        return winding > 0;
    }

    /** Returns the face, other than the given one, that is nearest to a point along the ray in either direction, or -1. */
    int nearestFace(Vector3 point, int except) {
        Ints pierced = pierced(point);
        int nearest = -1;
        for (int at = 0; at < pierced.size(); at += 2) {
            int face = pierced.get(at);
            if (face != except && (nearest < 0 || Math.abs(distance(point, face)) < Math.abs(distance(point, nearest)))) {
                nearest = face;
            }
        }
        return nearest;
    }

    private double distance(Vector3 point, int face) {
        Vector3 normal = Vector3.of(measures.faceNormals, 3 * face);
        return points.at(loops.get(face, 0)).minus(point).dot(normal) / RAY.dot(normal);
    }

    /** Returns the faces on the line through a point, each followed by 1 if the ray leaves the mesh there and -1 if it enters. */
    private Ints pierced(Vector3 point) {
        Vector3 offset = point.minus(origin);
        Ints pierced = new Ints(8);
        search(1, offset.dot(ACROSS), offset.dot(UP), pierced);
        return pierced;
    }

    private void search(int node, double u, double v, Ints pierced) {
        if (u < boxes[4 * node] || u > boxes[4 * node + 1] || v < boxes[4 * node + 2] || v > boxes[4 * node + 3]) {
            return;
        }
        if (node < firstLeaf) {
            search(2 * node, u, v, pierced);
            search(2 * node + 1, u, v, pierced);
            return;
        }
        int from = (node - firstLeaf) * LEAF_SIZE;
        for (int at = from; at < Math.min(order.length, from + LEAF_SIZE); at++) {
            int winding = winding(order[at], u, v);
            if (winding != 0) {
                pierced.add(order[at]);
                pierced.add(winding);
            }
        }
    }

    /** Both faces of an edge do the same arithmetic on it, so no ray slips between them. */
    private int winding(int face, double u, double v) {
        int winding = 0;
        int size = loops.size(face);
        int from = 2 * loops.get(face, size - 1);
        for (int k = 0; k < size; k++) {
            int to = 2 * loops.get(face, k);
            boolean rises = projected[to + 1] > v;
            if (rises != (projected[from + 1] > v)) {
                int low = rises ? from : to;
                int high = rises ? to : from;
                if ((projected[high] - projected[low]) * (v - projected[low + 1])
                        > (u - projected[low]) * (projected[high + 1] - projected[low + 1])) {
                    winding += rises ? 1 : -1;
                }
            }
            from = to;
        }
        return winding;
    }

    /** Sorts the boundary faces along a Z-curve over the ranks of their positions, which suits graded meshes too. */
    private int[] alongCurve(Faces faces, Monitor monitor) {
        Ints boundary = new Ints(0);
        for (int face = 0; face < faces.count(); face++) {
            if (faces.cell(face, 1) < 0) {
                boundary.add(face);
            }
        }
        long[] keys = new long[boundary.size()];
        Arrays.setAll(keys, boundary::get);
        for (int axis = 0; axis < 2; axis++) {
            monitor.checkCancelled();
            addRanks(keys, axis);
        }
        monitor.checkCancelled();
        Arrays.sort(keys);
        int[] sorted = new int[keys.length];
        Arrays.setAll(sorted, at -> (int) keys[at]);
        return sorted;
    }

    private void addRanks(long[] keys, int axis) {
        double[] positions = new double[keys.length];
        Arrays.setAll(positions, at -> projected[2 * loops.get((int) keys[at], 0) + axis]);
        double[] sorted = positions.clone();
        Arrays.sort(sorted);
        for (int at = 0; at < keys.length; at++) {
            long rank = ((long) Arrays.binarySearch(sorted, positions[at]) << GRID_BITS) / keys.length;
            for (int bit = 0; bit < GRID_BITS; bit++) {
                keys[at] |= ((rank >> bit) & 1) << (Integer.SIZE + 2 * bit + axis);
            }
        }
    }

    private void fitBoxes() {
        Arrays.setAll(boxes, at -> at % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        for (int at = 0; at < order.length; at++) {
            for (int k = 0; k < loops.size(order[at]); k++) {
                int vertex = loops.get(order[at], k);
                for (int axis = 0; axis < 2; axis++) {
                    double position = projected[2 * vertex + axis];
                    widen(4 * (firstLeaf + at / LEAF_SIZE) + 2 * axis, position, position);
                }
            }
        }
        for (int node = 2 * firstLeaf - 1; node > 1; node--) {
            for (int side = 0; side < 4; side += 2) {
                widen(4 * (node / 2) + side, boxes[4 * node + side], boxes[4 * node + side + 1]);
            }
        }
    }

    private void widen(int at, double least, double greatest) {
        boxes[at] = Math.min(boxes[at], least);
        boxes[at + 1] = Math.max(boxes[at + 1], greatest);
    }

    private static Vector3 unit(Vector3 vector) {
        return vector.times(1 / vector.norm());
    }
}
