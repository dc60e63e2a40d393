package ddr.contact.api.solver;

/** A step's pore pressure in each cell, and all that its flow needs to go on. Both are empty without flow. */
record FlowValues(double[] porePressures, double[] state) {
    static final FlowValues NONE = new FlowValues(new double[0], new double[0]);
}
