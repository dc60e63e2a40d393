package ddr.contact.impl.data;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of a VTK grid. Each is cut into tetrahedra about its middle and those of its faces, in which point values are linear. */
final class GridCells {
    /** A point this near to a face, as a share of the cell, is in the cells on both sides. */
    private static final double ON_FACE = 1e-7;

    /** As shares of a cell: how far off a point may be and still count as in the grid. A surface is curved between its points. */
    private static final double OFF_VOLUME = 1e-3;

    private static final double OFF_SURFACE = 0.25;

    private final double[] points;
    private final List<CellOutline> given;
    private final List<CellOutline> cells;
    private final double[] sizes;
    private final BoxTree tree;

    /** The faces of a cell, or the one polygon of a cell of area, and its place among the values. */
    record CellOutline(int[][] faces, int place) {}

    GridCells(double[] points, List<CellOutline> given, Monitor monitor) {
        this.points = points;
        this.given = given;
        List<CellOutline> volumes =
                given.stream().filter(cell -> cell.faces.length > 1).toList();
        cells = (volumes.isEmpty() ? given : volumes)
                .stream()
                        .filter(cell -> cell.faces.length > 0
                                && Arrays.stream(cell.faces).allMatch(face -> face.length > 2))
                        .toList();
        if (cells.isEmpty() || !Arrays.stream(points).allMatch(Double::isFinite)) {
            throw new InputException(
                    "The grid has no cells of volume or area, or points that are not finite. Save bare points as CSV.");
        }
        double[] lows = new double[3 * cells.size()];
        double[] highs = new double[lows.length];
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < lows.length; k++) {
            for (int[] face : cells.get(k / 3).faces) {
                for (int point : face) {
                    lows[k] = Math.min(lows[k], points[3 * point + k % 3]);
                    highs[k] = Math.max(highs[k], points[3 * point + k % 3]);
                }
            }
        }
        sizes = IntStream.range(0, cells.size())
                .mapToDouble(cell -> Vector3.of(highs, 3 * cell)
                        .minus(Vector3.of(lows, 3 * cell))
                        .norm())
                .toArray();
        Arrays.setAll(lows, k -> lows[k] - ON_FACE * sizes[k / 3]);
        Arrays.setAll(highs, k -> highs[k] + ON_FACE * sizes[k / 3]);
        tree = new BoxTree(lows, highs, monitor);
    }

    boolean isMadeOf(double[] otherPoints, List<CellOutline> others) {
        return Arrays.equals(points, otherPoints)
                && given.size() == others.size()
                && IntStream.range(0, given.size())
                        .allMatch(k -> given.get(k).place == others.get(k).place
                                && Arrays.deepEquals(given.get(k).faces, others.get(k).faces));
    }

    /** On a face between two cells, such as a fault, the value is the mean of theirs. */
    Snapshot snapshot(double[] values, boolean onPoints) {
        return point -> {
            Search inside = new Search(point, values, onPoints, true);
            tree.search(point, inside);
            if (inside.count > 0) {
                return new Snapshot.Reading(inside.sum / inside.count, 0);
            }
            Search nearest = new Search(point, values, onPoints, false);
            tree.search(point, nearest);
            return new Snapshot.Reading(nearest.sum, nearest.counts ? Math.sqrt(nearest.bound) : 0);
        };
    }

    /** A corner of a tetrahedron, from the point that is looked for. */
    private record Corner(Vector3 at, double value) {
        static Corner mean(Corner[] corners) {
            Vector3 at = Vector3.ZERO;
            double value = 0;
            for (Corner corner : corners) {
                at = at.plus(corner.at);
                value += corner.value;
            }
            return new Corner(at.times(1.0 / corners.length), value / corners.length);
        }

        Corner towards(Corner other, double share) {
            return new Corner(at.plus(other.at.minus(at).times(share)), value + share * (other.value - value));
        }

        /** The point of an edge that is nearest to the origin. */
        Corner nearestOnEdge(Corner other) {
            Vector3 edge = other.at.minus(at);
            return edge.dot(edge) == 0
                    ? this
                    : towards(other, Math.max(0, Math.min(1, -at.dot(edge) / edge.dot(edge))));
        }
    }

    private final class Search implements BoxTree.Visitor {
        private final Vector3 point;
        private final double[] values;
        private final boolean onPoints;
        private final boolean inside;
        double bound;
        double sum;
        int count;
        boolean counts;

        Search(Vector3 point, double[] values, boolean onPoints, boolean inside) {
            this.point = point;
            this.values = values;
            this.onPoints = onPoints;
            this.inside = inside;
            bound = inside ? 0 : Double.POSITIVE_INFINITY;
        }

        @Override
        public double bound() {
            return bound;
        }

        @Override
        public void visit(int item, double squaredDistance) {
            CellOutline cell = cells.get(item);
            Corner[][] faces = new Corner[cell.faces.length][];
            Corner[] middles = new Corner[faces.length];
            for (int k = 0; k < faces.length; k++) {
                int[] face = cell.faces[k];
                faces[k] = new Corner[face.length];
                Arrays.setAll(
                        faces[k],
                        at -> new Corner(
                                Vector3.of(points, 3 * face[at]).minus(point), onPoints ? values[face[at]] : 0));
                middles[k] = Corner.mean(faces[k]);
            }
            Corner middle = Corner.mean(middles);
            double own = onPoints ? 0 : values[cell.place];
            for (int k = 0; k < faces.length; k++) {
                for (int at = 0; at < faces[k].length; at++) {
                    Corner next = faces[k][(at + 1) % faces[k].length];
                    if (!inside) {
                        approach(
                                nearest(middles[k], faces[k][at], next),
                                own,
                                sizes[item] * (faces.length > 1 ? OFF_VOLUME : OFF_SURFACE));
                    } else if (faces.length > 1 && enter(middle, middles[k], faces[k][at], next, own)) {
                        return;
                    }
                }
            }
        }

        private boolean enter(Corner a, Corner b, Corner c, Corner d, double own) {
            double[] shares = {
                b.at.dot(c.at.cross(d.at)),
                -a.at.dot(c.at.cross(d.at)),
                a.at.dot(b.at.cross(d.at)),
                -a.at.dot(b.at.cross(c.at))
            };
            double volume = shares[0] + shares[1] + shares[2] + shares[3];
            for (double share : shares) {
                if (!(share / volume >= -ON_FACE && Double.isFinite(share / volume))) {
                    return false;
                }
            }
            sum += own
                    + (shares[0] * a.value + shares[1] * b.value + shares[2] * c.value + shares[3] * d.value) / volume;
            count++;
            return true;
        }

        private void approach(Corner found, double own, double tolerance) {
            if (found.at.dot(found.at) < bound) {
                bound = found.at.dot(found.at);
                sum = own + found.value;
                counts = bound > tolerance * tolerance;
            }
        }
    }

    private static Corner nearest(Corner a, Corner b, Corner c) {
        Vector3 normal = b.at.minus(a.at).cross(c.at.minus(a.at));
        double area = normal.dot(normal);
        double[] shares = {
            normal.dot(b.at.cross(c.at)) / area,
            normal.dot(c.at.cross(a.at)) / area,
            normal.dot(a.at.cross(b.at)) / area
        };
        if (shares[0] >= 0 && shares[1] >= 0 && shares[2] >= 0) {
            return new Corner(
                    normal.times(normal.dot(a.at) / area),
                    shares[0] * a.value + shares[1] * b.value + shares[2] * c.value);
        }
        return Collections.min(
                List.of(a.nearestOnEdge(b), b.nearestOnEdge(c), c.nearestOnEdge(a)),
                Comparator.comparingDouble(corner -> corner.at.dot(corner.at)));
    }
}
