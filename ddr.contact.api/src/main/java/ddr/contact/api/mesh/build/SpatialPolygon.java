package ddr.contact.api.mesh.build;

import ddr.contact.api.Vector3;
import java.util.Arrays;
import java.util.Comparator;

/** A face in space, perhaps warped and perhaps not convex. */
final class SpatialPolygon {
    private static final double PLANE_TOLERANCE = 1e-8;

    private static final double HARMLESS_WARP = 1e-5;

    /** Rounding of the nodes also tilts the plane from which they are measured. */
    private static final int ROUNDING_MARGIN = 4;

    /** Nodes closer than this to a line, in diameters, are on it: single-precision files put them there no better. */
    private static final double[] LINE_TOLERANCES = {1e-4, 1e-10};

    /** Diagonals closer than this in length are equal, so that rounding does not choose between them. */
    private static final double TIE = 1e-6;

    /** Breaks ties by position. No mesh is likely to line up with it. */
    private static final Vector3 SKEW = new Vector3(0.7548776662, 0.5698402910, 0.3247179572);

    private final Points points;
    private final int[] loop;
    private final Vector3 normal;
    private final double diameter;

    SpatialPolygon(Points points, int[] loop) {
        this.points = points;
        this.loop = loop;
        Vector3 area = points.areaVector(loop);
        normal = area.norm() > 0 ? area.times(1 / area.norm()) : Vector3.ZERO;
        diameter = points.diameter(loop, 0, loop.length);
    }

    /** Takes the size of a cell that has this face, which bounds how much warp single precision can excuse. */
    boolean isWarped(double cellSize) {
        double lowest = 0;
        double highest = 0;
        for (int vertex : loop) {
            double height = points.height(loop[0], vertex, normal);
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
        }
        double excused = Math.min(HARMLESS_WARP * cellSize, Math.ulp(1f) * (points.magnitude(loop[0]) + diameter));
        double rounding = ROUNDING_MARGIN * points.rounding(loop[0]) + (points.singlePrecision ? excused : 0);
        return highest - lowest > PLANE_TOLERANCE * diameter + rounding;
    }

    /** Tells whether two edges cross, as in a bow tie. */
    boolean crossesItself() {
        double least = LINE_TOLERANCES[0] * diameter;
        for (int i = 2; i < loop.length; i++) {
            int a = loop[i];
            int b = loop[(i + 1) % loop.length];
            for (int j = 1; j < i; j++) {
                if (straddles(a, b, loop[j - 1], loop[j], least) && straddles(loop[j - 1], loop[j], a, b, least)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Cuts off, again and again, the ear with the shortest diagonal. Returns no triangles if the polygon has no proper inside. */
    int[][] triangles() {
        for (double tolerance : LINE_TOLERANCES) {
            int[][] triangles = triangles(tolerance * diameter);
            if (triangles.length > 0) {
                return triangles;
            }
        }
        return new int[0][];
    }

    /** Returns triangles that add up to the polygon, even if some have to count as negative. */
    int[][] trianglesOrFan() {
        int[][] triangles = triangles();
        if (triangles.length == 0) {
            triangles = new int[loop.length - 2][];
            Arrays.setAll(triangles, k -> new int[] {loop[0], loop[k + 1], loop[k + 2]});
        }
        return triangles;
    }

    private int[][] triangles(double least) {
        int[][] triangles = new int[loop.length - 2][];
        int[] left = loop;
        for (int count = 0; count < triangles.length; count++) {
            int[] ear = bestEar(left, least);
            if (ear.length == 0) {
                return new int[0][];
            }
            triangles[count] = ear;
            int[] rest = new int[left.length - 1];
            int kept = 0;
            for (int vertex : left) {
                if (vertex != ear[1]) {
                    rest[kept++] = vertex;
                }
            }
            left = rest;
        }
        return triangles;
    }

    private int[] bestEar(int[] left, double least) {
        int[][] corners = new int[left.length][];
        Arrays.setAll(corners, k -> new int[] {left[k], left[(k + 1) % left.length], left[(k + 2) % left.length]});
        Arrays.sort(corners, Comparator.comparingDouble(this::cost));
        for (int[] corner : corners) {
            if (isEar(corner, left, least)) {
                return corner;
            }
        }
        return new int[0];
    }

    private double cost(int[] corner) {
        Vector3 diagonal = points.between(corner[0], corner[2]);
        double length = diagonal.norm();
        double position = points.height(loop[0], corner[1], SKEW);
        // The direction goes first, so that the top and the bottom of a thin cell are cut alike.
        return length + TIE * (Math.abs(diagonal.dot(SKEW)) + position / 64);
    }

    private boolean isEar(int[] corner, int[] left, double least) {
        if (!(leftOf(corner[2], corner[0], corner[1]) > least)) {
            return false;
        }
        for (int vertex : left) {
            if (vertex != corner[0]
                    && vertex != corner[1]
                    && vertex != corner[2]
                    && leftOf(corner[0], corner[1], vertex) >= 0
                    && leftOf(corner[1], corner[2], vertex) >= 0
                    && leftOf(corner[2], corner[0], vertex) >= -least) {
                return false;
            }
        }
        return true;
    }

    private boolean straddles(int from, int to, int first, int second, double least) {
        double one = leftOf(from, to, first);
        double other = leftOf(from, to, second);
        return Math.min(one, other) < -least && Math.max(one, other) > least;
    }

    /** Returns how far a vertex lies to the left of a line. */
    private double leftOf(int from, int to, int vertex) {
        Vector3 line = points.between(from, to);
        return line.cross(points.between(from, vertex)).dot(normal) / line.norm();
    }
}
