package ddr.contact.example.host;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;

/** The mesh of a unit cube in two cells, with a joint between them. */
final class Column {
    private static final int BOTTOM = 1;
    private static final int JOINT = 2;
    private static final int TOP = 3;

    private Column() {}

    static Mesh mesh() {
        MeshBuilder mesh = new MeshBuilder();
        for (double z : new double[] {0, 0.5, 1}) {
            mesh.addVertex(0, 0, z);
            mesh.addVertex(1, 0, z);
            mesh.addVertex(1, 1, z);
            mesh.addVertex(0, 1, z);
        }
        mesh.addCell(CellShape.HEXAHEDRON, 0, 1, 2, 3, 4, 5, 6, 7);
        mesh.addCell(CellShape.HEXAHEDRON, 4, 5, 6, 7, 8, 9, 10, 11);
        mesh.name(2, BOTTOM, "bottom").tagFace(BOTTOM, 0, 1, 2, 3);
        mesh.name(2, JOINT, "joint").tagFace(JOINT, 4, 5, 6, 7);
        mesh.name(2, TOP, "top").tagFace(TOP, 8, 9, 10, 11);
        return mesh.build();
    }

    /** Shortens the column by 1 mm in two steps. With no lateral strain the joint then carries 10 GPa * 0.001 = 10 MPa. */
    static Problem problem() {
        Mesh mesh = mesh();
        return Problem.on(mesh)
                .material(Material.youngPoisson(10e9, 0).build())
                .fracture(Fracture.on(mesh.surface("joint"))
                        .law(FrictionLaw.coulomb(0.6, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("bottom"))
                        .displacement(VectorField.constant(0, 0, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement((x, y, z, t) -> new Vector3(0, 0, -1e-3 * t))
                        .build())
                .times(0.5, 1)
                .build();
    }
}
