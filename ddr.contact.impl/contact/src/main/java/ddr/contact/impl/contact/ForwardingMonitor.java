package ddr.contact.impl.contact;

import ddr.contact.api.Monitor;

/** Passes everything on to another monitor. */
class ForwardingMonitor implements Monitor {
    private final Monitor target;

    ForwardingMonitor(Monitor target) {
        this.target = target;
    }

    @Override
    public void progress(String phase, double fraction, String detail) {
        target.progress(phase, fraction, detail);
    }

    @Override
    public void warning(String message) {
        target.warning(message);
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }
}
