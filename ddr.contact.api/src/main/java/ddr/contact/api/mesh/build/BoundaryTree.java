package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.Arrays;

/**
 * The boundary of a mesh as seen along one direction, in a tree of rectangles, to count how often a ray crosses it. It is made of
 * triangles, which close without gaps even where a face is only nearly plane.
 */
final class BoundaryTree {
    /** A right-handed frame with which no mesh is likely to line up, yet so near the axes that rectangles fit grids closely. */
    private static final Vector3 RAY = unit(new Vector3(0.0137035999, 0.0271828183, 1));

    private static final Vector3 ACROSS = unit(new Vector3(-0.0031415927, 1, 0).cross(RAY));
    private static final Vector3 UP = RAY.cross(ACROSS);
    private static final int LEAF_SIZE = 4;
    private static final int GRID_BITS = 15;

    private final Lists triangles = new Lists(0, 0);
    private final Ints owners = new Ints(0);
    private final Points points;
    private final Vector3 origin;
    private final double[] projected;
    private final int[] order;
    private final int firstLeaf;

    /** Least and greatest u, then v, of each node of a complete binary tree whose root is node 1. */
    private final double[] boxes;

    BoundaryTree(Faces faces, Points points, Monitor monitor) {
        this.points = points;
        for (int face = 0; face < faces.count(); face++) {
            if (faces.cell(face, 1) < 0) {
                monitor.checkCancelled();
                addTriangles(face, faces.loops().copy(face));
            }
        }
        origin = points.at(0);
        projected = new double[2 * points.count()];
        for (int vertex = 0; vertex < points.count(); vertex++) {
            projected[2 * vertex] = points.height(0, vertex, ACROSS);
            projected[2 * vertex + 1] = points.height(0, vertex, UP);
        }
        order = alongCurve(monitor);
        firstLeaf = 2 * Integer.highestOneBit(Math.max(1, order.length / LEAF_SIZE));
        boxes = new double[8 * firstLeaf];
        fitBoxes();
    }

    int triangleCount() {
        return triangles.count();
    }

    int[] triangle(int triangle) {
        return triangles.copy(triangle);
    }

    /** Returns the face of which a triangle is a part. */
    int face(int triangle) {
        return owners.get(triangle);
    }

    /** Tells whether a point is in some cell: a ray from it then leaves the mesh more often than it enters. */
    boolean encloses(Vector3 point) {
        Ints pierced = pierced(point);
        int winding = 0;
        for (int at = 0; at < pierced.size(); at += 2) {
            int sense = pierced.get(at + 1);
            winding += sense * depth(point, pierced.get(at)) > 0 ? sense : 0;
        }
        return winding > 0;
    }

    /** Returns a face, other than the given one, that passes within a gap of a point, or -1. */
    int faceAt(Vector3 point, double gap, int except) {
        Ints pierced = pierced(point);
        for (int at = 0; at < pierced.size(); at += 2) {
            int triangle = pierced.get(at);
            if (face(triangle) != except && Math.abs(depth(point, triangle)) <= gap) {
                return face(triangle);
            }
        }
        return -1;
    }

    private void addTriangles(int face, int[] loop) {
        for (int[] triangle :
                loop.length == 3 ? new int[][] {loop} : new SpatialPolygon(points, loop).trianglesOrFan()) {
            triangles.add(triangle);
            owners.add(face);
        }
    }

    /** Returns how far a point lies behind the plane of a triangle. */
    private double depth(Vector3 point, int triangle) {
        int[] corners = triangle(triangle);
        Vector3 area = points.areaVector(corners);
        return points.at(corners[0]).minus(point).dot(area) / area.norm();
    }

    /** Returns the triangles on the line through a point, each followed by 1 if the ray leaves the mesh there and -1 if it enters. */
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

    /** Both triangles at an edge do the same arithmetic on it, so no ray slips between them. */
    private int winding(int triangle, double u, double v) {
        int winding = 0;
        int from = 2 * triangles.indices[3 * triangle + 2];
        for (int k = 0; k < 3; k++) {
            int to = 2 * triangles.indices[3 * triangle + k];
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

    /** Sorts the triangles along a Z-curve over the ranks of their positions, which suits graded meshes too. */
    private int[] alongCurve(Monitor monitor) {
        long[] keys = new long[triangles.count()];
        Arrays.setAll(keys, triangle -> triangle);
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
        Arrays.setAll(positions, at -> projected[2 * triangles.get(at, 0) + axis]);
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
            for (int k = 0; k < 3; k++) {
                int vertex = triangles.get(order[at], k);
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
