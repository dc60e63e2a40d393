package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;

/** A joint that closes under load: linearly, or along the hyperbola of Bandis, Lumsden and Barton (1983). */
final class NormalStiffness implements FractureLaw {
    private static final String STIFFNESS = "normal_stiffness";
    private static final String LIMIT = "max_closure";

    @Override
    public List<Key> keys() {
        return List.of(Keys.positive(STIFFNESS), Keys.positive(LIMIT));
    }

    @Override
    public void check(GivenKeys given) {
        given.needs(LIMIT, STIFFNESS);
    }

    @Override
    public Response on(Values values) {
        double stiffness = values.get(STIFFNESS, Double.POSITIVE_INFINITY);
        double limit = values.get(LIMIT, Double.POSITIVE_INFINITY);
        return face -> {
            double secant = stiffness + face.normalTraction() / limit;
            double initial = face.initialNormalTraction();
            face.addGap(
                    face.normalTraction() / secant - initial / (stiffness + initial / limit),
                    stiffness / (secant * secant),
                    0);
        };
    }
}
