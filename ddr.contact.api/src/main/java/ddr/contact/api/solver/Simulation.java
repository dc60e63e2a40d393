package ddr.contact.api.solver;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.model.Problem;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A problem with its matrix, solved one time after another. Friction refers to the last <em>committed</em> step, so a time can be
 * tried again and again, as a coupling with flow needs. It belongs to the thread that opened it, and holds threads and memory until
 * it is closed. Any method but {@code close} may throw {@link CancelledException}; the committed step is then unchanged.
 */
@ProviderType
public interface Simulation extends AutoCloseable {
    /** Returns what is known apart from the steps, which are the caller's to keep: the split mesh, warnings and times taken so far. */
    Solution outline();

    /**
     * Solves from the committed step to a time, in place of any attempt that was not committed. The first attempt assembles.
     *
     * @param time not before that of the committed step; it need not be one of the problem's times
     * @return the fractures alone, with neither rock nor reactions, which can cost more than the solve
     * @throws InputException if a value is out of range, or the pressures do not fit the mesh
     * @throws NoSolutionException if there is none; the simulation is then rolled back, and can go on
     */
    Step attempt(double time, Pressures pressures);

    /** As {@link #attempt(double, Pressures)}, but it may stop once the residual of its first guess has fallen by a factor, as a coupling can afford. */
    default Step attempt(double time, Pressures pressures, double reduction) {
        return attempt(time, pressures);
    }

    /** Solves to a time with the problem's own pressures. */
    default Step attempt(double time) {
        return attempt(time, Pressures.NONE);
    }

    /**
     * Lets the next attempt start from a guess at each fracture face, such as the solution on a coarser mesh. It saves iterations.
     *
     * @throws InputException unless there is one for each face
     */
    void suggest(List<FaceResult> faces);

    /** Returns the last attempt whole, or the committed step if there is no attempt since. */
    Step step();

    /** Returns the mean of the trace of the strain in each cell, for the same step as {@link #step}. */
    double[] volumeStrains();

    /**
     * Returns how the displacement of the last attempt would change under small further loads, to two or three digits, if each face stayed
     * open, sliding or stuck. That is the dual solution of an estimate of the error.
     *
     * @param tractions for each fracture face, one that drives its jump
     * @param jumps for each, one that is added where the face is held
     * @throws InputException unless there is one of each for each face
     * @throws IllegalStateException if there is no attempt since the committed step
     * @throws UnsupportedOperationException if there is flow
     */
    PiecewisePolynomial response(List<Vector3> tractions, List<Vector3> jumps);

    /** Accepts the last attempt: slip and the state of the laws count from it. */
    void commit();

    /** Forgets the attempt since the committed step, if there is one. */
    void rollBack();

    /**
     * Goes back to the unloaded start with other loads, laws and times, on the same matrix.
     *
     * @throws InputException unless the mesh is the same object, and the moduli, fracture faces and held directions are the same
     */
    void restart(Problem problem);

    /**
     * Makes a step of the same problem the committed one, be it of this simulation or of another. Its fractures are all it needs.
     *
     * @param pressures those with which it was solved
     */
    void restore(Step step, Pressures pressures);

    /** Ends the threads and frees the matrix. */
    @Override
    void close();
}
