package ddr.contact.impl.flow.stepping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Anderson's acceleration of a fixed-point iteration: the next guess mixes the last results so that their misfits cancel best. */
final class Anderson {
    private static final int DEPTH = 20;
    /** A change of misfit that leaves the span of the later ones by less than this share adds nothing but noise. */
    private static final double DEPENDENT = 1e-6;

    /** From the latest to the earliest. */
    private final Deque<Change> changes = new ArrayDeque<>();

    private @Nullable Change last;

    private record Change(double[] misfit, double[] result) {}

    double[] next(double[] guess, double[] result) {
        double[] misfit = NodeValues.minus(result, guess);
        if (last != null) {
            changes.addFirst(new Change(NodeValues.minus(misfit, last.misfit), NodeValues.minus(result, last.result)));
        }
        if (changes.size() > DEPTH) {
            changes.removeLast();
        }
        last = new Change(misfit, result);
        double[] mixed = result.clone();
        double[] left = misfit.clone();
        List<Change> basis = new ArrayList<>();
        for (Change change : changes) {
            Change own = new Change(change.misfit.clone(), change.result.clone());
            basis.forEach(other -> project(other, own.misfit, own.result));
            if (NodeValues.dot(own.misfit, own.misfit)
                    > DEPENDENT * DEPENDENT * NodeValues.dot(change.misfit, change.misfit)) {
                basis.add(own);
                project(own, left, mixed);
            }
        }
        return mixed;
    }

    /** Takes a change's direction out of a misfit, and the same multiple of it out of a result. */
    private static void project(Change change, double[] misfit, double[] result) {
        double factor = NodeValues.dot(change.misfit, misfit) / NodeValues.dot(change.misfit, change.misfit);
        for (int i = 0; i < misfit.length; i++) {
            misfit[i] -= factor * change.misfit[i];
            result[i] -= factor * change.result[i];
        }
    }
}
