package ddr.contact.impl.scheme.ddr.enriched;

import ddr.contact.api.InputException;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;

/**
 * The enriched form, which is no service of its own.
 *
 * @param scheme the name of the scheme that it stands in for
 */
public record EnrichedScheme(String scheme) implements Discretisation {
    static final int DEGREE = 3;

    /** Tells whether all cells are tetrahedra. */
    public static boolean suits(Mesh mesh) {
        return mesh.cellVertices().start(mesh.cellCount()) == 4L * mesh.cellCount();
    }

    @Override
    public int order() {
        return DEGREE;
    }

    @Override
    public DiscreteSpace discretise(SplitMesh mesh) {
        if (!suits(mesh.mesh())) {
            throw new InputException("The enriched scheme takes tetrahedra alone. Solve this mesh with the plain one.");
        }
        return new EnrichedSpace(mesh);
    }
}
