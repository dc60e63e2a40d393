package ddr.contact.impl.petsc;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.ClusterSolver;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.impl.petsc.job.LaunchSettings;
import ddr.contact.impl.petsc.job.Ranks;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The service. It starts nothing until a solve asks for ranks, and cancels its solves when its bundle stops. */
@Component
public final class PetscCluster implements ClusterSolver {
    /** What the root holds for each node, and for each node of an element while it counts the blocks. */
    private static final int NODE_BYTES = 110;

    private static final int MEMBER_BYTES = 4;

    private final LaunchSettings settings;
    private volatile boolean stopped;

    /** Starts ranks as the environment says. */
    public PetscCluster() {
        this(System.getenv());
    }

    PetscCluster(Map<String, String> environment) {
        settings = LaunchSettings.of(environment);
    }

    @Deactivate
    void stop() {
        stopped = true;
    }

    @Override
    public LinearSolver onRanks(int count) {
        return new LinearSolver() {
            @Override
            public long memory(ElementMatrices matrices, LinearMethod method) {
                refuseWhatItCannotDo(matrices, method, count);
                return (long) NODE_BYTES * matrices.nodeCount()
                        + (long) MEMBER_BYTES
                                * matrices.elementNodes()
                                        .start(matrices.elementNodes().count());
            }

            @Override
            public LinearSystem assemble(ElementMatrices matrices, LinearMethod method, Workers workers) {
                refuseWhatItCannotDo(matrices, method, count);
                Ranks ranks = new Ranks(settings, count, () -> checkCancelled(workers));
                try {
                    return new DistributedSystem(matrices, ranks, workers);
                } catch (RuntimeException | Error failure) {
                    ranks.close();
                    throw failure;
                }
            }
        };
    }

    private void checkCancelled(Workers workers) {
        workers.checkCancelled();
        if (stopped) {
            throw new CancelledException(
                    "Cancelled: the bundle of PETSc was stopped or updated. Solve again once it is back.");
        }
    }

    private static void refuseWhatItCannotDo(ElementMatrices matrices, LinearMethod method, int ranks) {
        if (method == LinearMethod.DIRECT) {
            throw new InputException("On ranks there is no direct linear method. Leave out one of the two.");
        }
        if (ranks > matrices.elementNodes().count()) {
            throw new InputException("There are " + ranks + " ranks for "
                    + matrices.elementNodes().count()
                    + " cells. Ask for fewer; a rank pays from some 100 000 unknowns.");
        }
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            throw new InputException("Ranks do not run on Windows. Leave them out, or use Linux.");
        }
    }
}
