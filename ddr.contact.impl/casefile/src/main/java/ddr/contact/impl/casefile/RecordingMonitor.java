package ddr.contact.impl.casefile;

import ddr.contact.api.Monitor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Passes everything on, and keeps the warnings. */
final class RecordingMonitor implements Monitor {
    private final Monitor target;
    private final Set<String> warnings = new LinkedHashSet<>();

    RecordingMonitor(Monitor target) {
        this.target = target;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public void progress(String phase, double fraction, String detail) {
        target.progress(phase, fraction, detail);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
        target.warning(message);
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }
}
