package ddr.contact.impl.contact.newton;

import ddr.contact.api.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Counts the work of one load step, and reports it as it goes. */
public final class ConvergenceLog {
    private final Monitor monitor;
    private final String label;
    private final double fractionBefore;
    private final double fractionOfStep;
    private final double tolerance;
    private final List<Double> residuals = new ArrayList<>();
    private int linearIterations;

    public ConvergenceLog(Monitor monitor, int step, int steps, double tolerance) {
        this.monitor = monitor;
        this.tolerance = tolerance;
        label = "step " + (step + 1) + "/" + steps + ", Newton ";
        fractionBefore = step / (double) steps;
        fractionOfStep = 1.0 / steps;
    }

    void start(Residual residual) {
        if (residuals.isEmpty()) {
            iterated(residual, 0);
        }
    }

    void iterated(Residual residual, int linear) {
        monitor.checkCancelled();
        residuals.add(residual.relative());
        linearIterations += linear;
        double done = Math.max(0, Math.min(1, Math.log(residual.relative()) / Math.log(tolerance)));
        monitor.progress(
                "solve",
                fractionBefore + fractionOfStep * done,
                label + iterations() + ", residual " + String.format(Locale.ROOT, "%.1e", residual.relative()));
    }

    /** Replaces the last residual by that of the same displacement under other equations. */
    void revise(Residual residual) {
        residuals.set(iterations(), residual.relative());
    }

    public int iterations() {
        return residuals.size() - 1;
    }

    public List<Double> residuals() {
        return residuals;
    }

    public int linearIterations() {
        return linearIterations;
    }
}
