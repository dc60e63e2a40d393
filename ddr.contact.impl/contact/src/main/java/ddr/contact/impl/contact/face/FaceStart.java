package ddr.contact.impl.contact.face;

import ddr.contact.api.Vector3;
import ddr.contact.api.model.Compass;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The initial traction of a face, from which elastic joints count their motion, and its strike and dip. Each is found only if a law asks. */
public final class FaceStart {
    private final Supplier<Vector3> traction;
    private final Compass compass;
    private @Nullable Vector3 known;

    public FaceStart(Supplier<Vector3> traction, Compass compass) {
        this.traction = traction;
        this.compass = compass;
    }

    /** With no initial stress. */
    public static FaceStart unstressed() {
        return new FaceStart(() -> Vector3.ZERO, Compass.DEFAULT);
    }

    /** Cuts an effective traction back to what a face's laws can carry: no tension, no contact across a gap, and no shear beyond the strength. */
    public static Vector3 carried(Vector3 given, FaceConditions unstressed) {
        ContactFace face = unstressed.face();
        boolean apart = given.dot(face.normal()) < 0 || unstressed.respond(true, 0, 0, Vector3.ZERO).gap > 0;
        double pressure = apart ? 0 : given.dot(face.normal());
        double strength = unstressed.respond(!apart, pressure, 0, Vector3.ZERO).strength;
        Vector3 shear = face.tangential(given);
        return face.normal()
                .times(pressure)
                .plus(shear.norm() > strength ? shear.times(strength / shear.norm()) : shear);
    }

    public Vector3 traction() {
        if (known == null) {
            known = traction.get();
        }
        return known;
    }

    /** The jump of a slip and an opening. The hanging wall of a vertical face is the side that its normal points to. */
    Vector3 jump(Vector3 normal, double alongStrike, double upDip, double opening) {
        double side = normal.dot(compass.up()) < -1e-9 ? -1 : 1;
        Vector3 hanging = normal.times(side);
        Vector3 level = compass.up().cross(hanging);
        Vector3 strike = level.norm() < 1e-9 ? compass.north() : level.times(1 / level.norm());
        return strike.times(alongStrike)
                .plus(hanging.cross(strike).times(upDip))
                .times(-side)
                .minus(normal.times(opening));
    }
}
