package ddr.contact.impl.petsc.rank;

import ddr.contact.impl.petsc.wire.Received;

/** The condition of a node, as four blocks: its projector F, F (I + T), what is added to its diagonal, and how it follows a coarse motion. */
record NodeBlocks(double[] free, double[] projection, double[] addend, double[] following) {
    static final int BLOCK = 9;

    static NodeBlocks read(Received message) {
        return new NodeBlocks(message.reals(), message.reals(), message.reals(), message.reals());
    }

    static double[] product(double[] a, double[] b) {
        double[] product = new double[BLOCK];
        for (int k = 0; k < BLOCK; k++) {
            int row = k - k % 3;
            product[k] = a[row] * b[k % 3] + a[row + 1] * b[3 + k % 3] + a[row + 2] * b[6 + k % 3];
        }
        return product;
    }
}
