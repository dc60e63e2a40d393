package ddr.contact.api.study;

import ddr.contact.api.InputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The runs of a sweep: every combination of the listed values, each with the same Latin hypercube of the sampled parameters. Start from
 * {@link #NONE}; each {@code with} method returns a changed copy, and throws {@link InputException} for what makes no sense. Immutable.
 */
public final class Sweep {
    /** One run, in which nothing varies; 100 once something is sampled, with the seed 1. */
    public static final Sweep NONE = new Sweep(Map.of(), Map.of(), 100, 1, 1, 1);

    private final Map<String, List<Double>> values;
    private final Map<String, Distribution> distributions;
    private final int samples;
    private final long seed;
    private final int part;
    private final int parts;

    private Sweep(
            Map<String, List<Double>> values,
            Map<String, Distribution> distributions,
            int samples,
            long seed,
            int part,
            int parts) {
        this.values = values;
        this.distributions = distributions;
        this.samples = samples;
        this.seed = seed;
        this.part = part;
        this.parts = parts;
    }

    /** Lets a parameter take each of some values. */
    public Sweep withValues(String parameter, List<Double> list) {
        if (list.isEmpty()
                || !list.stream().allMatch(Double::isFinite)
                || list.stream().distinct().count() < list.size()) {
            throw new InputException(
                    "Give " + parameter + " at least one value, each finite and different from the others.");
        }
        return new Sweep(plus(values, parameter, List.copyOf(list)), distributions, samples, seed, part, parts);
    }

    /** Samples a parameter, independently of the others. */
    public Sweep withDistribution(String parameter, Distribution distribution) {
        return new Sweep(values, plus(distributions, parameter, distribution), samples, seed, part, parts);
    }

    /** Sets the size of the hypercube, and the seed that decides it. */
    public Sweep withSamples(int count, long randomSeed) {
        if (count < 1) {
            throw new InputException("The number of runs is " + count + "; give 1 or more.");
        }
        return new Sweep(values, distributions, count, randomSeed, part, parts);
    }

    /** Solves only one of several equal parts, counted from 1. Parts that share a folder merge there. */
    public Sweep withPart(int number, int count) {
        if (number < 1 || number > count) {
            throw new InputException("There is no part " + number + " of " + count
                    + ". Parts count from 1, as with Slurm's --array=1-N.");
        }
        return new Sweep(values, distributions, samples, seed, number, count);
    }

    /** Returns the listed values, by parameter. */
    public Map<String, List<Double>> values() {
        return values;
    }

    /** Returns the distributions, by parameter. */
    public Map<String, Distribution> distributions() {
        return distributions;
    }

    /** Returns the size of the hypercube. */
    public int samples() {
        return samples;
    }

    /** Returns its seed. */
    public long seed() {
        return seed;
    }

    /** Returns the part to solve. */
    public int part() {
        return part;
    }

    /** Returns the number of parts. */
    public int parts() {
        return parts;
    }

    private <T> Map<String, T> plus(Map<String, T> map, String parameter, T value) {
        if (values.containsKey(parameter) || distributions.containsKey(parameter)) {
            throw new InputException("The parameter " + parameter + " varies twice; keep one of the two.");
        }
        Map<String, T> more = new LinkedHashMap<>(map);
        more.put(parameter, value);
        return Collections.unmodifiableMap(more);
    }
}
