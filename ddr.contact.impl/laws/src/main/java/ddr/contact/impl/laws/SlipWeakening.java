package ddr.contact.impl.laws;

import ddr.contact.api.InputException;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;

/** Friction that falls linearly along the path of slip, and never heals. */
final class SlipWeakening implements FractureLaw {
    static final String RESIDUAL = "residual_friction";
    private static final String DISTANCE = "weakening_slip";

    @Override
    public List<Key> keys() {
        return List.of(Keys.notNegative(RESIDUAL), Keys.positive(DISTANCE));
    }

    @Override
    public void check(GivenKeys given) {
        given.needs(RESIDUAL, DISTANCE);
        given.needs(DISTANCE, RESIDUAL);
        given.needs(RESIDUAL, Coulomb.FRICTION);
    }

    @Override
    public Response on(Values values) {
        double peak = values.get(Coulomb.FRICTION, 0);
        double residual = values.get(RESIDUAL, peak);
        double distance = values.get(DISTANCE, 1);
        if (residual > peak) {
            throw new InputException(
                    RESIDUAL + " is " + residual + ", above the friction of " + peak + "; give no more than that.");
        }
        return face -> {
            double lost = (peak - residual) * Math.min(face.accumulatedSlip() / distance, 1);
            double slope = face.accumulatedSlip() < distance ? (peak - residual) / distance : 0;
            face.addStrength(-lost * face.normalTraction(), -lost, -slope * face.normalTraction());
        };
    }
}
