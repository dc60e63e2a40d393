package ddr.contact.impl.verification;

import ddr.contact.api.IndexLists;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A mesh of the cube whose fracture and boundary have been found by their positions.
 *
 * @param name the family, or the file
 * @param size the cubes along an edge, or for a user's mesh the cube root of the number of cells
 * @param cartesian whether it is the one mesh of this size that the paper has too
 */
public record Cube(String name, double size, boolean cartesian, Mesh mesh) {
    static final String FRACTURE = "fracture";
    static final String BOUNDARY = "boundary";

    private static final int FRACTURE_TAG = 1;
    private static final int BOUNDARY_TAG = 2;

    /** Files may hold coordinates in single precision. */
    private static final double NEAR = 1e-6;

    /**
     * Takes a user's mesh, whatever groups it has.
     *
     * @throws InputException unless it is sound, fills the cube and has faces all over the plane x = 0
     */
    public static Cube of(String name, Mesh mesh, Monitor monitor) {
        if (!mesh.defects().isEmpty()) {
            throw new InputException(
                    mesh.defects().stream().map(defect -> name + ": " + defect).toList());
        }
        requireCube(name, mesh);
        MeshBuilder builder = new MeshBuilder();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3 point = mesh.vertex(vertex);
            builder.addVertex(Math.abs(point.x()) < NEAR ? 0 : point.x(), point.y(), point.z());
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            copyCell(mesh, cell, builder);
        }
        return new Cube(name, Math.cbrt(mesh.cellCount()), false, tagged(name, builder, monitor));
    }

    static Cube generated(Family family, int size, MeshBuilder builder, Monitor monitor) {
        String name = family.name().toLowerCase(Locale.ROOT);
        return new Cube(name, size, family == Family.CARTESIAN, tagged(name, builder, monitor));
    }

    private static Mesh tagged(String name, MeshBuilder builder, Monitor monitor) {
        Mesh mesh = builder.build(monitor);
        double fractureArea = 0;
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.faceCell(face, 1) < 0) {
                builder.tagFace(BOUNDARY_TAG, list(mesh.faceVertices(), face));
            } else if (liesOnFracture(mesh, face)) {
                builder.tagFace(FRACTURE_TAG, list(mesh.faceVertices(), face));
                fractureArea += mesh.faceArea(face);
            }
        }
        if (Math.abs(fractureArea / 4 - 1) > 10 * NEAR) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: faces between cells cover %.4g %% of the fracture x = 0. Mesh the halves x < 0 and x > 0 so that they share"
                            + " that plane; in Gmsh, join two boxes with BooleanFragments.",
                    name,
                    25 * fractureArea));
        }
        return builder.name(2, FRACTURE_TAG, FRACTURE)
                .name(2, BOUNDARY_TAG, BOUNDARY)
                .build(monitor);
    }

    private static boolean liesOnFracture(Mesh mesh, int face) {
        for (int k = 0; k < mesh.faceVertices().size(face); k++) {
            if (mesh.vertex(mesh.faceVertices().get(face, k)).x() != 0) {
                return false;
            }
        }
        return true;
    }

    private static void requireCube(String name, Mesh mesh) {
        double volume = IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::cellVolume)
                .sum();
        double reach = IntStream.range(0, 3 * mesh.vertexCount())
                .mapToDouble(at -> Math.abs(mesh.vertex(at / 3).get(at % 3)))
                .max()
                .orElse(0);
        if (reach > 1 + NEAR || Math.abs(volume / 8 - 1) > 10 * NEAR) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s: the volume is %.6g and coordinates reach %.6g in size, but this test needs the cube from -1 to 1 along each"
                            + " axis. Mesh that cube.",
                    name,
                    volume,
                    reach));
        }
    }

    private static void copyCell(Mesh mesh, int cell, MeshBuilder builder) {
        if (mesh.cellShape(cell) == CellShape.POLYHEDRON) {
            builder.addPolyhedron(Arrays.stream(list(mesh.cellFaces(), cell))
                    .mapToObj(face -> list(mesh.faceVertices(), face))
                    .toArray(int[][]::new));
        } else {
            builder.addCell(mesh.cellShape(cell), list(mesh.cellVertices(), cell));
        }
        builder.label(cell, mesh.cellLabel(cell));
    }

    private static int[] list(IndexLists lists, int list) {
        int[] indices = new int[lists.size(list)];
        Arrays.setAll(indices, k -> lists.get(list, k));
        return indices;
    }
}
