package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Solves by Krylov iterations, preconditioned by multigrid or by a sparse Cholesky factorisation. */
@Component(service = LinearSolver.class)
public final class MultilevelSolver implements LinearSolver {
    @Reference(
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable DenseKernels kernels;

    /** Factorises with the best dense kernels that the framework offers, and otherwise with those written in Java. */
    public MultilevelSolver() {}

    /** Factorises with the given dense kernels, outside a framework. */
    public MultilevelSolver(DenseKernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public long memory(ElementMatrices matrices, LinearMethod method) {
        return Footprint.bytes(matrices, method);
    }

    @Override
    public LinearSystem assemble(ElementMatrices matrices, LinearMethod method, Workers workers) {
        DenseKernels offered = kernels;
        return new AssembledSystem(matrices, method, offered == null ? DenseKernels.java() : offered, workers);
    }
}
