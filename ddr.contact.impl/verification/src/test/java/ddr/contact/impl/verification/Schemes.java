package ddr.contact.impl.verification;

import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.impl.scheme.bubble.BubbleScheme;
import ddr.contact.impl.scheme.ddr.DdrScheme;

final class Schemes {
    private Schemes() {}

    static Discretisation named(String name) {
        return name.equals("ddr") ? new DdrScheme() : new BubbleScheme();
    }
}
