package ddr.contact.impl.cholesky.dense;

import java.util.Optional;

/** A service that supplies dense linear algebra to factorisations. Thread-safe. */
@FunctionalInterface
public interface DenseKernels {
    /** Returns the kernels written in Java, which work everywhere and keep their matrices on the heap. */
    static DenseKernels java() {
        return flops -> new JavaRoutines();
    }

    /**
     * Returns the routines for a factorisation of the given cost, so that a small one need not wait for a library to load. They go
     * on working after the service has been withdrawn.
     */
    DenseRoutines routinesFor(double flops);

    /** Says why routines that were asked for had to be replaced by slower ones, if so. */
    default Optional<String> fallback() {
        return Optional.empty();
    }
}
