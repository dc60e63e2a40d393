package ddr.contact.impl.verification;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.verification.SeparableField.Jet;

/**
 * A manufactured displacement on the cube, in three smooth pieces.
 *
 * @param threshold Tresca's bound on the fracture
 * @param upper the piece for z &ge; 0
 * @param lowerPlus the piece for z &lt; 0 on the + side, x &lt; 0
 * @param lowerMinus the piece for z &lt; 0 on the other side
 */
record ExactSolution(
        double lame, double threshold, SeparableField upper, SeparableField lowerPlus, SeparableField lowerMinus) {
    static final double SHEAR = 1;

    Jet at(double x, double y, double z) {
        return onSide(x < 0, x, y, z);
    }

    Vector3 jump(double y, double z) {
        return onSide(true, 0, y, z).value().minus(onSide(false, 0, y, z).value());
    }

    /** Returns the normal traction on the fracture, positive in compression. */
    double normalTraction(double y, double z) {
        Jet u = onSide(true, 0, y, z);
        return -(2 * SHEAR + lame) * u.slope(0).x()
                - lame * (u.slope(1).y() + u.slope(2).z());
    }

    /** Returns minus the divergence of the stress, by Navier's equations. */
    Vector3 bodyForce(double x, double y, double z) {
        Jet u = at(x, y, z);
        Vector3 xx = u.derivative(2, 0, 0);
        Vector3 yy = u.derivative(0, 2, 0);
        Vector3 zz = u.derivative(0, 0, 2);
        Vector3 xy = u.derivative(1, 1, 0);
        Vector3 xz = u.derivative(1, 0, 1);
        Vector3 yz = u.derivative(0, 1, 1);
        Vector3 gradientOfDivergence =
                new Vector3(xx.x() + xy.y() + xz.z(), xy.x() + yy.y() + yz.z(), xz.x() + yz.y() + zz.z());
        return xx.plus(yy).plus(zz).times(-SHEAR).minus(gradientOfDivergence.times(SHEAR + lame));
    }

    /** Returns the problem that this solves. */
    Problem problem(Cube cube) {
        Mesh mesh = cube.mesh();
        return Problem.on(mesh)
                .material(Material.shearLame(SHEAR, lame)
                        .bodyForce((x, y, z, t) -> bodyForce(x, y, z))
                        .build())
                .fracture(Fracture.on(mesh.surface(Cube.FRACTURE))
                        .law(FrictionLaw.tresca(threshold))
                        .build())
                .boundary(Boundary.on(mesh.surface(Cube.BOUNDARY))
                        .displacement((x, y, z, t) -> at(x, y, z).value())
                        .build())
                .build();
    }

    private Jet onSide(boolean plus, double x, double y, double z) {
        SeparableField lower = plus ? lowerPlus : lowerMinus;
        return (z >= 0 ? upper : lower).at(x, y, z);
    }
}
