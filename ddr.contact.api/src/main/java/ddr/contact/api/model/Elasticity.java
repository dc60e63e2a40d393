package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The stiffness of rock at a point: isotropic, or transversely isotropic about an axis. Immutable. */
public final class Elasticity {
    private final double shear;
    private final double lame;

    /** The entries of the tensor, or none for isotropic rock. */
    private final double[] tensor;

    private Elasticity(double shear, double lame, double[] tensor) {
        this.shear = shear;
        this.lame = lame;
        this.tensor = tensor;
    }

    /**
     * Returns isotropic rock from Young's modulus and Poisson's ratio.
     *
     * @throws InputException unless the modulus is positive and the ratio lies strictly between -1 and 0.5
     */
    public static Elasticity youngPoisson(double young, double poisson) {
        List<String> mistakes = new ArrayList<>();
        if (!(young > 0 && Double.isFinite(young))) {
            mistakes.add("Young's modulus is " + young + "; give a positive value.");
        }
        if (!(poisson > -1 && poisson < 0.5)) {
            mistakes.add("The Poisson ratio is " + poisson
                    + ", but it must lie strictly between -1 and 0.5; for nearly incompressible"
                    + " rock give 0.4999.");
        }
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes);
        }
        return shearLame(young / (2 * (1 + poisson)), young * poisson / ((1 + poisson) * (1 - 2 * poisson)));
    }

    /**
     * Returns isotropic rock from the Lam&eacute; coefficients G and L.
     *
     * @throws InputException unless the shear and bulk moduli are positive
     */
    public static Elasticity shearLame(double shear, double lame) {
        if (!(shear > 0 && Double.isFinite(shear))) {
            throw new InputException("The shear modulus is " + shear + "; give a positive value.");
        }
        if (!(3 * lame + 2 * shear > 0 && Double.isFinite(lame))) {
            throw new InputException(
                    "The Lame coefficient is " + lame + "; give a finite value above -2/3 of the shear modulus.");
        }
        return new Elasticity(shear, lame, new double[0]);
    }

    /**
     * Returns bedded rock.
     *
     * @param young Young's modulus within the bedding
     * @param poisson Poisson's ratio within the bedding
     * @param axialYoung Young's modulus along the axis
     * @param axialPoisson the contraction in the bedding per extension along the axis, under axial load
     * @param axialShear the shear modulus in planes that contain the axis
     * @param axis the normal to the bedding, of any length but 0
     * @throws InputException unless every strain stores energy
     */
    public static Elasticity transverse(
            double young, double poisson, double axialYoung, double axialPoisson, double axialShear, Vector3 axis) {
        if (!DoubleStream.of(young, axialYoung, axialShear).allMatch(value -> value > 0 && Double.isFinite(value))) {
            throw new InputException("The moduli young, axial_young and axial_shear are " + young + ", " + axialYoung
                    + " and " + axialShear + "; give positive values.");
        }
        double margin = 1 - poisson - 2 * axialPoisson * axialPoisson * young / axialYoung;
        if (!(poisson > -1 && margin > 0)) {
            throw new InputException("The ratios poisson and axial_poisson are " + poisson + " and " + axialPoisson
                    + ", with which some strain would release energy."
                    + " Give -1 < poisson < 1 - 2 axial_poisson^2 young / axial_young.");
        }
        if (!(axis.norm() > 0 && Double.isFinite(axis.norm()))) {
            throw new InputException("The axis has the length " + axis.norm() + "; give the normal to the bedding.");
        }
        double inPlane = young / (2 * (1 + poisson));
        double c12 = young / (2 * margin) - inPlane;
        double c33 = axialYoung * (1 - poisson) / margin;
        double[] tensor =
                tensor(c12, inPlane, young * axialPoisson / margin, c33, axialShear, axis.times(1 / axis.norm()));
        double reuss = 15 / ((14 + 10 * poisson) / young + (4 + 8 * axialPoisson) / axialYoung + 6 / axialShear);
        return new Elasticity(reuss, Math.max(Math.max(c12 + 2 * inPlane, c33), axialShear) - 2 * reuss, tensor);
    }

    /** Tells whether the stiffness is the same in all directions, by construction. */
    public boolean isIsotropic() {
        return tensor.length == 0;
    }

    /** Returns the shear modulus G; for bedded rock, its Reuss mean over all directions. */
    public double shear() {
        return shear;
    }

    /** Returns the Lam&eacute; coefficient L; for bedded rock, that with which 2G + L is the largest of C11, C33 and C44. */
    public double lame() {
        return lame;
    }

    /** Returns the stress ij per derivative of displacement k along l, at {@code 27 i + 9 j + 3 k + l}. */
    public double[] tensor() {
        return isIsotropic() ? tensor(lame, shear, lame, lame + 2 * shear, shear, Vector3.ZERO) : tensor.clone();
    }

    /** Returns the stress of a displacement gradient, which has the derivative of component i along axis j at {@code 3 i + j}. */
    public Stress stress(double[] gradient) {
        double[] s = new double[9];
        double volumetric = lame * (gradient[0] + gradient[4] + gradient[8]);
        for (int ij = 0; ij < s.length; ij++) {
            if (isIsotropic()) {
                s[ij] = (ij % 4 == 0 ? volumetric : 0) + shear * (gradient[ij] + gradient[3 * (ij % 3) + ij / 3]);
            } else {
                for (int kl = 0; kl < s.length; kl++) {
                    s[ij] += tensor[9 * ij + kl] * gradient[kl];
                }
            }
        }
        return new Stress(s[0], s[4], s[8], s[1], s[2], s[5]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Elasticity rock
                && shear == rock.shear
                && lame == rock.lame
                && Arrays.equals(tensor, rock.tensor);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(shear) + 31 * Arrays.hashCode(tensor);
    }

    /** Spencer's form, which needs no frame. */
    private static double[] tensor(double c12, double c66, double c13, double c33, double c44, Vector3 axis) {
        double[] entries = new double[81];
        for (int at = 0; at < entries.length; at++) {
            int i = at / 27;
            int j = at / 9 % 3;
            int k = at / 3 % 3;
            int l = at % 3;
            entries[at] = c12 * delta(i, j) * delta(k, l)
                    + c66 * (delta(i, k) * delta(j, l) + delta(i, l) * delta(j, k))
                    + (c13 - c12) * (dyad(axis, i, j) * delta(k, l) + delta(i, j) * dyad(axis, k, l))
                    + (c44 - c66)
                            * (dyad(axis, i, k) * delta(j, l)
                                    + dyad(axis, i, l) * delta(j, k)
                                    + dyad(axis, j, k) * delta(i, l)
                                    + dyad(axis, j, l) * delta(i, k))
                    + (c33 + c12 + 2 * c66 - 2 * c13 - 4 * c44) * dyad(axis, i, j) * dyad(axis, k, l);
        }
        return entries;
    }

    private static double delta(int i, int j) {
        return i == j ? 1 : 0;
    }

    private static double dyad(Vector3 axis, int i, int j) {
        return axis.get(i) * axis.get(j);
    }
}
