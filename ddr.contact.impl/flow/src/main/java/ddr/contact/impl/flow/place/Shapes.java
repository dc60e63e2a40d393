package ddr.contact.impl.flow.place;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Measures of a mesh's cells and faces. For a plane mesh, sizes are per unit thickness. */
public record Shapes(Mesh mesh) {
    public boolean isPlane() {
        return mesh.thickness().isPresent();
    }

    public double volume(int cell) {
        return mesh.cellVolume(cell) / mesh.thickness().orElse(1);
    }

    public double area(int face) {
        return mesh.faceArea(face) / mesh.thickness().orElse(1);
    }

    public double length(int edge) {
        return along(edge).norm() / mesh.thickness().orElse(1);
    }

    public Vector3 along(int edge) {
        return mesh.vertex(mesh.edgeVertex(edge, 1)).minus(mesh.vertex(mesh.edgeVertex(edge, 0)));
    }

    public Vector3 middle(int edge) {
        return mesh.vertex(mesh.edgeVertex(edge, 0)).plus(along(edge).times(0.5));
    }

    /** The faces of a cell, without the front and back of a slab, through which nothing flows. */
    public int[] faces(int cell) {
        return IntStream.range(0, mesh.cellFaces().size(cell))
                .map(k -> mesh.cellFaces().get(cell, k))
                .filter(face -> !isPlane() || Math.abs(mesh.faceNormal(face).z()) < 0.5)
                .toArray();
    }

    /** The edges of a face, without those on the front and back of a slab. */
    public int[] edges(int face) {
        return IntStream.range(0, mesh.faceEdges().size(face))
                .map(k -> mesh.faceEdges().get(face, k))
                .filter(edge -> !isPlane()
                        || Math.abs(along(edge).z()) > 0.5 * along(edge).norm())
                .toArray();
    }

    public Vector3 outOfCell(int cell, int face) {
        return mesh.faceNormal(face).times(mesh.faceCell(face, 0) == cell ? 1 : -1);
    }

    public Vector3 outOfFace(int face, int edge) {
        int k = mesh.faceEdges().indexOf(face, edge);
        Vector3 normal = corner(face, k + 1).minus(corner(face, k)).cross(mesh.faceNormal(face));
        return normal.times(1 / normal.norm());
    }

    /** A face's k-th corner, counted round and round. */
    public Vector3 corner(int face, int k) {
        return mesh.vertex(mesh.faceVertices().get(face, k % mesh.faceVertices().size(face)));
    }

    /** The root of the mean squared distance of a face's points from its barycentre. */
    public double faceSpread(int face) {
        double integral = 0;
        for (int k = 0; k < mesh.faceVertices().size(face); k++) {
            Vector3 a = corner(face, k).minus(mesh.faceCentre(face));
            Vector3 b = corner(face, k + 1).minus(mesh.faceCentre(face));
            integral += a.cross(b).dot(mesh.faceNormal(face)) / 12 * (a.dot(a) + a.dot(b) + b.dot(b));
        }
        return Math.sqrt(integral / mesh.faceArea(face));
    }

    /** The same for a cell, across a unit axis, or in all directions if that is zero. */
    public double cellSpread(int cell, Vector3 axis) {
        ToDoubleFunction<Vector3> square = v -> v.dot(v) - v.dot(axis) * v.dot(axis);
        double integral = 0;
        for (Vector3[] fan : fans(cell, mesh.cellCentre(cell))) {
            integral += fan[0].dot(fan[1].cross(fan[2]))
                    / 120
                    * (Arrays.stream(fan).mapToDouble(square).sum()
                            + square.applyAsDouble(fan[0].plus(fan[1]).plus(fan[2])));
        }
        return Math.sqrt(integral / mesh.cellVolume(cell));
    }

    /** A cell's surface as triangles that turn anticlockwise seen from outside, as offsets from a point. */
    List<Vector3[]> fans(int cell, Vector3 origin) {
        List<Vector3[]> triangles = new ArrayList<>();
        for (int side = 0; side < mesh.cellFaces().size(cell); side++) {
            int face = mesh.cellFaces().get(cell, side);
            int turn = mesh.faceCell(face, 0) == cell ? 0 : 1;
            for (int k = 1; k + 1 < mesh.faceVertices().size(face); k++) {
                triangles.add(new Vector3[] {
                    corner(face, 0).minus(origin),
                    corner(face, k + turn).minus(origin),
                    corner(face, k + 1 - turn).minus(origin)
                });
            }
        }
        return triangles;
    }

    public static IntStream members(List<Group> groups) {
        return groups.stream()
                .flatMapToInt(group -> IntStream.range(0, group.size()).map(group::member))
                .distinct();
    }
}
