package ddr.contact.impl.flow.place;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the cells and faces that a point or a line touches, convex or not. */
public record Locator(Shapes shapes) {
    /** A point this near, relative to the size of a cell, touches it. */
    private static final double NEAR = 1e-7;

    /** A point, with the cells or faces that touch it. */
    public record Spot(Vector3 at, int[] touching) {}

    /** A piece of a line. */
    public record Stretch(Spot middle, double length) {}

    public Spot inRock(Vector3 given) {
        return inRock(inMesh(given), IntStream.range(0, shapes.mesh().cellCount()));
    }

    /** Returns the point of some faces that is nearest to a given one. */
    public Spot onFaces(Vector3 given, int[] faces) {
        Vector3 point = inMesh(given);
        Vector3 nearest = Arrays.stream(faces)
                .mapToObj(face -> nearest(face, point))
                .min(Comparator.comparingDouble(at -> at.minus(point).norm()))
                .orElseThrow();
        return new Spot(
                nearest,
                Arrays.stream(faces).filter(face -> touches(face, nearest)).toArray());
    }

    /** Cuts a line where it passes from cell to cell. */
    public List<Stretch> throughRock(Vector3 from, Vector3 to) {
        Mesh mesh = shapes.mesh();
        Vector3 line = to.minus(from);
        int[] near = IntStream.range(0, mesh.cellCount())
                .filter(cell -> onSegment(from, to, mesh.cellCentre(cell))
                                .minus(mesh.cellCentre(cell))
                                .norm()
                        <= mesh.cellDiameter(cell))
                .toArray();
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(0, 1),
                        Arrays.stream(near)
                                .flatMap(cell -> Arrays.stream(shapes.faces(cell)))
                                .mapToDouble(face -> crossing(face, from, line))
                                .filter(Double::isFinite))
                .sorted()
                .toArray();
        return IntStream.range(1, cuts.length)
                .filter(k -> cuts[k] - cuts[k - 1] > 1e-12)
                .mapToObj(k -> new Stretch(
                        inRock(from.plus(line.times((cuts[k - 1] + cuts[k]) / 2)), Arrays.stream(near)),
                        (cuts[k] - cuts[k - 1]) * line.norm()))
                .toList();
    }

    /** Returns where a line passes through some faces. */
    public List<Spot> throughFaces(Vector3 from, Vector3 to, int[] faces) {
        Vector3 line = to.minus(from);
        List<Spot> spots = new ArrayList<>();
        for (int face : faces) {
            double share = crossing(face, from, line);
            if (Double.isFinite(share)
                    && spots.stream()
                            .flatMapToInt(spot -> Arrays.stream(spot.touching))
                            .noneMatch(seen -> seen == face)) {
                Vector3 at = from.plus(line.times(share));
                spots.add(new Spot(
                        at,
                        Arrays.stream(faces).filter(other -> touches(other, at)).toArray()));
            }
        }
        return spots;
    }

    /** Puts a point into the plane of a plane mesh. */
    public Vector3 inMesh(Vector3 point) {
        return shapes.isPlane()
                ? new Vector3(point.x(), point.y(), shapes.mesh().cellCentre(0).z())
                : point;
    }

    private Spot inRock(Vector3 point, IntStream cells) {
        Mesh mesh = shapes.mesh();
        return new Spot(
                point,
                cells.filter(cell -> mesh.cellCentre(cell).minus(point).norm() <= mesh.cellDiameter(cell))
                        .filter(cell -> Arrays.stream(shapes.faces(cell)).anyMatch(face -> touches(face, point))
                                || encloses(cell, point))
                        .toArray());
    }

    /** Returns the share of a line at which it meets a face, or NaN. */
    private double crossing(int face, Vector3 from, Vector3 line) {
        Vector3 normal = shapes.mesh().faceNormal(face);
        double share = Math.max(
                0, Math.min(1, shapes.mesh().faceCentre(face).minus(from).dot(normal) / line.dot(normal)));
        return Math.abs(line.dot(normal)) > 1e-9 * line.norm() && touches(face, from.plus(line.times(share)))
                ? share
                : Double.NaN;
    }

    private boolean touches(int face, Vector3 point) {
        return nearest(face, point).minus(point).norm()
                <= NEAR * Math.sqrt(shapes.mesh().faceArea(face)) + 8 * Math.ulp(point.norm());
    }

    /** By the solid angle of the cell's surface (Van Oosterom and Strackee, 1983). */
    private boolean encloses(int cell, Vector3 point) {
        double halves = 0;
        for (Vector3[] v : shapes.fans(cell, point)) {
            halves += Math.atan2(
                    v[0].dot(v[1].cross(v[2])),
                    v[0].norm() * v[1].norm() * v[2].norm()
                            + v[0].dot(v[1]) * v[2].norm()
                            + v[1].dot(v[2]) * v[0].norm()
                            + v[2].dot(v[0]) * v[1].norm());
        }
        return halves > Math.PI;
    }

    private Vector3 nearest(int face, Vector3 point) {
        Vector3 normal = shapes.mesh().faceNormal(face);
        Vector3 inPlane = point.minus(
                normal.times(point.minus(shapes.mesh().faceCentre(face)).dot(normal)));
        Vector3 onRim = shapes.corner(face, 0);
        double angle = 0;
        for (int k = 0; k < shapes.mesh().faceVertices().size(face); k++) {
            Vector3 a = shapes.corner(face, k);
            Vector3 b = shapes.corner(face, k + 1);
            angle += Math.atan2(
                    a.minus(inPlane).cross(b.minus(inPlane)).dot(normal),
                    a.minus(inPlane).dot(b.minus(inPlane)));
            Vector3 onEdge = onSegment(a, b, inPlane);
            onRim = onEdge.minus(inPlane).norm() < onRim.minus(inPlane).norm() ? onEdge : onRim;
        }
        return angle > 1.99 * Math.PI ? inPlane : onRim;
    }

    private static Vector3 onSegment(Vector3 from, Vector3 to, Vector3 point) {
        Vector3 line = to.minus(from);
        return from.plus(line.times(Math.max(0, Math.min(1, point.minus(from).dot(line) / line.dot(line)))));
    }
}
