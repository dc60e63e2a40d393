package ddr.contact.impl.polytope;

/**
 * Forms the stiffness of isotropic elasticity from a scalar gradient and a scalar stabilisation, which act alike on the three
 * components of the displacement.
 */
public final class ElasticMatrix {
    private final int modes;
    private final double[] products = new double[9];

    /** Prepares for gradients that are combinations of this many L&sup2;-orthogonal functions of mean square 1. */
    public ElasticMatrix(int modes) {
        this.modes = modes;
    }

    /**
     * Writes the whole matrix, by rows.
     *
     * @param gradients the triple {@code node * modes + mode} is that mode's part of the gradient of the node's basis function
     * @param shear the shear modulus times the cell's volume
     * @param lame the Lam&eacute; coefficient times the cell's volume
     * @param stabilisation the weighted scalar matrix, by rows; only its lower triangle is read
     */
    public void write(
            int nodes, double[] gradients, double shear, double lame, double[] stabilisation, double[] matrix) {
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j <= i; j++) {
                multiply(gradients, i, j);
                double diagonal = shear * (products[0] + products[4] + products[8]) + stabilisation[i * nodes + j];
                writeBlocks(3 * nodes, 3 * i, 3 * j, shear, lame, diagonal, matrix);
            }
        }
    }

    private void multiply(double[] gradients, int i, int j) {
        for (int a = 0; a < 3; a++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int mode = 0; mode < modes; mode++) {
                double factor = gradients[3 * (i * modes + mode) + a];
                int at = 3 * (j * modes + mode);
                x += factor * gradients[at];
                y += factor * gradients[at + 1];
                z += factor * gradients[at + 2];
            }
            Triples.set(x, y, z, products, a);
        }
    }

    private void writeBlocks(
            int size, int row, int column, double shear, double lame, double diagonal, double[] matrix) {
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                double entry = lame * products[3 * a + b] + shear * products[3 * b + a] + (a == b ? diagonal : 0);
                matrix[(row + a) * size + column + b] = entry;
                matrix[(column + b) * size + row + a] = entry;
            }
        }
    }
}
