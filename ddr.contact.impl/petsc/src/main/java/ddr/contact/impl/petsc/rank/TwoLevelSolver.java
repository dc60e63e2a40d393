package ddr.contact.impl.petsc.rank;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import ddr.contact.impl.petsc.wire.Message;
import java.util.Map;
import java.util.function.IntPredicate;

/** Flexible GMRES, with a cycle over the nodes and the vertices, and PETSc's smoothed aggregation below those. */
final class TwoLevelSolver {
    /** Smoothers that depend on the partition, as SOR does, work on two ranks and fail on eight. */
    private static final String OPTIONS = """
            -ksp_type fgmres -ksp_gmres_restart 60 -ksp_gmres_cgs_refinement_type refine_ifneeded
            -mg_levels_ksp_type chebyshev -mg_levels_ksp_max_it 2 -mg_levels_pc_type pbjacobi -mg_levels_ksp_chebyshev_esteig 0,0.15,0,1.1
            -mg_coarse_ksp_type preonly -mg_coarse_pc_type gamg -mg_coarse_pc_gamg_reuse_interpolation true
            -mg_coarse_pc_gamg_threshold 0 -mg_coarse_pc_gamg_coarse_eq_limit 1000 -mg_coarse_pc_gamg_use_sa_esteig false
            -mg_coarse_mg_levels_ksp_type chebyshev -mg_coarse_mg_levels_ksp_max_it 2 -mg_coarse_mg_levels_pc_type jacobi""";

    private static final int MOST_ITERATIONS = 3000;

    /** Keeps the coarse matrix regular, relative to its diagonal, where a block floats. */
    private static final double SHIFT = 1e-12;

    /** Values of MatReuse and of KSPConvergedReason. */
    private static final int INITIAL = 0;

    private static final int REUSE = 1;
    private static final int OUT_OF_ITERATIONS = -3;
    private static final int BREAKDOWN = -5;

    private final Petsc petsc;
    private final RankMatrix matrix;
    private final RankInterpolation rows;
    private final Pointer interpolation;
    private final Pointer krylov;
    private final Pointer diagonal;
    private final Memory coarse = Petsc.slot();

    TwoLevelSolver(Petsc petsc, RankMatrix matrix, RankInterpolation rows, IntPredicate conditioned) {
        this.petsc = petsc;
        this.matrix = matrix;
        this.rows = rows;
        interpolation = rows.create(conditioned);
        krylov = petsc.object("KSPCreate", petsc.world());
        diagonal = petsc.vector(rows.coordinates.length);
    }

    /** The first conditions decide the aggregates, and later ones only the numbers. */
    void prepare(Map<Integer, NodeBlocks> conditions) {
        boolean first = coarse.getPointer(0) == null;
        matrix.impose(conditions);
        rows.follow(conditions, interpolation);
        petsc.call("MatPtAP", matrix.handle, interpolation, first ? INITIAL : REUSE, 2.0, coarse);
        shift(coarse.getPointer(0));
        if (first) {
            configure(coarse.getPointer(0));
        }
        petsc.call("KSPSetUp", krylov);
        petsc.call("KSPSetUp", coarseSolver());
    }

    /** Adds the iterations and the reduction to an answer. A solve that fails returns no error, so its reason is read. */
    void solve(double tolerance, Pointer load, Pointer solution, Message answer) {
        petsc.call("KSPSetTolerances", krylov, Math.min(0.5, tolerance), 0.0, 1e10, MOST_ITERATIONS);
        petsc.call("KSPSolve", krylov, load, solution);
        int reason = petsc.result("KSPGetConvergedReason", krylov).getInt(0);
        double reduction = petsc.result("KSPGetResidualNorm", krylov).getDouble(0)
                / petsc.result("VecNorm", load, 1).getDouble(0);
        boolean usable =
                (reason > 0 || reason == OUT_OF_ITERATIONS || reason == BREAKDOWN) && Double.isFinite(reduction);
        answer.put(petsc.result("KSPGetIterationNumber", krylov).getInt(0))
                .put(usable ? reduction : Double.POSITIVE_INFINITY);
    }

    void close() {
        petsc.destroy("KSP", krylov);
        petsc.call("MatDestroy", coarse);
        petsc.destroy("Mat", interpolation);
        petsc.destroy("Vec", diagonal);
    }

    private void configure(Pointer vertices) {
        Pointer coordinates = petsc.vector(rows.coordinates.length);
        petsc.write(rows.coordinates, coordinates);
        Pointer motions = petsc.object("MatNullSpaceCreateRigidBody", coordinates);
        petsc.call("MatSetNearNullSpace", vertices, motions);
        petsc.destroy("MatNullSpace", motions);
        petsc.destroy("Vec", coordinates);

        String[] words = OPTIONS.split("\\s+");
        for (int k = 0; k < words.length; k += 2) {
            petsc.prefer(words[k], words[k + 1]);
        }
        petsc.call("KSPSetOperators", krylov, matrix.handle, matrix.handle);
        Pointer cycle = petsc.object("KSPGetPC", krylov);
        petsc.call("PCSetType", cycle, "mg");
        petsc.call("PCMGSetLevels", cycle, 2, null);
        petsc.call("PCMGSetInterpolation", cycle, 1, interpolation);
        petsc.call("KSPSetOperators", coarseSolver(), vertices, vertices);
        petsc.call("KSPSetFromOptions", krylov);
    }

    private Pointer coarseSolver() {
        return petsc.object("PCMGGetCoarseSolve", petsc.object("KSPGetPC", krylov));
    }

    /** A held direction gets a stiffness of the usual size, or it would drown the estimate of the smoother's eigenvalues. */
    private void shift(Pointer vertices) {
        petsc.call("MatGetDiagonal", vertices, diagonal);
        double largest = petsc.result("VecMax", diagonal, null).getDouble(0);
        double[] values = petsc.read(diagonal, rows.coordinates.length);
        for (int k = 0; k < values.length; k += 3) {
            double size = Math.abs(values[k] + values[k + 1] + values[k + 2]);
            for (int at = k; at < k + 3; at++) {
                values[at] = size == 0 ? largest : values[at] < SHIFT * size ? size : SHIFT * size;
            }
        }
        petsc.write(values, diagonal);
        petsc.call("MatDiagonalSet", vertices, diagonal, Petsc.ADD);
    }
}
