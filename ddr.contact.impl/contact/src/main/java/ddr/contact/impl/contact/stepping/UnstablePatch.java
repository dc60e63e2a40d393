package ddr.contact.impl.contact.stepping;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.Instability;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says where slip becomes unstable, and how large the patch is by then. */
final class UnstablePatch {
    /** Faces that move less than this share of the fastest are outside the patch. */
    private static final double PART = 0.01;

    private UnstablePatch() {}

    /**
     * The motion may be that of a distant state, so where faces were slipping before it, those alone are the patch.
     *
     * @param motion how much each face takes part
     */
    static StepFailure failure(DiscreteModel model, double time, double[] motion, @Nullable SolvedState before) {
        double least = PART * Nodal.largest(motion);
        int[] moving = IntStream.range(0, motion.length)
                .filter(face -> Math.abs(motion[face]) >= least)
                .toArray();
        int[] early = Arrays.stream(moving)
                .filter(face -> before != null && before.faces().get(face).state() == ContactState.CLOSED_SLIP)
                .toArray();
        int[] faces = early.length > 0 ? early : moving;
        Mesh mesh = model.mesh();
        int centre = model.split()
                .fractureFace(Arrays.stream(faces)
                        .boxed()
                        .max(Comparator.comparingDouble(face -> Math.abs(motion[face])))
                        .orElseThrow());
        Map.Entry<String, Group> fracture = model.fractureGroups().entrySet().stream()
                .filter(entry -> members(entry.getValue()).anyMatch(face -> face == centre))
                .findFirst()
                .orElseThrow();
        double area = members(fracture.getValue())
                        .filter(face -> Arrays.binarySearch(faces, model.split().fractureIndex(face)) >= 0)
                        .mapToDouble(mesh::faceArea)
                        .sum()
                / mesh.thickness().orElse(1);
        String size = mesh.thickness().isPresent()
                ? "is " + Phrases.number(area) + " long"
                : "has an area of " + Phrases.number(area);
        return new StepFailure(
                new Instability(time, fracture.getKey(), area),
                "Slip on " + fracture.getKey() + " is unstable at t = " + Phrases.number(time)
                        + ": friction falls faster than the rock unloads, so slip would accelerate." + " The patch "
                        + size + ", around " + Phrases.point(mesh.faceCentre(centre), Math.sqrt(mesh.faceArea(centre)))
                        + ".");
    }

    private static IntStream members(Group group) {
        return IntStream.range(0, group.size()).map(group::member);
    }
}
