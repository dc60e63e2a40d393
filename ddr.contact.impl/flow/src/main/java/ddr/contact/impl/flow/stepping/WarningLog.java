package ddr.contact.impl.flow.stepping;

import ddr.contact.api.Monitor;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Keeps each warning and passes it on once, and cancels when the bundle stops. */
public final class WarningLog implements Monitor {
    private final Monitor target;
    private final BooleanSupplier stopped;
    private final Set<String> warnings = new LinkedHashSet<>();

    public WarningLog(Monitor target, BooleanSupplier stopped) {
        this.target = target;
        this.stopped = stopped;
    }

    /** Returns a monitor for contact, whose own progress through each sub-step would only flicker. */
    public Monitor forContact() {
        return new Monitor() {
            @Override
            public void progress(String phase, double fraction, String detail) {
                if (!phase.equals("solve")) {
                    target.progress(phase, fraction, detail);
                }
            }

            @Override
            public void warning(String message) {
                target.warning(message);
            }

            @Override
            public boolean isCancelled() {
                return WarningLog.this.isCancelled();
            }
        };
    }

    Set<String> warnings() {
        return warnings;
    }

    void clear() {
        warnings.clear();
    }

    @Override
    public void progress(String phase, double fraction, String detail) {
        target.progress(phase, fraction, detail);
    }

    @Override
    public void warning(String message) {
        if (warnings.add(message)) {
            target.warning(message);
        }
    }

    @Override
    public boolean isCancelled() {
        return stopped.getAsBoolean() || target.isCancelled();
    }
}
