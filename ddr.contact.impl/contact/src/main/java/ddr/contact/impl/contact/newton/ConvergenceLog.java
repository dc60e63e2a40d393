package ddr.contact.impl.contact.newton;

import ddr.contact.api.Monitor;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.linear.LinearSystem;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.Collections;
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
    private LinearMethod method;

    /** Takes the problem's times, among which this step's need not be, and the linear method used last. */
    public ConvergenceLog(Monitor monitor, List<Double> times, double time, double tolerance, LinearMethod method) {
        this.monitor = monitor;
        this.tolerance = tolerance;
        this.method = method;
        int place = Collections.binarySearch(times, time);
        label = (place >= 0 ? "step " + (place + 1) + "/" + times.size() : "t = " + Phrases.number(time)) + ", Newton ";
        fractionBefore = (place >= 0 ? place : -place - 1) / (double) times.size();
        fractionOfStep = place >= 0 ? 1.0 / times.size() : 0;
    }

    public int iterations() {
        return Math.max(0, residuals.size() - 1);
    }

    public List<Double> residuals() {
        return residuals;
    }

    public int linearIterations() {
        return linearIterations;
    }

    /** The linear method last used. */
    public LinearMethod method() {
        return method;
    }

    void start(Residual residual) {
        if (residuals.isEmpty()) {
            add(residual);
        }
    }

    void iterated(Residual residual, LinearSystem.Outcome outcome) {
        solved(outcome);
        add(residual);
    }

    void solved(LinearSystem.Outcome outcome) {
        linearIterations += outcome.iterations();
        method = outcome.method();
    }

    /** Replaces the last residual by one that was reached without a linear solve. */
    void revise(Residual residual) {
        residuals.set(iterations(), residual.relative());
    }

    private void add(Residual residual) {
        monitor.checkCancelled();
        residuals.add(residual.relative());
        double done = Math.max(0, Math.min(1, Math.log(residual.relative()) / Math.log(tolerance)));
        monitor.progress(
                "solve",
                fractionBefore + fractionOfStep * done,
                label + iterations() + ", residual " + String.format(Locale.ROOT, "%.1e", residual.relative()));
    }
}
