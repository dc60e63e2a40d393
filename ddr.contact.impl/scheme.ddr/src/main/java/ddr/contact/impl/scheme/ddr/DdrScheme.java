package ddr.contact.impl.scheme.ddr;
import java.util.Optional;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.scheme.ddr.enriched.EnrichedScheme;

import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.SplitMesh;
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
public Optional<Discretisation> enriched(Mesh mesh) { return EnrichedScheme.suits(mesh) ? Optional.of(new EnrichedScheme(NAME)) : Optional.empty(); }

@Override
    public DiscreteSpace discretise(SplitMesh mesh) {
        return new DdrSpace(mesh);
    }
}
