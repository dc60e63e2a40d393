package ddr.contact.api.solver;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.SplitMesh;
import java.util.List;

/** One fracture group in one load step. Tractions, opening and slip are means of {@link FaceResult}, weighted by area. Immutable. */
public final class FractureSummary {
    private static final int NORMAL_TRACTION = 1;
    private static final int SHEAR_TRACTION = 2;
    private static final int OPENING = 3;
    private static final int SLIP = 4;
    private static final int OPEN = 5;
    private static final int SLIPPING = 6;
    private static final int FLUID_PRESSURE = 7;
    private static final int MOMENT = 8;
    static final int FIRST_FIELD = 9;
    private static final double NEGLIGIBLE_STRAIN = 1e-9;

    private final int faces;
    private final List<String> fields;

    /** The area, and then the integral of each quantity and field. */
    final double[] integrals;

    FractureSummary(int faces, List<String> fields, double[] integrals) {
        this.faces = faces;
        this.fields = fields;
        this.integrals = integrals;
    }

    static FractureSummary of(
            SplitMesh split, Group group, List<String> fields, FaceValues values, double[] shearModuli) {
        double[] sums = new double[FIRST_FIELD + fields.size()];
        for (int k = 0; k < group.size(); k++) {
            double area = split.mesh().faceArea(group.member(k))
                    / split.mesh().thickness().orElse(1);
            int index = split.fractureIndex(group.member(k));
            FaceResult face = values.results().get(index);
            sums[0] += area;
            sums[NORMAL_TRACTION] += area * face.normalTraction();
            sums[SHEAR_TRACTION] += area * face.shearTraction();
            sums[OPENING] += area * face.opening();
            sums[SLIP] += area * face.slip();
            sums[OPEN] += face.state().isOpen() ? area : 0;
            sums[SLIPPING] += face.state().isSlipping() ? area : 0;
            sums[FLUID_PRESSURE] += area * face.fluidPressure();
            sums[MOMENT] += area * face.slip() * (shearModuli.length == 0 ? Double.NaN : shearModuli[index]);
            for (int field = 0; field < fields.size(); field++) {
                sums[FIRST_FIELD + field] += area * values.fields().get(field)[index];
            }
        }
        return new FractureSummary(group.size(), fields, sums);
    }

    /** Returns the number of faces. */
    public int faces() {
        return faces;
    }

    /** Returns the area; in plane strain, the length. */
    public double area() {
        return integrals[0];
    }

    /** Returns the mean effective normal traction, positive in compression. */
    public double normalTraction() {
        return integrals[NORMAL_TRACTION] / area();
    }

    /** Returns the mean size of the shear traction. */
    public double shearTraction() {
        return integrals[SHEAR_TRACTION] / area();
    }

    /** Returns the mean opening. */
    public double opening() {
        return integrals[OPENING] / area();
    }

    /** Returns the mean size of the tangential jump. */
    public double slip() {
        return integrals[SLIP] / area();
    }

    /** Returns the share of the area that is open. */
    public double openFraction() {
        return integrals[OPEN] / area();
    }

    /** Returns the share of the area, open or closed, that slips in this step or is free to. */
    public double slipFraction() {
        return integrals[SLIPPING] / area();
    }

    /** Tells whether it slips in this step or has done so before, be it only within a sub-step. */
    public boolean hasSlipped() {
        return slipFraction() > 0 || mean("accumulated_slip") > NEGLIGIBLE_STRAIN * Math.sqrt(area());
    }

    /** Returns the mean pressure of the fluid. */
    public double fluidPressure() {
        return integrals[FLUID_PRESSURE] / area();
    }

    /** Returns the integral of slip times the harmonic mean of the two sides' shear moduli; in plane strain, per unit thickness. */
    public double seismicMoment() {
        return integrals[MOMENT];
    }

    /** Returns the magnitude of that moment (Hanks and Kanamori, 1979), which means something in SI units and in 3D alone; NaN without slip. */
    public double momentMagnitude() {
        return seismicMoment() > 0 ? (Math.log10(seismicMoment()) - 9.1) / 1.5 : Double.NaN;
    }

    /** Returns the mean of one of {@link Step#faceFields}, or NaN if the fracture's laws lack it. */
    public double mean(String field) {
        int place = fields.indexOf(field);
        return place < 0 ? Double.NaN : integrals[FIRST_FIELD + place] / area();
    }
}
