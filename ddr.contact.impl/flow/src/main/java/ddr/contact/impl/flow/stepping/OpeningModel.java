package ddr.contact.impl.flow.stepping;

import ddr.contact.api.solver.FaceResult;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A guess at how each fracture face would open under another pressure than contact saw: the largest of three straight lines, for sticking,
 * dilating and opening. It gives contact's own opening at contact's own pressure, so it decides how fast the coupling converges, and not to what.
 */
final class OpeningModel {
    /** A joint that has closed by more than its aperture keeps this share of it. */
    static final double LEAST_APERTURE = 1e-3;

    private final Joints joints;
    private final Deformation deformation;
    private final Branch[] branches;
    private final Law[] laws;
    private final double[] opens;
    private final double[] slides;

    private enum Branch {
        STUCK,
        DILATING,
        OPEN
    }

    /**
     * @param stuck the opening if the face were closed and had not slid in this sub-step
     * @param joint the closure of the joint itself per traction
     * @param dilation the opening per pressure and compliance, once the face slides
     * @param margin the rise of pressure at which it does
     */
    private record Law(double opening, double traction, double stuck, double joint, double dilation, double margin) {}

    /** Takes the faces at the start of the sub-step. */
    OpeningModel(Joints joints, Deformation deformation, List<FaceResult> before) {
        this.joints = joints;
        this.deformation = deformation;
        branches = new Branch[joints.faces.size()];
        Arrays.fill(branches, Branch.STUCK);
        laws = new Law[branches.length];
        opens = joints.ownCompliances();
        slides = opens.clone();
        if (!deformation.faces().isEmpty()) {
            for (int index : joints.conducting) {
                FaceResult face = deformation.faces().get(index);
                laws[index] = law(index, face, before.get(index));
                branches[index] = face.state().isOpen()
                        ? Branch.OPEN
                        : face.state().isSlipping() && laws[index].dilation > 0 ? Branch.DILATING : Branch.STUCK;
            }
            grow();
        }
    }

    /** Puts each face on the line that is highest at its rise of pressure, and tells whether any has changed. */
    boolean follow(IntToDoubleFunction rises) {
        boolean changed = false;
        for (int index : deformation.faces().isEmpty() ? new int[0] : joints.conducting) {
            Branch best = branches[index];
            double rise = rises.applyAsDouble(index);
            for (Branch branch : Branch.values()) {
                best = on(branch, index, rise)
                                > on(best, index, rise)
                                        + 1e-12 * joints.faces.get(index).aperture()
                        ? branch
                        : best;
            }
            changed |= best != branches[index];
            branches[index] = best;
        }
        if (changed) {
            grow();
        }
        return changed;
    }

    double opening(int index, double rise) {
        return deformation.faces().isEmpty() ? 0 : on(branches[index], index, rise);
    }

    double slope(int index) {
        return deformation.faces().isEmpty() ? 0 : slope(branches[index], index);
    }

    /** Returns the hydraulic apertures. A face is at least half as open as its neighbours, or closed faces would dam a front until it bursts. */
    double[] apertures(IntToDoubleFunction rises) {
        double[] apertures = new double[branches.length];
        for (int index : joints.conducting) {
            double opening = opening(index, rises.applyAsDouble(index));
            for (int other : joints.around(index)) {
                double wide = opening(other, rises.applyAsDouble(other));
                double clear = branches[other] == Branch.OPEN ? wide - Math.max(0, laws[other].stuck) : 0;
                opening = clear > 0 ? Math.max(opening, clear / 2 + Math.min(0, laws[index].stuck)) : opening;
            }
            double aperture = joints.faces.get(index).aperture();
            apertures[index] = Math.max(LEAST_APERTURE * aperture, aperture + opening);
        }
        return apertures;
    }

    private void grow() {
        joints.raiseToPatches(index -> branches[index] == Branch.OPEN, opens);
        if (Arrays.asList(branches).contains(Branch.DILATING)) {
            joints.raiseToPatches(index -> branches[index] != Branch.STUCK, slides);
        }
    }

    private double on(Branch branch, int index, double rise) {
        Law law = laws[index];
        return switch (branch) {
            case STUCK -> law.stuck + law.joint * rise;
            case DILATING ->
                law.dilation > 0
                        ? law.opening + law.joint * rise + law.dilation * slides[index] * (rise - law.margin)
                        : Double.NEGATIVE_INFINITY;
            case OPEN -> law.opening + law.joint * rise + opens[index] * (rise - law.traction);
        };
    }

    private double slope(Branch branch, int index) {
        Law law = laws[index];
        return law.joint
                + (branch == Branch.OPEN ? opens[index] : branch == Branch.DILATING ? law.dilation * slides[index] : 0);
    }

    private Law law(int index, FaceResult face, FaceResult before) {
        double tangent = joints.law(index, "dilation", 0);
        double most = joints.law(index, "max_dilation", Double.POSITIVE_INFINITY);
        double dilated = Math.min(tangent * face.slip(), most);
        if (face.state().isOpen()) {
            return new Law(face.opening(), 0, Math.min(face.opening(), dilated - joints.law(index, "gap", 0)), 0, 0, 0);
        }
        double stiffness = joints.law(index, "normal_stiffness", Double.POSITIVE_INFINITY);
        double secant = stiffness + face.normalTraction() / joints.law(index, "max_closure", Double.POSITIVE_INFINITY);
        double friction = joints.law(index, "friction", 0);
        double dilation = dilated < most ? tangent * friction : 0;
        boolean slides = face.state().isSlipping();
        return new Law(
                face.opening(),
                face.normalTraction(),
                face.opening() - (slides && dilation > 0 ? Math.max(0, dilated - tangent * before.slip()) : 0),
                Double.isFinite(stiffness) ? stiffness / (secant * secant) : 0,
                dilation,
                slides || dilation == 0 ? 0 : Math.max(0, face.shearBound() - face.shearTraction()) / friction);
    }
}
