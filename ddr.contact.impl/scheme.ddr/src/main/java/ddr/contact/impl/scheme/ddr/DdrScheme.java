package ddr.contact.impl.scheme.ddr;

import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.scheme.ddr.enriched.EnrichedScheme;
import java.util.function.IntPredicate;
import org.osgi.service.component.annotations.Component;

/** The second-order scheme. It does not lock as Poisson's ratio nears 0.5. */
@Component(
        property = {
            Discretisation.SCHEME + "=" + DdrScheme.NAME,
            Discretisation.ORDER + ":Integer=" + DdrScheme.DEGREE,
            "service.ranking:Integer=200"
        })
public final class DdrScheme implements Discretisation {
    static final String NAME = "ddr";
    static final int DEGREE = 2;

    @Override
    public String scheme() {
        return NAME;
    }

    @Override
    public int order() {
        return DEGREE;
    }

    @Override
    public Discretisation forRefinement(Mesh mesh, IntPredicate singular) {
        return EnrichedScheme.suits(mesh) ? new EnrichedScheme(NAME, mesh, singular) : new CutCellScheme();
    }

    @Override
    public DiscreteSpace discretise(SplitMesh mesh) {
        return new DdrSpace(mesh, Weights.PUBLISHED);
    }
}
