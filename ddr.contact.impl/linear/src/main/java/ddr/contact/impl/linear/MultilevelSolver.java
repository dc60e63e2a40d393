package ddr.contact.impl.linear;

import ddr.contact.api.Workers;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.linear.assembly.Layout;
import ddr.contact.impl.linear.assembly.Pattern;
import ddr.contact.impl.linear.mixed.MixedForm;
import ddr.contact.impl.linear.sparse.BlockRows;
import ddr.contact.impl.linear.sparse.Transposition;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Solves by Krylov iterations, preconditioned by multigrid or by a sparse Cholesky factorisation. */
@Component(service = LinearSolver.class)
public final class MultilevelSolver implements LinearSolver {
    private final AtomicLong claimed = new AtomicLong();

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
        MemoryShare share = new MemoryShare(claimed);
        try {
            return new AssembledSystem(matrices, method, kernels(), share, workers);
        } catch (RuntimeException | Error failure) {
            share.release();
            throw failure;
        }
    }

    @Override
    public long factorMemory(ElementMatrices matrices, LinearMethod method, Workers workers) {
        if (method == LinearMethod.ITERATIVE) {
            return 0;
        }
        Layout layout = new Layout(matrices, workers);
        BitSet contactNodes = new BitSet();
        Arrays.stream(matrices.contactNodes())
                .map(layout.dissection.order()::newOf)
                .forEach(contactNodes::set);
        BlockRows lower =
                Pattern.emptyMatrix(layout, Transposition.of(layout.starts, layout.nodes, layout.nodeCount()), workers);
        MethodChoice choice = MethodChoice.of(
                method, layout, lower, contactNodes, new MemoryShare(new AtomicLong()), kernels(), workers);
        return choice.startsDirect(matrices.incompressibility(), MixedForm.suits(matrices))
                ? choice.plan().analysis.bytes()
                : 0;
    }

    private DenseKernels kernels() {
        return Objects.requireNonNullElseGet(kernels, DenseKernels::java);
    }
}
