package ddr.contact.shell.verify;

import ddr.contact.shell.cli.Numbers;
import java.util.List;
import java.util.Map;

/** The result of a study, for people and for programs. */
interface StudyReport {
    String text();

    /** Returns one map for each line of results. A value is a number, a text, or a map of numbers. */
    List<Map<String, Object>> rows();

    LogLogPlot plot();

    /** Returns an order of convergence or growth, which the first line of a table lacks. */
    static String order(double value) {
        return Double.isFinite(value) ? Numbers.fixed(value, 2) : "-";
    }

    /** Returns the size of a mesh, which is whole for the built-in families. */
    static Number size(double value) {
        return value == Math.rint(value) ? (Number) Math.round(value) : (Number) value;
    }
}
