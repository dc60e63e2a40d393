package ddr.contact.impl.contact.stepping;

import java.util.Optional;

/**
 * What came of trying to reach some loads in one go.
 *
 * @param state the solution, if there is one that can be trusted
 * @param share how far the step went beside what the laws can follow; at most 1 if there is a state
 * @param unstable for each face, how much it takes part in slip that would be unstable if the step were short; empty if there is none
 * @param runaway what to say of a block that nothing holds
 */
record Verdict(Optional<SolvedState> state, double share, double[] unstable, Optional<String> runaway) {
    static final Verdict STALLED = new Verdict(Optional.empty(), 0, new double[0], Optional.empty());

    static Verdict solved(SolvedState state, double share) {
        return new Verdict(Optional.of(state), share, new double[0], Optional.empty());
    }

    static Verdict tooLong(double share, double[] unstable) {
        return new Verdict(Optional.empty(), share, unstable, Optional.empty());
    }

    static Verdict runaway(String message) {
        return new Verdict(Optional.empty(), 0, new double[0], Optional.of(message));
    }
}
