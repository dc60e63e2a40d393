package ddr.contact.impl.studies.run;

import ddr.contact.api.InputException;
import ddr.contact.api.study.Distribution;
import ddr.contact.api.study.Sweep;
import ddr.contact.impl.text.Numerals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/** The values of each run of a sweep. They depend on the sweep alone, and on no part, thread or machine. */
public final class RunPlan {
    private static final int MOST_RUNS = 1_000_000;

    private final Sweep sweep;
    private final Map<String, double[]> samples = new LinkedHashMap<>();
    private final int perCombination;
    private final int size;

    public RunPlan(Sweep sweep) {
        this.sweep = sweep;
        perCombination = sweep.distributions().isEmpty() ? 1 : sweep.samples();
        double runs = sweep.values().values().stream().mapToDouble(List::size).reduce(perCombination, (a, b) -> a * b);
        if (runs > MOST_RUNS) {
            throw new InputException("This sweep has " + Numerals.brief(runs, 3) + " runs, and the most is " + MOST_RUNS
                    + ". Sample the parameters in place of listing their values.");
        }
        size = (int) runs;
        sweep.distributions()
                .forEach((name, distribution) -> samples.put(
                        name,
                        draw(distribution, new Well19937c(sweep.seed() * 0x9E3779B97F4A7C15L + name.hashCode()))));
    }

    public int size() {
        return size;
    }

    public List<String> parameters() {
        return Stream.concat(sweep.values().keySet().stream(), samples.keySet().stream())
                .toList();
    }

    public boolean isSampled(String parameter) {
        return samples.containsKey(parameter);
    }

    public double value(String parameter, int run) {
        return Objects.requireNonNull(values(run).get(parameter));
    }

    /** The first parameter changes most slowly. */
    public Map<String, Double> values(int run) {
        Map<String, Double> values = new LinkedHashMap<>();
        int stride = size;
        for (Map.Entry<String, List<Double>> listed : sweep.values().entrySet()) {
            stride /= listed.getValue().size();
            values.put(
                    listed.getKey(),
                    listed.getValue().get(run / stride % listed.getValue().size()));
        }
        samples.forEach((name, drawn) -> values.put(name, drawn[run % perCombination]));
        return values;
    }

    /** One value from each of so many equally likely strata, in random order, and rounded so that the table gives it exactly. */
    private double[] draw(Distribution distribution, RandomGenerator random) {
        List<Double> given = distribution.arguments();
        RealDistribution shape = switch (distribution.kind()) {
            case NORMAL, LOGNORMAL -> new NormalDistribution(given.get(0), given.get(1));
            case UNIFORM -> new UniformRealDistribution(given.get(0), given.get(1));
            case TRIANGULAR -> new TriangularDistribution(given.get(0), given.get(1), given.get(2));
        };
        int[] strata = MathArrays.natural(perCombination);
        MathArrays.shuffle(strata, random);
        return Arrays.stream(strata)
                .mapToDouble(stratum -> shape.inverseCumulativeProbability(
                        (stratum + Math.max(1e-9, random.nextDouble())) / perCombination))
                .map(value -> distribution.kind() == Distribution.Kind.LOGNORMAL ? StrictMath.exp(value) : value)
                .map(value -> Double.isFinite(value) ? new BigDecimal(value, new MathContext(12)).doubleValue() : value)
                .toArray();
    }
}
