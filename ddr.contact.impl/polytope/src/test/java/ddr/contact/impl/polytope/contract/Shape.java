package ddr.contact.impl.polytope.contract;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Cells with plane faces and no symmetry. Their coordinates are dyadic, so that they can be moved far away without rounding. */
public enum Shape {
    TETRAHEDRON(CellShape.TETRAHEDRON, new double[] {0, 0, 0, 1, 0.25, 0, 0.25, 1, 0.125, 0.5, 0.25, 1}),
    HEXAHEDRON(CellShape.HEXAHEDRON, frustum(0, 0, 1, 0, 1.25, 0.75, 0.125, 1)),
    PRISM(CellShape.PRISM, frustum(0, 0, 1, 0.125, 0.25, 1)),
    PYRAMID(CellShape.PYRAMID, new double[] {0, 0, 0, 1, 0, 0, 1.25, 0.75, 0, 0.125, 1, 0, 0.25, 0.5, 1}),
    /** Its base is a U, which does not hold its own barycentre and which no point sees whole. */
    NON_CONVEX(CellShape.POLYHEDRON, frustum(0, 0, 1, 0, 1, 1.25, 0.75, 1, 0.75, 0.25, 0.25, 0.125, 0.25, 1, 0, 1));

    private final CellShape kind;
    private final double[] coordinates;

    Shape(CellShape kind, double[] coordinates) {
        this.kind = kind;
        this.coordinates = coordinates;
    }

    /** Returns a mesh of this one cell, with its vertices moved. */
    public Mesh mesh(UnaryOperator<Vector3> map) {
        return mesh(map, vertex -> vertex);
    }

    /** Returns the same with the vertices numbered backwards. */
    public Mesh renumberedMesh(UnaryOperator<Vector3> map) {
        return mesh(map, vertex -> coordinates.length / 3 - 1 - vertex);
    }

    private Mesh mesh(UnaryOperator<Vector3> map, IntUnaryOperator swap) {
        MeshBuilder builder = new MeshBuilder();
        int count = coordinates.length / 3;
        for (int vertex = 0; vertex < count; vertex++) {
            Vector3 point = map.apply(Vector3.of(coordinates, 3 * swap.applyAsInt(vertex)));
            builder.addVertex(point.x(), point.y(), point.z());
        }
        if (kind == CellShape.POLYHEDRON) {
            builder.addPolyhedron(Arrays.stream(frustumFaces(count / 2))
                    .map(face -> Arrays.stream(face).map(swap).toArray())
                    .toArray(int[][]::new));
        } else if (kind == CellShape.TETRAHEDRON) {
            builder.addCell(kind, 0, 1, 2, 3);
        } else {
            builder.addCell(kind, IntStream.range(0, count).map(swap).toArray());
        }
        return builder.build();
    }

    private static double[] frustum(double... base) {
        int count = base.length / 2;
        double[] points = new double[6 * count];
        for (int k = 0; k < count; k++) {
            points[3 * k] = base[2 * k];
            points[3 * k + 1] = base[2 * k + 1];
            points[3 * (count + k)] = 0.25 + 0.75 * base[2 * k];
            points[3 * (count + k) + 1] = 0.125 + 0.75 * base[2 * k + 1];
            points[3 * (count + k) + 2] = 1;
        }
        return points;
    }

    private static int[][] frustumFaces(int count) {
        int[][] faces = new int[count + 2][];
        for (int k = 0; k < count; k++) {
            faces[k] = new int[] {k, (k + 1) % count, count + (k + 1) % count, count + k};
        }
        faces[count] = IntStream.range(0, count).toArray();
        faces[count + 1] = IntStream.range(count, 2 * count).toArray();
        return faces;
    }
}
