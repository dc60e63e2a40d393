package ddr.contact.impl.scheme.bubble;

import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.SplitMesh;
import org.osgi.service.component.annotations.Component;

/** The first-order scheme: few unknowns, but it locks as Poisson's ratio nears 0.5. */
@Component(
        property = {
            Discretisation.SCHEME + "=" + BubbleScheme.NAME,
            Discretisation.ORDER + ":Integer=" + BubbleScheme.DEGREE,
            "service.ranking:Integer=100"
        })
public final class BubbleScheme implements Discretisation {
    static final String NAME = "bubble";
    static final int DEGREE = 1;

    @Override
    public String scheme() {
        return NAME;
    }

    @Override
    public int order() {
        return DEGREE;
    }

    @Override
    public DiscreteSpace discretise(SplitMesh mesh) {
        return new BubbleSpace(mesh);
    }
}
