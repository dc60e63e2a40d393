package ddr.contact.impl.verification;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The errors that the paper gives for its scheme on Cartesian meshes: figures 6.1 (a) and 6.2 (a), and table 6.1 (a). */
final class PaperErrors {
    private static final String SCHEME = "ddr";
    private static final List<Double> SIZES = List.of(2.0, 4.0, 8.0, 16.0, 32.0);

    /** A row for each {@link Norm} and a column for each size. */
    private static final double[][] FRICTIONLESS = {
        {3.025945e-01, 7.597039e-02, 1.722877e-02, 4.006409e-03, 9.814365e-04},
        {9.283358e-01, 3.483605e-01, 9.565768e-02, 2.256112e-02, 5.335594e-03},
        {4.062852e-01, 1.282431e-01, 3.403710e-02, 8.456262e-03, 2.099141e-03},
        {7.638315e-01, 4.228743e-01, 2.165096e-01, 1.088756e-01, 5.450681e-02}
    };

    private static final double[][] TRESCA = {
        {8.705171e-02, 2.308235e-02, 4.884993e-03, 1.153743e-03, 2.864649e-04},
        {1.995022e-01, 6.909518e-02, 1.360289e-02, 1.990550e-03, 2.626671e-04},
        {1.870013e-01, 5.610256e-02, 1.313300e-02, 3.176445e-03, 7.874169e-04},
        {7.113770e-01, 3.739001e-01, 1.903817e-01, 9.561773e-02, 4.786010e-02}
    };

    private static final double[] COMPRESSIBLE_GRADIENT = {1.73e-01, 4.55e-02, 1.07e-02, 2.63e-03, 6.53e-04};
    private static final double[] INCOMPRESSIBLE_GRADIENT = {1.94e-01, 5.06e-02, 1.21e-02, 2.99e-03, 7.44e-04};

    private PaperErrors() {}

    /** Returns those errors that the paper has for this problem, scheme and mesh. */
    static Map<Norm, Double> of(Experiment experiment, double lame, String scheme, Cube cube) {
        Map<Norm, Double> errors = new EnumMap<>(Norm.class);
        int column = SIZES.indexOf(cube.size());
        if (column < 0 || !cube.cartesian() || !scheme.equals(SCHEME)) {
            return errors;
        }
        if (experiment == Experiment.INCOMPRESSIBLE) {
            if (lame == 1 || lame == 1e4 || lame == 1e6) {
                errors.put(Norm.GRADIENT, (lame == 1 ? COMPRESSIBLE_GRADIENT : INCOMPRESSIBLE_GRADIENT)[column]);
            }
        } else if (lame == 1) {
            for (Norm norm : Norm.values()) {
                errors.put(norm, (experiment == Experiment.TRESCA ? TRESCA : FRICTIONLESS)[norm.ordinal()][column]);
            }
        }
        return errors;
    }
}
