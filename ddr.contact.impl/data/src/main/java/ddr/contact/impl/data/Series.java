package ddr.contact.impl.data;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.DataField;
import ddr.contact.impl.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.DoubleAccumulator;

/** Snapshots, joined linearly in time. */
final class Series implements DataField {
    private final Optional<Axis> times;
    private final List<Snapshot> snapshots;
    private final boolean uniform;
    private final OptionalDouble outside;
    private final long checksum;
    private final DoubleAccumulator farthest = new DoubleAccumulator(Math::max, 0);
    private final DoubleAccumulator longest = new DoubleAccumulator(Math::max, 0);

    /** Data without times has one snapshot. */
    Series(Optional<Axis> times, List<Snapshot> snapshots, boolean uniform, OptionalDouble outside, long checksum) {
        this.times = times;
        this.snapshots = snapshots;
        this.uniform = uniform;
        this.outside = outside;
        this.checksum = checksum;
    }

    static long checksum(long before, double[] values) {
        long sum = before;
        for (double value : values) {
            sum = Long.rotateLeft(sum + Double.doubleToLongBits(value) + 1, 23) * 0x9E3779B97F4A7C15L;
        }
        return sum;
    }

    @Override
    public double at(double x, double y, double z, double t) {
        Axis.Bracket when = times.isPresent() ? times.get().bracket(t) : new Axis.Bracket(0, 0, 0, 0);
        if (when.excess() > 0) {
            if (outside.isPresent()) {
                return outside.getAsDouble();
            }
            longest.accumulate(when.excess());
        }
        Vector3 point = new Vector3(x, y, z);
        double before = when.weight() == 1 ? 0 : value(when.lower(), point);
        return when.weight() == 0 ? before : (1 - when.weight()) * before + when.weight() * value(when.upper(), point);
    }

    @Override
    public boolean isUniform() {
        return uniform;
    }

    @Override
    public boolean isSteady() {
        return times.isEmpty();
    }

    @Override
    public Optional<String> overreach() {
        List<String> parts = new ArrayList<>();
        if (farthest.get() > 0) {
            parts.add(Numerals.brief(farthest.get(), 3) + " in space");
        }
        if (longest.get() > 0) {
            parts.add(Numerals.brief(longest.get(), 3) + " in time");
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", parts));
    }

    @Override
    public long checksum() {
        return checksum;
    }

    private double value(int snapshot, Vector3 point) {
        Snapshot.Reading reading = snapshots.get(snapshot).at(point);
        if (reading.distance() == 0) {
            return reading.value();
        }
        if (outside.isEmpty()) {
            farthest.accumulate(reading.distance());
        }
        return outside.orElse(reading.value());
    }
}
