package ddr.contact.example.plugins;

import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.ShearStrength;

/**
 * Coulomb friction that grows with the logarithm of time, as that of a resting fault does.
 *
 * @param initial the friction coefficient at time 0
 * @param gain its rise for each factor e in time
 * @param delay the time after which it starts to rise
 */
public record AgeingFriction(double initial, double gain, double delay) implements FrictionLaw {
    @Override
    public ShearStrength at(double x, double y, double z, double t) {
        return new ShearStrength(0, initial + gain * Math.log1p(t / delay), 0);
    }
}
