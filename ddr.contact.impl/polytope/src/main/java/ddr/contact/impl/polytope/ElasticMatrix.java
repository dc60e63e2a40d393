package ddr.contact.impl.polytope;

import org.jspecify.annotations.Nullable;

/**
 * Forms the stiffness of elasticity from a scalar gradient and a scalar stabilisation, which act alike on the three
 * components of the displacement.
 */
public final class ElasticMatrix {
    private final int modes;
    private final double[] block = new double[9];
    private final double[] product = new double[9];

    /** Gives the mean of the tensor product of two nodes' gradients, by rows. */
    public interface Products {
        /** Writes that of nodes i and j. */
        void write(int i, int j, double[] product);
    }

    /** Prepares for gradients that are combinations of this many L&sup2;-orthogonal functions of mean square 1. */
    public ElasticMatrix(int modes) {
        this.modes = modes;
    }

    /**
     * Writes the whole matrix, by rows.
     *
     * @param gradients the triple {@code node * modes + mode} is that mode's part of the gradient of the node's basis function
     * @param tensor the elastic tensor, or null for isotropic rock with the two moduli
     * @param stabilisation the weighted scalar matrix, by rows; only its lower triangle is read
     */
    public void write(
            int nodes,
            double[] gradients,
            double shear,
            double lame,
            double @Nullable [] tensor,
            double volume,
            double[] stabilisation,
            double[] matrix) {

        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j <= i; j++) {
                multiply(gradients, 3 * modes * i, 3 * modes * j);
                applyRock(shear, lame, tensor, volume, stabilisation[i * nodes + j]);
                place(nodes, i, j, matrix);
            }
        }
    }

    /** Writes the whole matrix of functions that need no stabilisation. */
    public void write(
            int nodes,
            Products products,
            double shear,
            double lame,
            double @Nullable [] tensor,
            double volume,
            double[] matrix) {
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j <= i; j++) {
                products.write(i, j, block);
                applyRock(shear, lame, tensor, volume, 0);
                place(nodes, i, j, matrix);
            }
        }
    }

    private void applyRock(double shear, double lame, double @Nullable [] tensor, double volume, double stabilisation) {
        if (tensor == null) {
            applyHooke(shear * volume, lame * volume, stabilisation);
        } else {
            applyTensor(tensor, volume, stabilisation);
        }
    }

    private void place(int nodes, int i, int j, double[] matrix) {
        copyBlock(matrix, 9 * nodes * j + 3 * i, 1, 3 * nodes);
        copyBlock(matrix, 9 * nodes * i + 3 * j, 3 * nodes, 1);
    }

    /** Leaves in the block the mean of the tensor product of two gradients. This is the hot loop, so its sums stay in registers. */
    private void multiply(double[] gradients, int left, int right) {
        double xx = 0;
        double xy = 0;
        double xz = 0;
        double yx = 0;
        double yy = 0;
        double yz = 0;
        double zx = 0;
        double zy = 0;
        double zz = 0;
        for (int at = 0; at < 3 * modes; at += 3) {
            double x = gradients[right + at];
            double y = gradients[right + at + 1];
            double z = gradients[right + at + 2];
            xx += gradients[left + at] * x;
            xy += gradients[left + at] * y;
            xz += gradients[left + at] * z;
            yx += gradients[left + at + 1] * x;
            yy += gradients[left + at + 1] * y;
            yz += gradients[left + at + 1] * z;
            zx += gradients[left + at + 2] * x;
            zy += gradients[left + at + 2] * y;
            zz += gradients[left + at + 2] * z;
        }
        Triples.set(xx, xy, xz, block, 0);
        Triples.set(yx, yy, yz, block, 1);
        Triples.set(zx, zy, zz, block, 2);
    }

    /** Turns the product P into L P + G (transposed P + trace of P) + the stabilisation. */
    private void applyHooke(double shear, double lame, double stabilisation) {
        double diagonal = shear * (block[0] + block[4] + block[8]) + stabilisation;
        block[0] = (lame + shear) * block[0] + diagonal;
        block[4] = (lame + shear) * block[4] + diagonal;
        block[8] = (lame + shear) * block[8] + diagonal;
        mix(1, 3, shear, lame);
        mix(2, 6, shear, lame);
        mix(5, 7, shear, lame);
    }

    private void applyTensor(double[] tensor, double volume, double stabilisation) {
        System.arraycopy(block, 0, product, 0, product.length);
        for (int ik = 0; ik < block.length; ik++) {
            double sum = 0;
            for (int jl = 0; jl < product.length; jl++) {
                sum += tensor[27 * (ik / 3) + 9 * (jl / 3) + 3 * (ik % 3) + jl % 3] * product[jl];
            }
            block[ik] = volume * sum + (ik % 4 == 0 ? stabilisation : 0);
        }
    }

    private void mix(int upper, int lower, double shear, double lame) {
        double above = block[upper];
        block[upper] = lame * above + shear * block[lower];
        block[lower] = lame * block[lower] + shear * above;
    }

    private void copyBlock(double[] matrix, int corner, int rowStride, int columnStride) {
        for (int row = 0; row < 3; row++) {
            int at = corner + row * rowStride;
            matrix[at] = block[3 * row];
            matrix[at + columnStride] = block[3 * row + 1];
            matrix[at + 2 * columnStride] = block[3 * row + 2];
        }
    }
}
