package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;

/** Rough walls that ride up on each other with the net slip, and settle again when it is undone. */
final class Dilation implements FractureLaw {
    private static final String DILATION = "dilation";
    private static final String LIMIT = "max_dilation";

    @Override
    public List<Key> keys() {
        return List.of(Keys.notNegative(DILATION), Keys.notNegative(LIMIT));
    }

    @Override
    public void check(GivenKeys given) {
        given.needs(LIMIT, DILATION);
    }

    @Override
    public Response on(Values values) {
        double slope = values.get(DILATION, 0);
        double limit = values.get(LIMIT, Double.POSITIVE_INFINITY);
        if (slope > values.get(Coulomb.FRICTION, 0)) {
            values.warn(
                    "dilation exceeds friction, so slip would create energy. Give the tangent of the angle, and no more than friction.");
        }
        return face -> {
            double rise = slope * face.netSlip();
            face.addGap(-Math.min(rise, limit), 0, rise < limit ? -slope : 0);
        };
    }
}
