package ddr.contact.impl.contact.stepping;

/**
 * How long to try before turning to the next remedy.
 *
 * @param newton iterations without a clear gain before Newton's method gives way to relaxation
 * @param relaxation iterations without a clear gain before the load step is cut in two
 * @param cuts how often one load step may be cut
 */
public record IterationLimits(int newton, int relaxation, int cuts) {
    public static final IterationLimits DEFAULT = new IterationLimits(20, 150, 6);
}
