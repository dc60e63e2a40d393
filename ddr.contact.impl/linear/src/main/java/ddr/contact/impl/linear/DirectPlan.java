package ddr.contact.impl.linear;

import ddr.contact.api.InputException;
import ddr.contact.api.Workers;
import ddr.contact.impl.cholesky.Analysis;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.linear.sparse.BlockRows;
import java.lang.management.ManagementFactory;
import java.nio.DoubleBuffer;
import java.util.BitSet;
import java.util.Locale;
import java.util.Optional;
import javax.management.JMException;
import javax.management.ObjectName;

/** What factorising the whole matrix would cost, and whether the memory is there. */
final class DirectPlan {
    /** The operations of a factorisation that take as long as an iteration spends on one block of the matrix. */
    static final double NATIVE_FLOPS_PER_BLOCK = 550;

    private static final double JAVA_FLOPS_PER_BLOCK = 180;

    /** The entries of a factor through which a substitution goes in that time. */
    private static final double ENTRIES_PER_BLOCK = 10;

    /** Of one solve. The factor leaves out Coulomb's transfers, so an unsymmetric system takes many more. */
    private static final double SYMMETRIC_SUBSTITUTIONS = 2;

    private static final double UNSYMMETRIC_SUBSTITUTIONS = 12;

    /** Asking the system for its memory takes longer than so small a factorisation. */
    private static final long SURELY_AVAILABLE = 1L << 28;

    private static final double USABLE_SHARE = 0.9;
    private static final double GIGABYTE = 1e9;

    /** The iterations of a condensed solve, and the solves that one of its factorisations serves. */
    private static final double DENSE_ITERATIONS = 6;

    private static final double SOLVES_PER_FACTORISATION = 2;

    final Analysis analysis;

    private final BitSet contactNodes;
    private final long blocks;
    private final long otherBytes;
    private final DenseKernels kernels;
    private final Workers workers;
    private final MemoryShare share;
    private final boolean offHeap;
    private final long needed;
    private final long available;

    /** Takes the bytes of heap that the job needs besides the factor. */
    DirectPlan(
            BlockRows lower,
            BitSet contactNodes,
            long otherBytes,
            MemoryShare share,
            DenseKernels kernels,
            Workers workers) {
        this(
                Analysis.of(3, lower.starts, lower.columns, contactNodes, workers),
                contactNodes,
                lower.columns.length,
                otherBytes,
                share,
                kernels,
                workers);
    }

    private DirectPlan(
            Analysis analysis,
            BitSet contactNodes,
            long blocks,
            long otherBytes,
            MemoryShare share,
            DenseKernels kernels,
            Workers workers) {
        this.analysis = analysis;
        this.contactNodes = contactNodes;
        this.blocks = blocks;
        this.otherBytes = otherBytes;
        this.share = share;
        this.kernels = kernels;
        this.workers = workers;
        DenseRoutines routines = kernels.routinesFor(analysis.flops());
        DoubleBuffer sample = routines.allocate(1);
        offHeap = sample.isDirect();
        routines.release(sample);
        needed = (long) ((analysis.bytes() + otherBytes) / USABLE_SHARE);
        if (offHeap) {
            available = needed < SURELY_AVAILABLE ? Long.MAX_VALUE : physicalMemory();
        } else {
            available = Runtime.getRuntime().maxMemory();
        }
    }

    /** Returns the plan to condense onto the contact nodes, unless the dense matrix would crowd the heap. */
    Optional<DirectPlan> condensed() {
        long dense = Double.BYTES * (long) Math.pow(3.0 * contactNodes.cardinality(), 2);
        return (dense + otherBytes) / USABLE_SHARE > Runtime.getRuntime().maxMemory()
                ? Optional.empty()
                : Optional.of(new DirectPlan(
                        analysis.withLast(contactNodes, workers),
                        contactNodes,
                        blocks,
                        otherBytes + 2 * dense,
                        share,
                        kernels,
                        workers));
    }

    /** Returns how many multigrid iterations take as long as one condensed solve in which every face slips. */
    static double iterationsPerDenseSolve(int contactNodes, long blocks, double flopsPerBlock) {
        double free = 2.0 * contactNodes;
        double factorisation = 2 * free * free * free / (3 * flopsPerBlock * SOLVES_PER_FACTORISATION);
        return (factorisation + DENSE_ITERATIONS * free * (free + 3.0 * contactNodes) / (2 * ENTRIES_PER_BLOCK))
                / blocks;
    }

    /** Returns how many multigrid iterations take as long as condensing, so many solves, and recovering the rock after a third of them. */
    double iterationsForCondensed(long solves) {
        double flopsPerBlock = offHeap ? NATIVE_FLOPS_PER_BLOCK : JAVA_FLOPS_PER_BLOCK;
        return (analysis.flops() / flopsPerBlock + solves * analysis.entries() / (6 * ENTRIES_PER_BLOCK)) / blocks
                + solves * iterationsPerDenseSolve(contactNodes.cardinality(), blocks, flopsPerBlock);
    }

    boolean fits() {
        return needed <= available - share.ofOthers();
    }

    /** Like {@link #fits}, but keeps the memory from solves that run at the same time. */
    boolean claim() {
        return share.claim(needed, available);
    }

    /** Returns how many multigrid iterations take as long as so many direct solves, each with other contact conditions. */
    double iterationsFor(long solves, boolean symmetric) {
        double flops = analysis.flops() + (contactNodes.isEmpty() ? 0 : (solves - 1) * analysis.repeatFlops());
        double perSolve = symmetric ? SYMMETRIC_SUBSTITUTIONS : UNSYMMETRIC_SUBSTITUTIONS;
        double substitutions = solves * perSolve * (analysis.entries() / ENTRIES_PER_BLOCK);
        return (flops / (offHeap ? NATIVE_FLOPS_PER_BLOCK : JAVA_FLOPS_PER_BLOCK) + substitutions) / blocks;
    }

    InputException refusal() {
        String limit = offHeap ? "this machine has" : "Java's heap is limited to";
        String remedy = offHeap ? "a machine with more memory" : "a larger heap (-Xmx)";
        String shared = share.ofOthers() == 0
                ? ""
                : String.format(
                        Locale.ROOT,
                        " Other solves that are running hold %.2f GB; let them finish.",
                        share.ofOthers() / GIGABYTE);
        return new InputException(String.format(
                        Locale.ROOT,
                        "The direct linear solver needs about %.2f GB of memory for this model, and %s %.2f GB."
                                + " Use the iterative or the automatic linear solver, a coarser mesh, or %s.",
                        needed / GIGABYTE,
                        limit,
                        available / GIGABYTE,
                        remedy)
                + shared);
    }

    /** Returns the memory of the machine or container. Without that figure, the heap's limit is the best guide. */
    private static long physicalMemory() {
        try {
            ObjectName system = new ObjectName(ManagementFactory.OPERATING_SYSTEM_MXBEAN_NAME);
            return (Long) ManagementFactory.getPlatformMBeanServer().getAttribute(system, "TotalPhysicalMemorySize");
        } catch (JMException e) {
            return Runtime.getRuntime().maxMemory();
        }
    }
}
