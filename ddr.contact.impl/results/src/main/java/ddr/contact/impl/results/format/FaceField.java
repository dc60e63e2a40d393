package ddr.contact.impl.results.format;

import ddr.contact.api.solver.FaceResult;
import java.util.Locale;

/** The real values on a fracture face, under the names that every format gives them. Add new ones last: they are columns. */
public enum FaceField {
    NORMAL_TRACTION(1),
    SHEAR_TRACTION(1),
    SHEAR_BOUND(1),
    SLIP_TENDENCY(1),
    OPENING(1),
    SLIP(1),
    FLUID_PRESSURE(1),
    TRACTION(3),
    JUMP(3),
    NORMAL(3);

    private final int components;

    FaceField(int components) {
        this.components = components;
    }

    /** Returns the number of a face's state in the paper: 1 for closed, plus 2 for slipping. */
    public static int stateOf(FaceResult face) {
        return (face.state().isOpen() ? 0 : 1) + (face.state().isSlipping() ? 2 : 0);
    }

    /** Returns the name in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns 1 or 3. */
    public int components() {
        return components;
    }

    /** Returns a component of the value on a face. */
    public double of(FaceResult face, int component) {
        return switch (this) {
            case NORMAL_TRACTION -> face.normalTraction();
            case SHEAR_TRACTION -> face.shearTraction();
            case SHEAR_BOUND -> face.shearBound();
            case SLIP_TENDENCY -> face.slipTendency();
            case OPENING -> face.opening();
            case SLIP -> face.slip();
            case FLUID_PRESSURE -> face.fluidPressure();
            case TRACTION -> face.traction().get(component);
            case JUMP -> face.jump().get(component);
            case NORMAL -> face.normal().get(component);
        };
    }
}
