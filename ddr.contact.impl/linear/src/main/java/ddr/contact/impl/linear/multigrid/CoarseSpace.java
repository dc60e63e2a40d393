package ddr.contact.impl.linear.multigrid;

import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.linear.assembly.Layout;
import java.util.BitSet;

/** What multigrid needs to know of the problem, besides the matrix. */
public final class CoarseSpace {
    final VertexInterpolation interpolation;
    final double[] coordinates;
    final BitSet contactNodes;
    final BitSet flatNodes;
    final double incompressibility;

    /** The place of each vertex along the bisection of the elements. */
    final double[] places;

    public CoarseSpace(ElementMatrices matrices, Layout layout, BitSet contactNodes, Workers workers) {
        this.contactNodes = contactNodes;
        incompressibility = matrices.incompressibility();
        int count = matrices.vertexCount();
        interpolation =
                VertexInterpolation.of(matrices.vertexInterpolation(), count, layout.dissection.order(), workers);
        places = interpolation.vertexPlaces(layout.places);
        coordinates = new double[3 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            Vector3 position = matrices.vertex(vertex);
            coordinates[3 * vertex] = position.x();
            coordinates[3 * vertex + 1] = position.y();
            coordinates[3 * vertex + 2] = position.z();
        }
        flatNodes = FlatElements.nodes(matrices, layout.dissection.order(), coordinates, workers);
    }
}
