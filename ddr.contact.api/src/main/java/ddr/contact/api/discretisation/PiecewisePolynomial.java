package ddr.contact.api.discretisation;

import ddr.contact.api.Vector3;
import java.util.Objects;

/**
 * A vector polynomial on each cell or face, in the offset from its barycentre. Immutable.
 *
 * <p>Monomials go by degree, then by falling power of x, then of y: 1, x, y, z, xx, xy, xz, yy, yz, zz and so on. The coefficient
 * of monomial m in component i is at {@code 3 * m + i} of its piece.
 */
public final class PiecewisePolynomial {
    private final int degree;
    private final double[] coefficients;

    /** Takes over the coefficients of all pieces, one after another; nobody may change them afterwards. */
    public PiecewisePolynomial(int degree, double[] coefficients) {
        this.degree = degree;
        this.coefficients = coefficients;
    }

    /** Returns the number of coefficients in one piece. */
    public static int pieceSize(int degree) {
        return (degree + 1) * (degree + 2) * (degree + 3) / 2;
    }

    /** Returns the value at an offset from the piece's barycentre. */
    public Vector3 value(int piece, Vector3 offset) {
        return evaluate(piece, offset, 0, 0, 0);
    }

    /** Returns the derivative along axis 0, 1 or 2 at an offset from the piece's barycentre. */
    public Vector3 derivative(int piece, Vector3 offset, int axis) {
        Objects.checkIndex(axis, 3);
        return evaluate(piece, offset, axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    private Vector3 evaluate(int piece, Vector3 offset, int dx, int dy, int dz) {
        double x = 0;
        double y = 0;
        double z = 0;
        int at = piece * pieceSize(degree);
        for (int total = 0; total <= degree; total++) {
            for (int i = total; i >= 0; i--) {
                for (int j = total - i; j >= 0; j--) {
                    double monomial =
                            power(offset.x(), i, dx) * power(offset.y(), j, dy) * power(offset.z(), total - i - j, dz);
                    x += coefficients[at++] * monomial;
                    y += coefficients[at++] * monomial;
                    z += coefficients[at++] * monomial;
                }
            }
        }
        return new Vector3(x, y, z);
    }

    private static double power(double base, int exponent, int derivative) {
        double product = derivative == 0 ? 1 : exponent;
        for (int k = derivative; k < exponent; k++) {
            product *= base;
        }
        return product;
    }
}
