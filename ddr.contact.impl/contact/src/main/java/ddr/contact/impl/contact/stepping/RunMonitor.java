package ddr.contact.impl.contact.stepping;

import ddr.contact.api.CancelledException;
import ddr.contact.api.Monitor;
import ddr.contact.api.model.FractureLaw;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Keeps each warning and passes it on once, and cancels when a law in use is withdrawn. */
final class RunMonitor implements Monitor {
    private final Monitor target;
    private final Supplier<List<FractureLaw>> installed;
    private final Set<String> warnings = new LinkedHashSet<>();
    private volatile List<FractureLaw> inUse = List.of();

    RunMonitor(Monitor target, Supplier<List<FractureLaw>> installed) {
        this.target = target;
        this.installed = installed;
    }

    void depend(List<FractureLaw> laws) {
        inUse = laws;
    }

    Set<String> warnings() {
        return warnings;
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
        return target.isCancelled();
    }

    @Override
    public void checkCancelled() {
        Monitor.super.checkCancelled();
        if (!installed.get().containsAll(inUse)) {
            throw new CancelledException(
                    "Cancelled: the bundle of a fracture law was stopped or updated. Solve again once it is back.");
        }
    }
}
