package ddr.contact.impl.polytope;

import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.model.ScalarField;
import java.util.Arrays;

/**
 * Points and weights on one edge, face or cell at a time, exact for polynomials up to a degree. Shapes are cut into simplices with
 * signed measures, so they need not be convex.
 */
public final class Quadrature {
    /** The corner of a hexahedron, in the mesh's order, at each position x + 2 y + 4 z of the unit cube. */
    private static final int[] CUBE_CORNERS = {0, 1, 3, 2, 4, 5, 7, 6};

    /** A cone flatter than this share of its cell has its apex in the plane of its base. */
    private static final double FLAT = 1e-14;

    private final GaussRules rules;
    private final double[] anchor = new double[3];
    private final double[] corners = new double[12];
    private final double[] sides = new double[12];
    private double[] points = new double[0];
    private double[] weights = new double[0];
    private int size;

    /** Makes storage for rules of a degree. */
    public Quadrature(int degree) {
        rules = new GaussRules(degree);
    }

    /** Covers the edge from vertex k of a face to the next. The weights sum to 1, for means. */
    public void coverEdge(Polygon face, int k) {
        start(face);
        Triples.scale(1, face.points, k, corners, 0);
        Triples.scale(1, face.points, (k + 1) % face.vertexCount(), corners, 1);
        addSimplex(1, 1);
    }

    /** Covers a face. */
    public void cover(Polygon face) {
        start(face);
        for (int k = 1; k < face.vertexCount() - 1; k++) {
            takeFanTriangle(face, k);
            addSimplex(2, face.fanArea(k));
        }
    }

    /** Covers a cell. A vertex as the common apex needs the fewest points; the barycentre keeps more of them inside a dented cell. */
    public void cover(Polyhedron cell) {
        start(cell);
        if (cell.mesh().cellShape(cell.index()) == CellShape.HEXAHEDRON) {
            addHexahedron(cell.points);
            return;
        }
        chooseApex(cell);
        for (int place = 0; place < cell.faceCount(); place++) {
            Polygon face = cell.face(place);
            double cone = coneVolume(face, corners, 3);
            for (int k = 1; Math.abs(cone) > FLAT * cell.measure && k < face.vertexCount() - 1; k++) {
                takeFanTriangle(face, k);
                addSimplex(3, cone * face.fanArea(k) / face.measure);
            }
        }
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    /** Returns the points as triples, measured from the polytope's anchor. */
    public double[] points() {
        return points;
    }

    /** Returns one global coordinate of a point. */
    public double position(int point, int axis) {
        return anchor[axis] + points[3 * point + axis];
    }

    /** Returns the weight of a point. */
    public double weight(int point) {
        return weights[point];
    }

    /** Returns a field's value at a point. */
    public double sample(ScalarField field, int point, double time) {
        return field.at(position(point, 0), position(point, 1), position(point, 2), time);
    }

    /** Returns the weighted sum of a field's values. */
    public double integral(ScalarField field, double time) {
        double sum = 0;
        for (int q = 0; q < size; q++) {
            sum += weights[q] * sample(field, q, time);
        }
        return sum;
    }

    private void start(Polytope polytope) {
        Triples.scale(1, polytope.anchor(), 0, anchor, 0);
        size = 0;
    }

    private void chooseApex(Polyhedron cell) {
        for (int vertex = 0; vertex < cell.vertexCount(); vertex++) {
            if (seesAllFaces(cell, vertex)) {
                Triples.scale(1, cell.points, vertex, corners, 3);
                return;
            }
        }
        Triples.scale(1, cell.centre, 0, corners, 3);
    }

    private boolean seesAllFaces(Polyhedron cell, int vertex) {
        for (int place = 0; place < cell.faceCount(); place++) {
            if (coneVolume(cell.face(place), cell.points, vertex) < -FLAT * cell.measure) {
                return false;
            }
        }
        return true;
    }

    private double coneVolume(Polygon face, double[] apexes, int apex) {
        for (int k = 0; k < face.vertexCount(); k++) {
            Triples.subtract(face.points, k, apexes, apex, sides, 0);
            if (Triples.dot(sides, 0, sides, 0) == 0) {
                return 0;
            }
        }
        Triples.subtract(face.centre, 0, apexes, apex, sides, 0);
        return Triples.dot(sides, 0, face.areaVector(), 0) / 3;
    }

    private void takeFanTriangle(Polygon face, int k) {
        Triples.scale(1, face.points, 0, corners, 0);
        System.arraycopy(face.points, 3 * k, corners, 3, 6);
    }

    private void addSimplex(int dimension, double measure) {
        for (double[] point : rules.simplex(dimension)) {
            int q = append();
            for (int k = 0; k <= dimension; k++) {
                Triples.add(point[k], corners, k, points, q);
            }
            weights[q] = measure * point[dimension + 1];
        }
    }

    private void addHexahedron(double[] vertices) {
        double[][] line = rules.hexahedronLine();
        for (double[] x : line) {
            for (double[] y : line) {
                for (double[] z : line) {
                    addTrilinearPoint(vertices, x[0], y[0], z[0], x[1] * y[1] * z[1]);
                }
            }
        }
    }

    private void addTrilinearPoint(double[] vertices, double x, double y, double z, double weight) {
        int q = append();
        Arrays.fill(sides, 0);
        for (int corner = 0; corner < 8; corner++) {
            int signX = 2 * (corner & 1) - 1;
            int signY = (corner & 2) - 1;
            int signZ = (corner & 4) / 2 - 1;
            double alongX = 0.5 + signX * (x - 0.5);
            double alongY = 0.5 + signY * (y - 0.5);
            double alongZ = 0.5 + signZ * (z - 0.5);
            int vertex = CUBE_CORNERS[corner];
            Triples.add(alongX * alongY * alongZ, vertices, vertex, points, q);
            Triples.add(signX * alongY * alongZ, vertices, vertex, sides, 0);
            Triples.add(alongX * signY * alongZ, vertices, vertex, sides, 1);
            Triples.add(alongX * alongY * signZ, vertices, vertex, sides, 2);
        }
        Triples.cross(sides, 0, 1, sides, 3);
        weights[q] = weight * Triples.dot(sides, 2, sides, 3);
    }

    private int append() {
        if (size == weights.length) {
            weights = Triples.atLeast(weights, size + 1);
            points = Arrays.copyOf(points, 3 * weights.length);
        }
        Triples.set(0, 0, 0, points, size);
        return size++;
    }
}
