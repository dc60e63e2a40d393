package ddr.contact.impl.results.format;

import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The most that one fracture does on any face in any step. Each peak is the first of its height. */
final class Extremes {
    static final String PRESSURE_TO_SLIP = "pressure_to_slip";

    /** A face that is open is free to slip. It counts as slipping once it slides by this share of the widest opening. */
    private static final double SLIDING = 0.2;

    /** A later step must beat a peak by more than rounding. */
    private static final double CLEARLY = 1 + 1e-6;

    record Peak(double value, int step) {}

    final String name;
    Peak slip = new Peak(0, 0);
    Peak opening = new Peak(0, 0);
    Peak margin = new Peak(Double.POSITIVE_INFINITY, 0);
    double meanSlip;
    int firstSlip = -1;
    private final int[] faces;

    private Extremes(String name, Group group, SplitMesh split) {
        this.name = Words.printable(name);
        faces = IntStream.range(0, group.size())
                .map(k -> split.fractureIndex(group.member(k)))
                .toArray();
    }

    /** Goes through the steps once, since they may be on disk. */
    static List<Extremes> of(Solution solution) {
        Map<String, Extremes> all = new LinkedHashMap<>();
        solution.fractures().forEach((name, group) -> all.put(name, new Extremes(name, group, solution.split())));
        for (int index = 0; index < solution.steps().size(); index++) {
            Step step = solution.steps().get(index);
            List<FaceResult> results = step.faces();
            for (Map.Entry<String, FractureSummary> fracture : step.fractures().entrySet()) {
                Objects.requireNonNull(all.get(fracture.getKey())).add(step, index, results, fracture.getValue());
            }
        }
        return solution.steps().isEmpty() ? List.of() : List.copyOf(all.values());
    }

    boolean slips() {
        return firstSlip >= 0;
    }

    private void add(Step step, int index, List<FaceResult> results, FractureSummary means) {
        double furthest = 0;
        double widest = 0;
        boolean slides = false;
        for (int face : faces) {
            FaceResult result = results.get(face);
            furthest = Math.max(furthest, result.slip());
            widest = Math.max(widest, result.state().isOpen() ? result.opening() : 0);
            slides |= result.state() == ContactState.CLOSED_SLIP;
            double pressure = step.faceField(PRESSURE_TO_SLIP, face);
            margin = CLEARLY * pressure < margin.value ? new Peak(pressure, index) : margin;
        }
        if (firstSlip < 0 && (slides || (means.hasSlipped() && furthest > SLIDING * widest))) {
            firstSlip = index;
        }
        if (furthest > CLEARLY * slip.value) {
            slip = new Peak(furthest, index);
            meanSlip = means.slip();
        }
        slip = slip.step < firstSlip ? new Peak(slip.value, firstSlip) : slip;
        opening = widest > CLEARLY * opening.value ? new Peak(widest, index) : opening;
    }
}
