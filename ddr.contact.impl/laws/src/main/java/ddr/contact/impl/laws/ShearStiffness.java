package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;
import java.util.stream.Stream;

/** A joint that gives elastically before it slips. */
final class ShearStiffness implements FractureLaw {
    private static final String STIFFNESS = "shear_stiffness";

    @Override
    public List<Key> keys() {
        return List.of(Keys.positive(STIFFNESS));
    }

    @Override
    public void check(GivenKeys given) {
        if (Stream.of(Coulomb.FRICTION, Coulomb.COHESION, Tresca.THRESHOLD).noneMatch(given::has)) {
            given.refuse(
                    STIFFNESS,
                    STIFFNESS
                            + " can do nothing on a frictionless fracture; give friction or threshold too, or remove it.");
        }
    }

    @Override
    public Response on(Values values) {
        double compliance = 1 / values.get(STIFFNESS, Double.POSITIVE_INFINITY);
        return face -> face.addShearCompliance(compliance);
    }
}
