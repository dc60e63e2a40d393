package ddr.contact.impl.accuracy;

import ddr.contact.api.Monitor;

/** Puts the number of the mesh  before all progress. Warnings are left to the last solution, which holds its own. */
record LevelMonitor(Monitor target, String heading) implements Monitor {
    @Override
    public void progress(String phase, double fraction, String detail) {
        target.progress(heading, fraction, phase + (detail.isEmpty() ? "" : ", " + detail));
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }
}
