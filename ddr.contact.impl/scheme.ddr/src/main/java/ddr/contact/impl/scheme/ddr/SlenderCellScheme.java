package ddr.contact.impl.scheme.ddr;

import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.SplitMesh;

/**
 * The scheme for the slender cells that refinement leaves at a rim. The published stabilisation hardly holds their short edges and narrow
 * faces, so the error there would change its sign and cease to fall.
 */
final class SlenderCellScheme implements Discretisation {
    private static final double LEAST_WEIGHT = 1.0 / 3;

    @Override
    public String scheme() {
        return DdrScheme.NAME;
    }

    @Override
    public int order() {
        return DdrScheme.DEGREE;
    }

    @Override
    public DiscreteSpace discretise(SplitMesh mesh) {
        return new DdrSpace(mesh, LEAST_WEIGHT);
    }
}
