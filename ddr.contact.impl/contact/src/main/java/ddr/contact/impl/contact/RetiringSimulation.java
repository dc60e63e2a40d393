package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import java.util.List;

/** A simulation that ends with a clear message once a bundle behind its solver has gone. */
record RetiringSimulation(Simulation delegate, RetiringSolver owner) implements Simulation {
    @Override
    public Solution outline() {
        return owner.guarded(solver -> delegate.outline());
    }

    @Override
    public Step attempt(double time, Pressures pressures) {
        return owner.guarded(solver -> delegate.attempt(time, pressures));
    }

    @Override
    public Step attempt(double time, Pressures pressures, double reduction) {
        return owner.guarded(solver -> delegate.attempt(time, pressures, reduction));
    }

    @Override
    public Step step() {
        return owner.guarded(solver -> delegate.step());
    }

    @Override
    public double[] volumeStrains() {
        return owner.guarded(solver -> delegate.volumeStrains());
    }

    @Override
    public void suggest(List<FaceResult> faces) {
        run(() -> delegate.suggest(faces));
    }

    @Override
    public PiecewisePolynomial response(List<Vector3> tractions, List<Vector3> jumps) {
        return owner.guarded(solver -> delegate.response(tractions, jumps));
    }

    @Override
    public void commit() {
        run(delegate::commit);
    }

    @Override
    public void rollBack() {
        run(delegate::rollBack);
    }

    @Override
    public void restart(Problem problem) {
        run(() -> delegate.restart(problem));
    }

    @Override
    public void restore(Step step, Pressures pressures) {
        run(() -> delegate.restore(step, pressures));
    }

    @Override
    public void close() {
        delegate.close();
    }

    private void run(Runnable call) {
        owner.guarded(solver -> {
            call.run();
            return solver;
        });
    }
}
