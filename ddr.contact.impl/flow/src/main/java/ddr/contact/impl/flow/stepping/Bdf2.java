package ddr.contact.impl.flow.stepping;

/**
 * One sub-step of variable-step BDF2 for a volume y with dy/dt = f: its gain is {@code memory} times the gain of the sub-step before, plus
 * {@code span} times f at the end.
 */
record Bdf2(double from, double to, double memory, double span) {
    /** Takes the length of the sub-step before, or 0 to start afresh, with Euler's backward step. */
    static Bdf2 of(double from, double to, double before) {
        double ratio = before > 0 ? (to - from) / before : 0;
        return new Bdf2(from, to, ratio * ratio / (1 + 2 * ratio), (to - from) * (1 + ratio) / (1 + 2 * ratio));
    }

    double gain(double gainBefore, double rate) {
        return memory * gainBefore + span * rate;
    }
}
