package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * Which way is up and which is north, for stresses and slips as geologists state them.
 *
 * @param up a vector of any length, which is made 1
 * @param north one perpendicular to it, likewise
 */
public record Compass(Vector3 up, Vector3 north) {
    /** Up along z, and north along y. */
    public static final Compass DEFAULT = new Compass(Vector3.unit(2), Vector3.unit(1));

    /** Throws {@link InputException} unless the vectors are perpendicular. */
    public Compass {
        up = up.times(1 / up.norm());
        north = north.times(1 / north.norm());
        if (!(Math.abs(up.dot(north)) < 1e-6)) {
            throw new InputException(
                    "The vectors up and north must be perpendicular, and neither may be zero; give both, as in up = [0, 1, 0] and north = [0, 0, -1].");
        }
    }

    /**
     * Returns the stress with one vertical principal axis. The three are total stresses, positive in compression.
     *
     * @param azimuth that of the larger horizontal stress, in degrees clockwise from north
     */
    public StressField inSituStress(
            ScalarField vertical, ScalarField maxHorizontal, ScalarField minHorizontal, ScalarField azimuth) {
        List<ScalarField> parts = List.of(vertical, maxHorizontal, minHorizontal, azimuth);
        boolean uniform = parts.stream().allMatch(ScalarField::isUniform);
        return new StressField() {
            @Override
            public Stress at(double x, double y, double z, double t) {
                double angle = Math.toRadians(azimuth.at(x, y, z, t));
                Vector3 major =
                        north.times(Math.cos(angle)).plus(north.cross(up).times(Math.sin(angle)));
                double least = minHorizontal.at(x, y, z, t);
                double v = least - vertical.at(x, y, z, t);
                double h = least - maxHorizontal.at(x, y, z, t);
                ToDoubleBiFunction<Integer, Integer> entry =
                        (i, j) -> v * up.get(i) * up.get(j) + h * major.get(i) * major.get(j);
                return new Stress(
                        entry.applyAsDouble(0, 0) - least,
                        entry.applyAsDouble(1, 1) - least,
                        entry.applyAsDouble(2, 2) - least,
                        entry.applyAsDouble(0, 1),
                        entry.applyAsDouble(0, 2),
                        entry.applyAsDouble(1, 2));
            }

            @Override
            public boolean isUniform() {
                return uniform;
            }

            @Override
            public boolean isSteady() {
                return parts.stream().allMatch(ScalarField::isSteady);
            }
        };
    }
}
