package ddr.contact.impl.casefile;

import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseEntry;
import ddr.contact.api.io.DataField;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.SolveOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A case that was read with no mistake. */
record ReadCase(
        Path file,
        String text,
        Path meshFile,
        Map<String, Double> parameters,
        Problem problem,
        Optional<String> scheme,
        SolveOptions options,
        OptionalDouble accuracy,
        boolean isInSiUnits,
        Map<String, List<CaseEntry>> declared,
        Map<String, DataField> data,
        List<String> warnings,
        Duration readTime,
        SharedParts shared)
        implements Case {
    @Override
    public List<CaseEntry> entries(String table) {
        return declared.getOrDefault(table, List.of());
    }

    @Override
    public String toString() {
        return "Case " + file;
    }
}
