package ddr.contact.api.discretisation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import org.junit.jupiter.api.Test;

class PiecewisePolynomialTest {
    @Test
    void monomialsComeInTheDocumentedOrder() {
        double[] values = {1, 2, 3, 5, 4, 6, 10, 9, 15, 25};
        double[] alongY = {0, 0, 1, 0, 0, 2, 0, 6, 5, 0};
        for (int monomial = 0; monomial < 10; monomial++) {
            double[] coefficients = new double[2 * PiecewisePolynomial.pieceSize(2)];
            coefficients[30 + 3 * monomial + 2] = 1;
            PiecewisePolynomial polynomial = new PiecewisePolynomial(2, coefficients);

            assertEquals(new Vector3(0, 0, values[monomial]), polynomial.value(1, new Vector3(2, 3, 5)));
            assertEquals(
                    alongY[monomial],
                    polynomial.derivative(1, new Vector3(2, 3, 5), 1).z());
        }
    }
}
