package ddr.contact.impl.cholesky;

import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.numeric.BlockSource;
import ddr.contact.impl.cholesky.numeric.Changes;
import ddr.contact.impl.cholesky.numeric.Elimination;
import ddr.contact.impl.cholesky.numeric.Factor;
import ddr.contact.impl.cholesky.numeric.NodeChange;
import ddr.contact.impl.cholesky.numeric.NotPositiveDefiniteException;
import ddr.contact.impl.cholesky.numeric.Substitution;
import ddr.contact.impl.cholesky.symbolic.BlockPattern;
import ddr.contact.impl.cholesky.symbolic.Structure;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The supernodal factorisation L Lᵀ of a sparse symmetric matrix. It belongs to the thread that owns its workers, gives the same bits
 * for any number of them, and may hold native memory until it is closed. Every {@code factorise} can throw a
 * {@link NotPositiveDefiniteException} or be cancelled; another one may follow, but no solve.
 */
public final class Cholesky implements AutoCloseable {
    private final BlockPattern pattern;
    private @Nullable Parts parts;
    private boolean factorised;

    /** Allocates the factor of a positive definite matrix. */
    public Cholesky(Analysis analysis, DenseKernels kernels, Workers workers) {

        pattern = analysis.pattern;
        Structure structure = new Structure(pattern, analysis.supernodes, workers);
        Factor factor = new Factor(analysis.supernodes, kernels.routinesFor(analysis.flops()));
        try {
            factor.allocatePanels(workers);
            Changes changes = new Changes(structure);

            Elimination elimination = new Elimination(structure, factor, changes, workers);
            parts = new Parts(
                    structure, factor, changes, elimination, new Substitution(structure, factor, changes, workers));
        } catch (RuntimeException | Error failure) {
            factor.close();
            throw failure;
        }
    }

    /** Factorises a matrix with new values throughout. */
    public void factorise(BlockSource source) {
        open().elimination.invalidateAll();
        factorise(source, List.of());
    }

    /**
     * Factorises Tᵀ A T + D, where T and D are block diagonal, and are the identity and zero at nodes without a change. The changes
     * replace those of the last call. Where they differ only at nodes that the {@link Analysis} has ordered last, only the columns of
     * such nodes are computed again.
     *
     * @param source the matrix A, with the same values as in the last call, if there was one
     */
    public void factorise(BlockSource source, List<NodeChange> changes) {
        Parts open = open();
        BitSet differing = open.changes.replace(changes);
        factorised = false;
        BitSet early = new BitSet();
        differing.stream().filter(column -> !open.changes.isLate(column)).forEach(early::set);
        open.elimination.invalidate(early);
        if (!early.equals(differing)) {
            open.elimination.invalidateLate();
        }
        open.elimination.run(source);
        factorised = true;
    }

    /** Replaces a right side by the solution. */
    public void solve(double[] x) {
        Parts open = open();
        if (!factorised) {
            throw new IllegalStateException("No factorisation has succeeded since the matrix last changed.");
        }
        if (x.length != pattern.nodes * pattern.blockSize) {
            throw new IllegalArgumentException(
                    "The vector needs " + pattern.nodes * pattern.blockSize + " entries, not " + x.length + ".");
        }
        open.substitution.solve(x);
    }

    /** Frees the factor. Closing twice does no harm. */
    @Override
    public void close() {
        if (parts != null) {
            parts.factor.close();
            parts = null;
        }
    }

    private Parts open() {
        if (parts == null) {
            throw new IllegalStateException("This factorisation is closed.");
        }
        return parts;
    }

    /** Everything large, so that closing lets go of it at once. */
    private record Parts(
            Structure structure, Factor factor, Changes changes, Elimination elimination, Substitution substitution) {}
}
