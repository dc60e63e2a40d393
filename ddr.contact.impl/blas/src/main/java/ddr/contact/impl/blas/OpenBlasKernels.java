package ddr.contact.impl.blas;

import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import java.util.Objects;
import java.util.Optional;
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
    private volatile @Nullable String fallback;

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

    @Override
    public Optional<String> fallback() {
        return Optional.ofNullable(fallback);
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
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                fallback = "OpenBLAS could not be loaded (" + cause
                        + "), so factorisations run in Java, about three times slower."
                        + " On Linux it needs glibc 2.35, and a home folder into which it can be unpacked.";
                checked = DenseKernels.java().routinesFor(flops);
            }
        }
        return checked;
    }
}
