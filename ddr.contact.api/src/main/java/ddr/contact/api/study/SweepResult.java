package ddr.contact.api.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the runs of a sweep say.
 *
 * @param runs those that have ended, failed ones included
 * @param failed those that stopped before their last step
 * @param missing those that other parts have still to solve
 * @param fractures by name; empty while runs are missing
 */
public record SweepResult(int runs, int failed, int missing, Map<String, Odds> fractures) {
    /** Copies the map. */
    public SweepResult {
        fractures = Collections.unmodifiableMap(new LinkedHashMap<>(fractures));
    }

    /**
     * How likely one fracture is to slip. A run that failed before it slipped leaves that open, and widens the interval both ways.
     *
     * @param probability the share of the runs that tell in which it slips; NaN if none tells
     * @param low the lower end of Wilson's 95 % interval
     * @param high its upper end
     * @param importance by parameter, the most important first: the share of the variance in the rank of the outcome that it explains alone
     */
    public record Odds(double probability, double low, double high, Map<String, Double> importance) {
        /** Copies the map. */
        public Odds {
            importance = Collections.unmodifiableMap(new LinkedHashMap<>(importance));
        }
    }
}
