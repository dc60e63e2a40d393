package ddr.contact.impl.linear;

import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers which dense routines one system has been given for its largest factorisation. */
final class NotedKernels implements DenseKernels {
    private final DenseKernels kernels;
    private double largest = -1;
    private @Nullable String name;

    NotedKernels(DenseKernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public DenseRoutines routinesFor(double flops) {
        DenseRoutines routines = kernels.routinesFor(flops);
        if (flops > largest) {
            largest = flops;
            name = routines.name();
        }
        return routines;
    }

    @Override
    public Optional<String> fallback() {
        return kernels.fallback();
    }

    Optional<String> name() {
        return Optional.ofNullable(name);
    }
}
