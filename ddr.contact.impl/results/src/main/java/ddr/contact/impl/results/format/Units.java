package ddr.contact.impl.results.format;

import ddr.contact.api.io.Case;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.text.Numerals;
import java.util.List;

/** Quantities in sentences. They get units only if the case says that it is in SI, and times only under flow, where they are real. */
record Units(boolean si, boolean realTime, List<Step> steps) {
    private static final double DAY = 86_400;

    static Units of(Run run) {
        Case source = run.source();
        return new Units(
                source != null && source.isInSiUnits(),
                source != null && source.problem().flow().isPresent(),
                run.solution().steps());
    }

    String length(double value) {
        return !si ? brief(value) : value < 1 ? brief(1e3 * value) + " mm" : brief(value) + " m";
    }

    String pressure(double value) {
        return si ? brief(value / 1e6) + " MPa" : brief(value);
    }

    String time(double value) {
        return "t = "
                + (!(si && realTime) || value == 0
                        ? Numerals.brief(value, 6)
                        : value > DAY ? Numerals.brief(value / DAY, 5) + " days" : Numerals.brief(value, 6) + " s");
    }

    /** Nothing, if there is one step alone. */
    String at(int step) {
        return steps.size() > 1 ? " at " + time(steps.get(step).time()) : "";
    }

    private static String brief(double value) {
        return Numerals.brief(value, 3);
    }
}
