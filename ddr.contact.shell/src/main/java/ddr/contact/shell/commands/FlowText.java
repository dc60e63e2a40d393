package ddr.contact.shell.commands;

import ddr.contact.api.solver.Step;
import ddr.contact.shell.cli.Numbers;
import ddr.contact.shell.cli.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The wells, probes and balance of fluid of a step, as tables. */
final class FlowText {
    private FlowText() {}

    static List<String> of(Step step) {
        List<String> parts = new ArrayList<>();
        Table probes = new Table("probe", "displacement x", "y", "z", "pressure");
        step.probes()
                .forEach((name, probe) -> probes.row(row(
                        name,
                        probe.displacement().x(),
                        probe.displacement().y(),
                        probe.displacement().z(),
                        probe.porePressure())));
        if (!step.probes().isEmpty()) {
            parts.add(probes.toString());
        }
        step.flow().ifPresent(flow -> {
            Table wells = new Table("well", "pressure", "rate", "volume");
            flow.wells().forEach((name, well) -> wells.row(row(name, well.pressure(), well.rate(), well.volume())));
            if (!flow.wells().isEmpty()) {
                parts.add(wells.toString());
            }
            parts.add("Fluid: " + Numbers.brief(flow.injected(), 5) + " injected, " + Numbers.brief(flow.stored(), 5)
                    + " stored, " + Numbers.brief(flow.drained(), 5) + " drained, and "
                    + Numbers.brief(flow.balanceError(), 1) + " unaccounted for.\n");
        });
        return parts;
    }

    private static List<String> row(String name, double... values) {
        return Stream.concat(Stream.of(name), Arrays.stream(values).mapToObj(Numbers::scientific))
                .toList();
    }
}
