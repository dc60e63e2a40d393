package ddr.contact.impl.scheme.ddr.enriched;

import ddr.contact.api.InputException;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The enriched form on one mesh. It is no service of its own. */
public final class EnrichedScheme implements Discretisation {
    static final int DEGREE = 3;

    private final String scheme;
    private final Mesh mesh;
    private final BitSet rim = new BitSet();

    /** Takes the name of the scheme that it stands in for, a mesh that {@link #suits} it, and the vertices on rims. */
    public EnrichedScheme(String scheme, Mesh mesh, IntPredicate singular) {
        this.scheme = scheme;
        this.mesh = mesh;
        IntStream.range(0, mesh.vertexCount()).filter(singular).forEach(rim::set);
        // A root cannot start from a whole face, so where a coarse mesh has one between rims, a vertex goes without.
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            while (Integer.bitCount(rimCorners(cell)) > 2) {
                rim.clear(mesh.cellVertices().get(cell, Integer.numberOfTrailingZeros(rimCorners(cell))));
            }
        }
    }

    /** Tells whether all cells are tetrahedra. */
    public static boolean suits(Mesh mesh) {
        return mesh.cellVertices().start(mesh.cellCount()) == 4L * mesh.cellCount();
    }

    @Override
    public String scheme() {
        return scheme;
    }

    @Override
    public int order() {
        return DEGREE;
    }

    @Override
    public DiscreteSpace discretise(SplitMesh split) {
        if (!split.mesh().equals(mesh)) {
            throw new InputException("This form of the scheme was made for another mesh. Ask for one for each mesh.");
        }
        return new EnrichedSpace(split, this::rimCorners);
    }

    private int rimCorners(int cell) {
        int corners = 0;
        for (int corner = 0; corner < CellNodes.CORNERS; corner++) {
            corners |= rim.get(mesh.cellVertices().get(cell, corner)) ? 1 << corner : 0;
        }
        return corners;
    }
}
