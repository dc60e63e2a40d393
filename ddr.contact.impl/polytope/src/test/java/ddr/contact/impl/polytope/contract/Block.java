package ddr.contact.impl.polytope.contract;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.mesh.SplitMesh;

/** Two by two by two boxes of unequal sizes, made of all four standard shapes, with a T of fractures and a buried tip. */
final class Block {
    private static final double[] PLANES = {-0.75, 0, 1.25};

    private Block() {}

    static SplitMesh split() {
        Mesh mesh = mesh();
        return new SplitMesh(mesh, face -> {
            Vector3 centre = mesh.faceCentre(face);
            boolean wall = Math.abs(centre.x()) < 1e-9;
            boolean shelf = Math.abs(centre.z()) < 1e-9 && centre.x() > 0 && centre.y() > 0;
            return wall || shelf;
        });
    }

    private static Mesh mesh() {
        MeshBuilder builder = new MeshBuilder();
        for (int vertex = 0; vertex < 27; vertex++) {
            // Planes of constant y become a fan, so that quadrilaterals are trapezoids.
            double z = PLANES[vertex / 9];
            builder.addVertex(PLANES[vertex % 3], PLANES[vertex / 3 % 3] * (1 + 0.25 * z), z);
        }
        for (int first : new int[] {1, 3, 10, 12, 13}) {
            builder.addCell(CellShape.HEXAHEDRON, box(first));
        }
        for (int first : new int[] {0, 9}) {
            int[] v = box(first);
            builder.addCell(CellShape.PRISM, v[0], v[1], v[2], v[4], v[5], v[6]);
            builder.addCell(CellShape.PRISM, v[0], v[2], v[3], v[4], v[6], v[7]);
        }
        addPyramidsAndTetrahedra(builder, box(4));
        return builder.build();
    }

    private static void addPyramidsAndTetrahedra(MeshBuilder builder, int[] v) {
        int apex = builder.addVertex(0.5, 0.5, -0.25);
        int[][] bases = {{4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}};
        for (int[] base : bases) {
            builder.addCell(CellShape.PYRAMID, v[base[0]], v[base[1]], v[base[2]], v[base[3]], apex);
        }
        builder.addCell(CellShape.TETRAHEDRON, v[0], v[1], v[2], apex);
        builder.addCell(CellShape.TETRAHEDRON, v[3], v[2], v[0], apex);
    }

    private static int[] box(int first) {
        return new int[] {first, first + 1, first + 4, first + 3, first + 9, first + 10, first + 13, first + 12};
    }
}
