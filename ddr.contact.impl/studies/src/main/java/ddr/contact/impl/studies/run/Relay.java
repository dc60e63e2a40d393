package ddr.contact.impl.studies.run;

import ddr.contact.api.Monitor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Stands between the runs and the caller's monitor, which only the caller's thread may talk to. It drops the runs' own progress. */
public final class Relay implements Monitor {
    /** Warnings quote numbers, so each run may have its own. */
    private static final int MOST_WARNINGS = 10;

    private final Monitor target;
    private final BooleanSupplier stopped;
    private final Set<String> warnings = new LinkedHashSet<>();
    private int passedOn;

    public Relay(Monitor target, BooleanSupplier stopped) {
        this.target = target;
        this.stopped = stopped;
    }

    @Override
    public synchronized void warning(String message) {
        warnings.add(
                warnings.size() < MOST_WARNINGS || warnings.contains(message)
                        ? message
                        : "The runs gave further warnings. Solve one alone to see its own.");
    }

    @Override
    public boolean isCancelled() {
        return stopped.getAsBoolean() || target.isCancelled();
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** To be called from the caller's thread. */
    public void report(double fraction, String detail) {
        List<String> all = warnings();
        all.subList(passedOn, all.size()).forEach(target::warning);
        passedOn = all.size();
        target.progress("study", fraction, detail);
    }
}
