package ddr.contact.impl.blas;

import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Offers OpenBLAS to factorisations that are large enough to repay loading it, which happens at the first of them. All others get the
 * Java routines, and so do all if the library does not load or fails its check.
 */
@Component
public final class OpenBlasKernels implements DenseKernels {
    /** The Java routines do this much in about the time that the library takes to load. */
    private static final double FLOPS_WORTH_LOADING = 1e9;

    private final Supplier<DenseRoutines> library;
    private @Nullable DenseRoutines checked;

    /** Loads nothing yet. */
    public OpenBlasKernels() {
        this(OpenBlasLibrary::load);
    }

    OpenBlasKernels(Supplier<DenseRoutines> library) {
        this.library = library;
    }

    @Override
    public DenseRoutines routinesFor(double flops) {
        return flops < FLOPS_WORTH_LOADING ? DenseKernels.java().routinesFor(flops) : checked(flops);
    }

    /** Loads on a thread of its own, because an interrupt while the library is unpacked would disable it for good. */
    private synchronized DenseRoutines checked(double flops) {
        if (checked == null) {
            try {
                checked = CompletableFuture.supplyAsync(
                                () -> SelfCheck.require(library.get()),
                                task -> new Thread(task, "ddr-openblas-loader").start())
                        .join();
            } catch (CompletionException failure) {
                System.getLogger(getClass().getName())
                        .log(System.Logger.Level.DEBUG, "OpenBLAS is not usable here.", failure);
                checked = DenseKernels.java().routinesFor(flops);
            }
        }
        return checked;
    }
}
