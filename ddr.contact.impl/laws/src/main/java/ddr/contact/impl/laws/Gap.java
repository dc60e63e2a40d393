package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Key;
import java.util.List;

/** Walls that start apart. */
final class Gap implements FractureLaw {
    private static final String GAP = "gap";

    @Override
    public List<Key> keys() {
        return List.of(Keys.notNegative(GAP));
    }

    @Override
    public Response on(Values values) {
        double gap = values.get(GAP, 0);
        return face -> face.addGap(gap, 0, 0);
    }
}
