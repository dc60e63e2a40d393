package ddr.contact.api.solver;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.SplitMesh;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One fracture group in one load step. Tractions, opening and slip are means of {@link FaceResult}, weighted by area. Immutable. */
public final class FractureSummary {
    private final SplitMesh split;
    private final Group group;
    private final List<FaceResult> results;

    FractureSummary(SplitMesh split, Group group, List<FaceResult> results) {
        this.split = split;
        this.group = group;
        this.results = results;
    }

    /** Returns the number of faces. */
    public int faces() {
        return group.size();
    }

    /** Returns the area. */
    public double area() {
        return integral(face -> 1);
    }

    /** Returns the mean effective normal traction, positive in compression. */
    public double normalTraction() {
        return integral(FaceResult::normalTraction) / area();
    }

    /** Returns the mean size of the shear traction. */
    public double shearTraction() {
        return integral(FaceResult::shearTraction) / area();
    }

    /** Returns the mean opening. */
    public double opening() {
        return integral(FaceResult::opening) / area();
    }

    /** Returns the mean size of the tangential jump. */
    public double slip() {
        return integral(FaceResult::slip) / area();
    }

    /** Returns the share of the area that is open. */
    public double openFraction() {
        return integral(face -> face.state().isOpen() ? 1 : 0) / area();
    }

    /** Returns the share of the area, open or closed, whose shear traction is at its bound. */
    public double slipFraction() {
        return integral(face -> face.state().isSlipping() ? 1 : 0) / area();
    }

    private double integral(ToDoubleFunction<FaceResult> quantity) {
        double sum = 0;
        for (int k = 0; k < group.size(); k++) {
            int face = group.member(k);
            sum += split.mesh().faceArea(face) * quantity.applyAsDouble(results.get(split.fractureIndex(face)));
        }
        return sum;
    }
}
