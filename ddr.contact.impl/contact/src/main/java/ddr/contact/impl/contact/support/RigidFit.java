package ddr.contact.impl.contact.support;

import ddr.contact.api.Vector3;
import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Least squares for the rigid motion of one body, from its displacement along some directions at some points. */
final class RigidFit {
    private static final int MODES = 6;

    /** A motion that the data resist by less than this share of the best-held one is free. */
    private static final double FREE = 1e-11;

    private final Vector3 centre;
    private final double radius;
    private final DMatrixRMaj gram = new DMatrixRMaj(MODES, MODES);
    private final DMatrixRMaj right = new DMatrixRMaj(MODES, 1);

    RigidFit(Vector3 centre, double radius) {
        this.centre = centre;
        this.radius = radius;
    }

    void add(Vector3 point, Vector3 direction, double displacement) {
        Vector3 arm = point.minus(centre).cross(direction).times(1 / radius);
        double[] row = {direction.x(), direction.y(), direction.z(), arm.x(), arm.y(), arm.z()};
        for (int i = 0; i < MODES; i++) {
            right.data[i] += row[i] * displacement;
            for (int j = 0; j < MODES; j++) {
                gram.data[i * MODES + j] += row[i] * row[j];
            }
        }
    }

    /** The best fit; the data must determine it. */
    RigidMotion motion() {
        DMatrixRMaj fit = new DMatrixRMaj(MODES, 1);
        CommonOps_DDRM.solve(gram, right, fit);
        return motion(fit.data);
    }

    /** A motion that the data do not notice, as close to a translation along an axis as there is one. */
    Optional<RigidMotion> freeMotion() {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(MODES, true, true);
        if (!eigen.decompose(gram.copy())) {
            throw new IllegalStateException("The rigid motions of a block could not be analysed.");
        }
        DMatrixRMaj projector = new DMatrixRMaj(MODES, MODES);
        for (int k = 0; k < MODES; k++) {
            if (eigen.getEigenvalue(k).real <= FREE * CommonOps_DDRM.trace(gram)) {
                CommonOps_DDRM.multAddTransB(eigen.getEigenVector(k), eigen.getEigenVector(k), projector);
            }
        }
        int best = 0;
        for (int k = 1; k < MODES; k++) {
            best = projector.get(k, k) > projector.get(best, best) + 1e-6 ? k : best;
        }
        return projector.get(best, best) == 0
                ? Optional.empty()
                : Optional.of(motion(Arrays.copyOfRange(projector.data, best * MODES, (best + 1) * MODES)));
    }

    private RigidMotion motion(double[] modes) {
        return new RigidMotion(Vector3.of(modes, 0), Vector3.of(modes, 3).times(1 / radius), centre, radius);
    }
}
