package ddr.contact.impl.studies.run;

import ddr.contact.api.InputException;
import ddr.contact.api.model.Problem;
import ddr.contact.api.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs of a sweep, grouped by the parameters that change the mesh or the moduli. Those are found by changing one at a time. */
public final class MatrixGroups {
    /** So many refusals in a row are a mistake in the case or the sweep, and no rare sample. */
    private static final int TRIES = 20;

    private final Study study;
    private final RunPlan plan;
    private final Map<String, Double> reference;
    private final Problem problem;

    public MatrixGroups(Study study, RunPlan plan) {
        this.study = study;
        this.plan = plan;
        reference = spread().mapToObj(plan::values)
                .filter(values -> attempt(values).isPresent())
                .findFirst()
                .orElse(plan.values(0));
        problem = study.problem(reference);
    }

    /** Returns the problem of one run. */
    public Problem example() {
        return problem;
    }

    /** Returns the groups of one of several parts, without the runs that are done. A part holds as few matrices as can be. */
    public List<List<Integer>> ofPart(int part, int parts, IntPredicate done) {
        List<String> deciding =
                plan.parameters().stream().filter(this::changesMatrix).toList();
        Function<Integer, List<Double>> matrix =
                run -> deciding.stream().map(name -> plan.value(name, run)).toList();
        List<Integer> ordered = grouped(IntStream.range(0, plan.size()).boxed(), matrix).stream()
                .flatMap(List::stream)
                .toList();
        return grouped(
                ordered
                        .subList((int) ((part - 1L) * plan.size() / parts), (int) ((long) part * plan.size() / parts))
                        .stream()
                        .filter(run -> !done.test(run)),
                matrix);
    }

    private static List<List<Integer>> grouped(Stream<Integer> runs, Function<Integer, List<Double>> matrix) {
        return List.copyOf(runs.collect(Collectors.groupingBy(matrix, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private boolean changesMatrix(String parameter) {
        Problem before = study.problem(reference);
        return IntStream.range(0, plan.size())
                .mapToObj(run -> plan.value(parameter, run))
                .distinct()
                .filter(value -> !value.equals(reference.get(parameter)))
                .limit(TRIES)
                .map(value -> {
                    Map<String, Double> changed = new LinkedHashMap<>(reference);
                    changed.put(parameter, value);
                    return attempt(changed);
                })
                .flatMap(Optional::stream)
                .findFirst()
                .filter(other -> !other.mesh().equals(before.mesh())
                        || IntStream.range(0, other.mesh().cellCount())
                                .anyMatch(cell -> !other.elasticity(cell).equals(before.elasticity(cell))))
                .isPresent();
    }

    private IntStream spread() {
        return IntStream.rangeClosed(0, TRIES)
                .map(k -> (int) ((plan.size() - 1L) * k / TRIES))
                .distinct();
    }

    private Optional<Problem> attempt(Map<String, Double> values) {
        try {
            return Optional.of(study.problem(values));
        } catch (InputException refusal) {
            return Optional.empty();
        }
    }
}
