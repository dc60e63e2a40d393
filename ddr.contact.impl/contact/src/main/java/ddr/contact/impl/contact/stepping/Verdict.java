package ddr.contact.impl.contact.stepping;

import java.util.Optional;

/** What came of trying to reach some loads in one go. */
sealed interface Verdict {
    /**
     * A solution that can be trusted.
     *
     * @param share how far the step went beside what the laws can follow; at most 1
     */
    record Solved(SolvedState state, double share) implements Verdict {}

    /**
     * A solution that the fractures may not reach continuously.
     *
     * @param share how far the step went beside what the laws can follow, or 0 if that was not the trouble
     * @param unstable for each face, how much it takes part in slip that would be unstable if the step were short; empty if there is none
     */
    record TooLong(double share, double[] unstable) implements Verdict {}

    /**
     * No solution was found, because a dilated joint lets down faster than it unloads.
     *
     * @param faces 1 for each face that does
     */
    record Collapsed(double[] faces) implements Verdict {}

    /**
     * No solution was found.
     *
     * @param weakens whether slip would cost some face strength
     * @param runaway what to say of a block that nothing holds
     */
    record Unsolved(boolean weakens, Optional<String> runaway) implements Verdict {}
}
