package ddr.contact.impl.scheme.ddr;

import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.SplitMesh;

/** The scheme with a stabilisation that suits the polyhedra which refinement leaves. */
final class CutCellScheme implements Discretisation {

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
        return new DdrSpace(mesh, Weights.FOR_CUT_CELLS);
    }
}
