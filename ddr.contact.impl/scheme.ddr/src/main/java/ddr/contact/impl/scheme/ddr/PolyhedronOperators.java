package ddr.contact.impl.scheme.ddr;

import ddr.contact.impl.polytope.AffineFrame;
import ddr.contact.impl.polytope.Monomials;
import ddr.contact.impl.polytope.Polygon;
import ddr.contact.impl.polytope.Polyhedron;
import ddr.contact.impl.polytope.Triples;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Builds the operators of any polyhedron from the potentials on its faces. */
final class PolyhedronOperators implements CellOperators {
    private static final int MONOMIALS = Monomials.count(3);

    private final EdgeOperators edges;
    private final FaceOperators faces;
    private final Reconstruction reconstruction = new Reconstruction(3);
    private final AffineFrame point = new AffineFrame(0);
    private final AffineFrame line = new AffineFrame(1);
    private final double[] flux = new double[3];
    private final List<Part> parts = new ArrayList<>();
    private final DMatrixRMaj boundaryMass = new DMatrixRMaj(MONOMIALS, MONOMIALS);
    private final DMatrixRMaj mixed = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj half = new DMatrixRMaj(0, 0);
    private boolean skeletonPlaced;

    PolyhedronOperators(EdgeOperators edges, FaceOperators faces) {
        this.edges = edges;
        this.faces = faces;
    }

    @Override
    public void build(Polyhedron cell) {
        int shared = cell.vertexCount() + cell.edgeCount() + cell.faceCount();
        while (parts.size() < shared) {
            parts.add(new Part(new Trace(), new DMatrixRMaj(0, 0)));
        }
        skeletonPlaced = false;
        reconstruction.start(shared + 1);
        for (int place = 0; place < cell.faceCount(); place++) {
            addFace(cell, place);
        }
        reconstruction.finish();
    }

    @Override
    public Reconstruction reconstruction() {
        return reconstruction;
    }

    @Override
    public int column(int node) {
        return node;
    }

    /** Expands the squares, so that only one product is as large as the matrix. */
    @Override
    public void stabilisation(Polyhedron cell, double[] weights, DMatrixRMaj matrix) {
        if (!skeletonPlaced) {
            placeVertices(cell);
            placeEdges(cell);
            skeletonPlaced = true;
        }
        int nodes = reconstruction.nodeCount();
        matrix.reshape(nodes, nodes);
        matrix.zero();
        mixed.reshape(MONOMIALS, nodes);
        mixed.zero();
        boundaryMass.zero();
        for (int node = 0; node < nodes - 1; node++) {
            Part part = parts.get(node);
            CommonOps_DDRM.addEquals(boundaryMass, weights[node], part.trace().mass());
            part.trace().addMoments(-weights[node], MONOMIALS, mixed, 0);
            part.addSquare(weights[node], matrix);
        }
        CommonOps_DDRM.multAdd(0.5, boundaryMass, reconstruction.potential(), mixed);
        CommonOps_DDRM.multTransA(reconstruction.potential(), mixed, half);
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j <= i; j++) {
                matrix.data[i * nodes + j] += half.data[i * nodes + j] + half.data[j * nodes + i];
            }
        }
    }

    private void placeVertices(Polyhedron cell) {
        for (int vertex = 0; vertex < cell.vertexCount(); vertex++) {
            point.moveTo(cell.points(), vertex);
            parts.get(vertex).place(edges.vertex(), point, cell).nodes()[0] = vertex;
        }
    }

    private void placeEdges(Polyhedron cell) {
        for (int edge = 0; edge < cell.edgeCount(); edge++) {
            int from = cell.edgeCorner(edge, 0);
            int to = cell.edgeCorner(edge, 1);
            int node = cell.vertexCount() + edge;
            line.span(cell.points(), from, to);
            int[] nodes = parts.get(node).place(edges.edge(), line, cell).nodes();
            nodes[0] = from;
            nodes[1] = to;
            nodes[2] = node;
        }
    }

    private void addFace(Polyhedron cell, int place) {
        Polygon polygon = cell.face(place);
        Reconstruction face = faces.of(polygon);
        Trace trace = parts.get(FaceOperators.meanNode(cell, place)).place(face, polygon.frame(), cell);
        for (int k = 0; k < face.nodeCount(); k++) {
            trace.nodes()[k] = FaceOperators.cellNode(cell, place, k);
        }
        Triples.cross(trace.placement(), 1, 2, flux, 0);
        Triples.scale(polygon.orientation() * face.signedMeasure(), flux, 0, flux, 0);
        reconstruction.addFacet(trace, flux);
    }

    /** A vertex, an edge or a face of the cell, with the mean square of its own potential. */
    private record Part(Trace trace, DMatrixRMaj square) {
        Trace place(Reconstruction own, AffineFrame frame, Polyhedron cell) {
            trace.place(own, frame, cell.frame());
            CommonOps_DDRM.multTransA(own.potential(), own.moments(), square);
            return trace;
        }

        void addSquare(double weight, DMatrixRMaj matrix) {
            int[] nodes = trace.nodes();
            int count = square.numRows;
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < count; j++) {
                    matrix.data[nodes[i] * matrix.numCols + nodes[j]] += weight * square.data[i * count + j];
                }
            }
        }
    }
}
