package ddr.contact.impl.data;

import ddr.contact.api.Vector3;
import java.util.List;
import java.util.Optional;

/** Values at every crossing of some planes of constant x, y and z, joined multilinearly. An axis that the data lacks does not count. */
record RegularGrid(List<Optional<Axis>> axes, double[] values) implements Snapshot {
    @Override
    public Reading at(Vector3 point) {
        Axis.Bracket[] brackets = new Axis.Bracket[3];
        double beyond = 0;
        for (int axis = 0; axis < 3; axis++) {
            brackets[axis] = axes.get(axis).isPresent()
                    ? axes.get(axis).get().bracket(point.get(axis))
                    : new Axis.Bracket(0, 0, 0, 0);
            beyond += brackets[axis].excess() * brackets[axis].excess();
        }
        return new Reading(blend(brackets, 0, 0), Math.sqrt(beyond));
    }

    private double blend(Axis.Bracket[] brackets, int axis, int before) {
        if (axis == 3) {
            return values[before];
        }
        Axis.Bracket bracket = brackets[axis];
        int first = axes.get(axis).isPresent() ? before * axes.get(axis).get().size() : before;
        double lower = blend(brackets, axis + 1, first + bracket.lower());
        return bracket.weight() == 0
                ? lower
                : (1 - bracket.weight()) * lower
                        + bracket.weight() * blend(brackets, axis + 1, first + bracket.upper());
    }
}
