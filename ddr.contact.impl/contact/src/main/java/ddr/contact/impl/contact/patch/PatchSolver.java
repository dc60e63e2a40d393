package ddr.contact.impl.contact.patch;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.solver.Pressures;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.contact.face.ContactFace;
import ddr.contact.impl.contact.face.FaceConditions;
import ddr.contact.impl.contact.load.PrescribedValues;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.ConvergenceLog;
import ddr.contact.impl.contact.newton.Equations;
import ddr.contact.impl.contact.newton.LocalSolver;
import ddr.contact.impl.contact.newton.Newton;
import ddr.contact.impl.contact.newton.NodeSpace;
import ddr.contact.impl.contact.newton.Relaxation;
import ddr.contact.impl.contact.newton.Residual;
import ddr.contact.impl.contact.support.Stability;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * In a dense network Newton's method settles most faces in a few steps, and is then held back by a handful: wedges in which friction
 * locks, and chips that float in open fractures. Each has a small, very nonlinear problem of its own, which is solved here on a dense
 * patch at a tiny share of the cost of a step of the whole model.
 */
public final class PatchSolver implements LocalSolver {
    /** A face that has changed its place in the active set this often is taken to be cycling. */
    private static final int CYCLING = 2;

    /** A block with more walls is no chip, and is left to the steps of the whole model. */
    private static final int MOST_WALLS = 24;

    private static final int MOST_PATCHES = 16;

    /** Faces are passed over whose violation is below this share of the worst. */
    private static final double MINOR = 1e-2;

    private static final int NEWTON_PATIENCE = 8;
    private static final int RELAXATION_PATIENCE = 40;

    private static final double TOLERANCE = 1e-11;

    /** A face that goes on cycling gets a larger patch: its trouble reaches beyond the first. */
    private static final int MOST_DOUBLINGS = 2;

    /** Keys are moved only above this relative residual, since each move changes the equations. */
    private static final double FAR = 1e-4;

    private final Stiffness stiffness;
    private final Stability stability;
    private final NodeSpace space;
    private final Workers workers;
    private @Nullable Patches patches;

    /** The motion that the forces of the whole do not reflect yet. A product with its matrix costs more than a patch. */
    private final Map<Integer, Vector3> pending = new HashMap<>();

    public PatchSolver(Stiffness stiffness, Stability stability, NodeSpace space, Workers workers) {
        this.stiffness = stiffness;
        this.stability = stability;
        this.space = space;
        this.workers = workers;
    }

    /** Tells whether its patches still hold. */
    public boolean worksOn(NodeSpace otherSpace, Stability otherStability) {
        return space.equals(otherSpace) && stability.equals(otherStability);
    }

    @Override
    public BitSet improve(Equations equations, Residual residual, int[] flips, boolean setback) {
        double[] violations = residual.violations();
        double least = MINOR * Math.max(Nodal.largest(violations), 0.1 * residual.norm());
        List<Integer> troubled = IntStream.range(0, flips.length)
                .filter(face -> violations[face] > least
                        && (setback
                                || flips[face] >= (chipWalls(equations, face).isEmpty() ? CYCLING : 0)))
                .boxed()
                .sorted(Comparator.comparingDouble(face -> -violations[face]))
                .toList();
        pending.clear();
        BitSet solved = new BitSet();
        BitSet tried = new BitSet();
        int count = 0;
        for (int face : troubled) {
            List<Integer> walls = chipWalls(equations, face);
            if (!(walls.isEmpty() ? solved : tried).get(face) && count++ < MOST_PATCHES) {
                workers.checkCancelled();
                walls.forEach(tried::set);
                patches = patches == null ? new Patches(stiffness, space) : patches;
                patches.around(
                                walls.isEmpty() ? List.of(face) : walls,
                                Math.min(MOST_DOUBLINGS, Math.max(setback ? 1 : 0, flips[face] / CYCLING)))
                        .filter(patch ->
                                solve(patch, equations) || (keyChips(patch, equations) && solve(patch, equations)))
                        .ifPresent(patch -> {
                            if (residual.norm() > FAR * residual.scale()) {
                                slacken(patch, equations, walls);
                            }
                            Arrays.stream(patch.faces()).forEach(solved::set);
                        });
            }
        }
        rebalance(equations);
        return solved;
    }

    private void rebalance(Equations whole) {
        if (!pending.isEmpty()) {
            whole.balance();
            pending.clear();
        }
    }

    private List<Integer> chipWalls(Equations equations, int face) {
        if (!equations.conditions(face).face().loose()) {
            return List.of();
        }
        List<Integer> walls = stability.walls(stability.enclosedBlock(face).orElse(-1));
        return walls.size() <= MOST_WALLS ? walls : List.of();
    }

    /** Tells whether any chip of the patch was not keyed yet. */
    private boolean keyChips(Patch patch, Equations equations) {
        List<Integer> walls = Arrays.stream(patch.faces())
                .boxed()
                .flatMap(face -> chipWalls(equations, face).stream())
                .filter(face -> !equations.isKeyed(face))
                .toList();
        walls.forEach(equations::key);
        return !walls.isEmpty();
    }

    /** Lets the keys of a chip go slack where it has come to lie, so that they carry little more than its weight. */
    private void slacken(Patch patch, Equations equations, List<Integer> walls) {
        List<Integer> keyed = walls.stream().filter(equations::isKeyed).toList();
        if (!keyed.isEmpty()) {
            keyed.forEach(face -> equations.key(face, equations.jump(face)));
            solve(patch, equations);
        }
    }

    private boolean solve(Patch patch, Equations whole) {
        int[] faces = patch.faces();
        double[] start = new double[3 * faces.length];
        for (int k = 0; k < faces.length; k++) {
            Nodal.set(start, k, whole.jump(faces[k]));
        }
        Equations local = restrict(patch, whole, start);
        ConvergenceLog log = new ConvergenceLog(Monitor.NONE, List.of(0.0), 0, 1, LinearMethod.DIRECT);
        Newton newton = new Newton(local, log, LocalSolver.NONE, TOLERANCE, 0);
        boolean solved = newton.resume(NEWTON_PATIENCE)
                || new Relaxation(local, newton, log, drift -> Optional.of(new Stability.Runaway(-1, "")))
                        .solve(RELAXATION_PATIENCE)
                        .solved();
        if (solved) {
            double[] change = local.displacement();
            Arrays.setAll(change, i -> change[i] - start[i]);
            patch.motion(change, space).forEach((node, move) -> {
                Nodal.add(whole.values(), node, move);
                pending.merge(node, move, Vector3::plus);
            });
            if (space.nodeCount() < stiffness.nodeCount()) {
                rebalance(whole);
            }
            for (int k = 0; k < faces.length; k++) {
                whole.cohesion().copy(faces[k], local.cohesion(), k);
            }
        }
        return solved;
    }

    /** The equations of a patch, whose load makes its tractions at the start those of the whole. */
    private Equations restrict(Patch patch, Equations whole, double[] start) {
        int[] faces = patch.faces();
        double[] load = new double[start.length];
        double[] pressures = new double[faces.length];
        PatchSpace local = new PatchSpace(
                patch.stiffness(),
                space.scales().of(Arrays.stream(faces).map(space::node).toArray()),
                new NodeSpace.Forces(load, 1, 0, 0));
        local.multiply(start, load);
        double[] taken = pending.isEmpty()
                ? new double[load.length]
                : Objects.requireNonNull(patches).forces(patch, pending);
        for (int k = 0; k < faces.length; k++) {
            ContactFace face = whole.conditions(faces[k]).face();
            pressures[k] = whole.loads().fluidPressure(faces[k]);
            Nodal.add(
                    load,
                    k,
                    Nodal.get(whole.unbalanced(), space.node(faces[k]))
                            .minus(Nodal.get(taken, k))
                            .plus(face.normal().times(face.area() * pressures[k])));
        }
        StepLoads loads = new StepLoads(
                whole.loads().time(),
                Pressures.NONE,
                new PrescribedValues(new Vector3[0], pressures),
                whole.loads().vector(),
                1);
        Equations equations = new Equations(
                local, loads, Arrays.stream(faces).mapToObj(whole::conditions).toArray(FaceConditions[]::new), start);
        for (int k = 0; k < faces.length; k++) {
            int place = k;
            equations.cohesion().copy(k, whole.cohesion(), faces[k]);
            whole.keyOf(faces[k]).ifPresent(slack -> equations.key(place, slack));
        }
        return equations;
    }
}
