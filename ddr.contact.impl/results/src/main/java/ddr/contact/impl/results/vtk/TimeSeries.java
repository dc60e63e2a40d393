package ddr.contact.impl.results.vtk;

import ddr.contact.api.solver.Step;
import ddr.contact.impl.results.format.Markup;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A {@code .vtu} file for each step, and the {@code .pvd} file that lists them.
 *
 * @param stem how their names start
 */
public record TimeSeries(String stem) {
    /** The files of the rock. */
    public static final TimeSeries ROCK = new TimeSeries("rock");

    /** The files of the fractures. */
    public static final TimeSeries FRACTURES = new TimeSeries("fractures");

    /** What stands after the entries of the list. */
    public static final String END = "</Collection>\n</VTKFile>\n";

    private static final int DIGITS = 4;

    /** Returns the name of the list. */
    public String indexName() {
        return stem + ".pvd";
    }

    /** Returns the name of the file of the step at an index; in names, steps count from 1. */
    public String stepName(int index) {
        String number = Integer.toString(index + 1);
        return stem + "_" + "0".repeat(Math.max(0, DIGITS - number.length())) + number + ".vtu";
    }

    /** Tells whether a name looks like that of a step's file. */
    public boolean isStepName(String name) {
        return name.startsWith(stem + "_") && name.endsWith(".vtu");
    }

    /** Writes the list of the steps whose indices pass a test. */
    public void writeIndex(List<Step> steps, IntPredicate listed, OutputStream out) throws IOException {
        writeStart(out);
        for (int i = 0; i < steps.size(); i++) {
            if (listed.test(i)) {
                Markup.print(out, entry(i, steps.get(i).time()));
            }
        }
        Markup.print(out, END);
    }

    /** Writes what stands before the entries of the list. */
    public void writeStart(OutputStream out) throws IOException {
        VtuStream.startFile(out, indexName(), "Collection");
    }

    /** Returns one entry of the list. */
    public String entry(int index, double time) {
        return "<DataSet timestep=\"" + time + "\" part=\"0\" file=\"" + stepName(index) + "\"/>\n";
    }
}
