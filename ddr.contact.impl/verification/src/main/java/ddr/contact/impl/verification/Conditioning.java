package ddr.contact.impl.verification;

import ddr.contact.api.InputException;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Material;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The extreme eigenvalues of a scheme's stiffness matrix against Poisson's ratio, as in section 6.3. Young's modulus is 1, the
 * boundary is clamped, the fracture is free, and nothing is condensed or scaled.
 */
public record Conditioning(String scheme, String mesh, double size, int cells, long unknowns, List<Spectrum> spectra) {
    /** The ratios of the paper's figure, and 0.499 between them. */
    public static final List<Double> POISSON_RATIOS = List.of(0.4, 0.49, 0.499, 0.4999, 0.49999);

    /**
     * Finds the eigenvalues for each ratio.
     *
     * @throws InputException if the factorisation would not fit in memory
     */
    public static Conditioning study(Cube cube, Discretisation scheme, LinearSolver solver, Workers workers) {
        Mesh mesh = cube.mesh();
        SplitMesh split = split(cube);
        DiscreteSpace space = scheme.discretise(split);
        List<Spectrum> spectra = POISSON_RATIOS.stream()
                .map(poisson -> spectrum(poisson, split, space, solver, workers))
                .toList();
        long unknowns = 3L * (space.nodeCount() + (long) mesh.cellCount() * space.interiorNodeCount());
        return new Conditioning(scheme.scheme(), cube.name(), cube.size(), mesh.cellCount(), unknowns, spectra);
    }

    /** Returns the power of 1 / (0.5 - ratio) by which the condition number grew since the ratio before, or NaN for the first. */
    public double growth(int ratio) {
        if (ratio == 0) {
            return Double.NaN;
        }
        Spectrum before = spectra.get(ratio - 1);
        Spectrum after = spectra.get(ratio);
        return Math.log(after.conditionNumber() / before.conditionNumber())
                / Math.log((0.5 - before.poisson) / (0.5 - after.poisson));
    }

    static SplitMesh split(Cube cube) {
        var fracture = cube.mesh().surface(Cube.FRACTURE);
        boolean[] cut = new boolean[cube.mesh().faceCount()];
        IntStream.range(0, fracture.size()).forEach(k -> cut[fracture.member(k)] = true);
        return new SplitMesh(cube.mesh(), face -> cut[face]);
    }

    private static Spectrum spectrum(
            double poisson, SplitMesh split, DiscreteSpace space, LinearSolver solver, Workers workers) {
        Material material = Material.youngPoisson(1, poisson).build();
        CellMatrices matrices = new CellMatrices(split, space, material.shear(), material.lame());
        long megabytes = solver.memory(matrices, LinearMethod.DIRECT) >> 20;
        if (megabytes > Runtime.getRuntime().maxMemory() >> 20) {
            throw new InputException("Factorising the matrix of " + split.mesh().cellCount() + " cells needs about "
                    + megabytes + " MB, which is more than Java may use. Take a coarser mesh.");
        }
        try (ClampedSystem system = new ClampedSystem(split.mesh(), space, matrices, solver, workers)) {
            return new Spectrum(
                    poisson,
                    1 / Lanczos.largestEigenvalue(system::solve, system.randomVector()),
                    Lanczos.largestEigenvalue(system::multiply, system.randomVector()));
        }
    }

    /** The extreme eigenvalues at one Poisson ratio. */
    public record Spectrum(double poisson, double smallest, double largest) {
        /** Returns their ratio. */
        public double conditionNumber() {
            return largest / smallest;
        }
    }
}
