package ddr.contact.impl.scheme.ddr;

import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.impl.polytope.Polyhedron;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * The operators of an edge and of a tetrahedron. The scheme commutes with affine maps, so one of each stands for all. Threads share
 * them, and only read them.
 */
final class ReferenceShapes {
    /** A node of a tetrahedron belongs to a set of vertices that is not empty. */
    static final int NODES = 15;

    private final Mesh mesh = unitTetrahedron();
    private final EdgeOperators edges = EdgeOperators.build();
    private final Reconstruction tetrahedron;
    private final int[] columnOfVertexSet = new int[NODES + 1];
    private final double[][] stabilisations = new double[NODES - 1][];

    ReferenceShapes() {
        Polyhedron cell = cell();
        PolyhedronOperators operators = new PolyhedronOperators(edges, newFaceOperators());
        operators.build(cell);
        tetrahedron = operators.reconstruction();
        int[] sets = new int[NODES];
        listVertexSets(cell, sets);
        for (int node = 0; node < NODES; node++) {
            columnOfVertexSet[sets[node]] = node;
        }
        Arrays.setAll(stabilisations, node -> stabilisationTerm(operators, cell, node));
    }

    /** Writes the vertices that each node of a tetrahedron belongs to, as bits. */
    static void listVertexSets(Polyhedron cell, int[] sets) {
        for (int k = 0; k < 4; k++) {
            sets[k] = 1 << k;
            sets[10 + k] = 1 << cell.face(k).corner(0)
                    | 1 << cell.face(k).corner(1)
                    | 1 << cell.face(k).corner(2);
        }
        for (int edge = 0; edge < 6; edge++) {
            sets[4 + edge] = 1 << cell.edgeCorner(edge, 0) | 1 << cell.edgeCorner(edge, 1);
        }
        sets[NODES - 1] = NODES;
    }

    EdgeOperators edges() {
        return edges;
    }

    FaceOperators newFaceOperators() {
        return new FaceOperators(edges, cell().face(0));
    }

    Reconstruction tetrahedron() {
        return tetrahedron;
    }

    int column(int vertexSet) {
        return columnOfVertexSet[vertexSet];
    }

    /** Returns the term of the stabilisation that the weight of one column multiplies: its lower triangle, packed by rows. */
    double[] stabilisation(int column) {
        return stabilisations[column];
    }

    private Polyhedron cell() {
        Polyhedron cell = new Polyhedron(mesh);
        cell.load(0);
        return cell;
    }

    private static double[] stabilisationTerm(PolyhedronOperators operators, Polyhedron cell, int node) {
        double[] weights = new double[NODES];
        weights[node] = 1;
        DMatrixRMaj matrix = new DMatrixRMaj(NODES, NODES);
        operators.stabilisation(cell, weights, matrix);
        double[] packed = new double[NODES * (NODES + 1) / 2];
        for (int row = 0; row < NODES; row++) {
            System.arraycopy(matrix.data, row * NODES, packed, row * (row + 1) / 2, row + 1);
        }
        return packed;
    }

    private static Mesh unitTetrahedron() {
        MeshBuilder builder = new MeshBuilder();
        builder.addCell(
                CellShape.TETRAHEDRON,
                builder.addVertex(0, 0, 0),
                builder.addVertex(1, 0, 0),
                builder.addVertex(0, 1, 0),
                builder.addVertex(0, 0, 1));
        return builder.build();
    }
}
