package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import java.util.List;

/** A well that is open at a point, or along a straight interval. Each {@code with} method returns a changed copy. Immutable. */
public final class Well {
    private final String name;
    private final List<Vector3> ends;
    private final double radius;
    private final ScalarField schedule;
    private final boolean byRate;
    private final List<Group> fractures;

    private Well(
            String name,
            List<Vector3> ends,
            double radius,
            ScalarField schedule,
            boolean byRate,
            List<Group> fractures) {
        if (!(radius > 0 && Double.isFinite(radius)) || !ends.stream().allMatch(end -> Double.isFinite(end.norm()))) {
            throw new InputException("The well \"" + name + "\" needs a finite place, and a radius of more than 0.");
        }
        this.name = name;
        this.ends = ends;
        this.radius = radius;
        this.schedule = schedule;
        this.byRate = byRate;
        this.fractures = fractures;
    }

    /** Returns a well that injects a volume per time; in plane strain, per thickness too. */
    public static Well atRate(String name, Vector3 at, double radius, ScalarField rate) {
        return new Well(name, List.of(at), radius, rate, true, List.of());
    }

    /** Returns a well that holds the whole pressure at its first point. */
    public static Well atPressure(String name, Vector3 at, double radius, ScalarField pressure) {
        return new Well(name, List.of(at), radius, pressure, false, List.of());
    }

    /** Opens the well to conducting fractures alone: at their nearest point, or where its interval crosses them. */
    public Well withFractures(Group... surfaces) {
        return new Well(name, ends, radius, schedule, byRate, GroupRules.fractures(List.of(surfaces)));
    }

    /** Opens the well from its first point to another. */
    public Well withIntervalTo(Vector3 end) {
        if (end.minus(ends.get(0)).norm() == 0) {
            throw new InputException(
                    "The open interval of the well \"" + name + "\" has no length. Give another end, or none.");
        }
        return new Well(name, List.of(ends.get(0), end), radius, schedule, byRate, fractures);
    }

    /** Returns the name under which it is reported. */
    public String name() {
        return name;
    }

    /** Returns its point, or the two ends of its interval. */
    public List<Vector3> ends() {
        return ends;
    }

    /** Returns the radius of the bore. */
    public double radius() {
        return radius;
    }

    /** Returns the rate or the pressure, which is taken at the first point. */
    public ScalarField schedule() {
        return schedule;
    }

    /** Tells whether the schedule is of the rate. */
    public boolean isByRate() {
        return byRate;
    }

    /** Returns the fractures that it is limited to, if any. */
    public List<Group> fractures() {
        return fractures;
    }
}
