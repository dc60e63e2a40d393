package ddr.contact.impl.scheme.ddr;

/**
 * How the weights of the stabilisation depart from the paper's.
 *
 * @param least the least weight of an edge or a face, as a share of a vertex's
 * @param mostNodes a cell with more nodes shares the weight of so many among them
 */
record Weights(double least, int mostNodes) {
    static final Weights PUBLISHED = new Weights(0, Integer.MAX_VALUE);

    /**
     * The paper's weights hardly hold the short edges of a slender cell, whose error then changes its sign and ceases to fall. And they
     * stiffen a cell with each hanging node, so none weighs more than a prism.
     */
    static final Weights FOR_CUT_CELLS = new Weights(1.0 / 3, 21);
}
