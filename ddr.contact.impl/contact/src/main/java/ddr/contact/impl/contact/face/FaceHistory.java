package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Step;
import java.util.Arrays;
import java.util.List;

/**
 * A face as a solved step leaves it, which is all that the next step needs to know of the past.
 *
 * @param elastic the elastic part of the tangential jump
 * @param slip the slip during that step, which serves only as a guess for the next
 * @param accumulatedSlip the length of the path of slip
 * @param friction the gain of strength per normal traction, where it is known
 * @param fields the values of {@link LawSet#fields}
 */
public record FaceHistory(
        Vector3 traction,
        Vector3 jump,
        Vector3 elastic,
        boolean open,
        Vector3 slip,
        double accumulatedSlip,
        double friction,
        double[] fields) {
    /** The name of {@link #accumulatedSlip} in results. */
    public static final String ACCUMULATED_SLIP = "accumulated_slip";

    /** The faces before the first step. */
    public static FaceHistory[] atRest(int count, List<String> names) {
        double[] unset = new double[names.size()];
        Arrays.fill(unset, Double.NaN);
        FaceHistory[] faces = new FaceHistory[count];
        Arrays.fill(faces, new FaceHistory(Vector3.ZERO, Vector3.ZERO, Vector3.ZERO, false, Vector3.ZERO, 0, 0, unset));
        return faces;
    }

    /** A face of a step's results, but for its elastic offset; see {@link FaceConditions#restored}. */
    public static FaceHistory of(Step step, int face, List<String> names) {
        FaceResult result = step.faces().get(face);
        return new FaceHistory(
                result.traction(),
                result.jump(),
                Vector3.ZERO,
                result.state().isOpen(),
                Vector3.ZERO,
                step.faceField(ACCUMULATED_SLIP, face),
                0,
                names.stream().mapToDouble(name -> step.faceField(name, face)).toArray());
    }
}
