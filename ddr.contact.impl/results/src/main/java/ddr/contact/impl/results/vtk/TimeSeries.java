package ddr.contact.impl.results.vtk;

import ddr.contact.api.solver.Step;
import ddr.contact.impl.results.format.Markup;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * A {@code .vtu} file for each step, and the {@code .pvd} file that lists them.
 *
 * @param stem how their names start
 */
public record TimeSeries(String stem) {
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

    /** Writes the list. */
    public void writeIndex(List<Step> steps, OutputStream out) throws IOException {
        VtuStream.startFile(out, indexName(), "Collection");
        for (int i = 0; i < steps.size(); i++) {
            Markup.print(
                    out, "<DataSet timestep=\"", steps.get(i).time(), "\" part=\"0\" file=\"", stepName(i), "\"/>\n");
        }
        Markup.print(out, "</Collection>\n</VTKFile>\n");
    }
}
