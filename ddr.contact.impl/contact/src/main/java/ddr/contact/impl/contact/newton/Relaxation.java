package ddr.contact.impl.contact.newton;

import ddr.contact.impl.contact.support.Stability;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * The safeguard for when Newton's method cycles: the fractures creep towards equilibrium against a viscous drag, which is lowered as
 * long as the damped equations stay easy. With enough drag the faces decouple and Newton's method converges for any friction. Under
 * Tresca friction this is the proximal point method, which lowers the energy at every step and so cannot cycle. A block that nothing
 * can hold shows itself by creeping at a steady speed.
 */
public final class Relaxation {
    private static final double FIRST_VISCOSITY = 0.1;
    private static final double LEAST_VISCOSITY = 1e-7;
    private static final double MOST_VISCOSITY = 1e8;
    private static final int ITERATIONS_PER_CREEP = 6;

    /** In units of the time that one face takes to relax: whatever is held comes to rest in far less. */
    private static final double ENDLESS = 1e6;

    /** Cohesion follows only a state that has all but stopped creeping. */
    private static final double SETTLED = 1e-5;

    private final Equations equations;
    private final Newton newton;
    private final Function<double[], Optional<Stability.Runaway>> runaways;
    private final ConvergenceLog log;

    /** Takes what tells from a change of the displacement whether it is a block running away. */
    public Relaxation(
            Equations equations,
            Newton newton,
            ConvergenceLog log,
            Function<double[], Optional<Stability.Runaway>> runaways) {
        this.log = log;
        this.equations = equations;
        this.newton = newton;
        this.runaways = runaways;
    }

    /** Creeps from the current displacement, and gives up after {@code patience} iterations that do not halve the residual. */
    public Attempt solve(int patience) {
        double viscosity = FIRST_VISCOSITY;
        double record = Double.POSITIVE_INFINITY;
        int recordIteration = log.iterations();
        double timeSinceRecord = 0;
        int chances = 2;
        while (log.iterations() - recordIteration < patience && viscosity < MOST_VISCOSITY) {
            double[] start = equations.displacement();
            int before = log.iterations();
            equations.damp(viscosity);
            if (!newton.solveDamped(ITERATIONS_PER_CREEP)) {
                equations.restore(start);
                newton.forget();
                viscosity *= 5;
                continue;
            }
            equations.damp(0);
            Residual undamped = newton.residual();
            // Wild iterates may have cost a closed face its cohesion, so it gets that back before a block is said to
            // run away.
            boolean lastChance = timeSinceRecord + 1 / viscosity > ENDLESS && chances-- > 0;
            if (lastChance) {
                equations.cohesion().forgive();
            }
            Residual residual = (lastChance || undamped.relative() <= SETTLED || newton.isSolved(undamped))
                    ? newton.withCohesion(undamped)
                    : undamped;
            log.revise(residual);
            if (newton.isSolved(residual)) {
                return Attempt.SOLVED;
            }
            timeSinceRecord += 1 / viscosity;
            boolean otherEquations = residual.norm() != undamped.norm();
            if (otherEquations || residual.norm() < record / 2) {
                record = otherEquations ? Double.POSITIVE_INFINITY : residual.norm();
                recordIteration = log.iterations();
                timeSinceRecord = 0;
            }
            Optional<Stability.Runaway> runaway =
                    timeSinceRecord > ENDLESS ? runaways.apply(driftSince(start)) : Optional.empty();
            if (runaway.isPresent()) {
                return new Attempt(false, runaway);
            }
            viscosity = Math.max(LEAST_VISCOSITY, viscosity / (log.iterations() - before <= 2 ? 8 : 2));
        }
        return Attempt.STALLED;
    }

    private double[] driftSince(double[] start) {
        double[] before = equations.space().expand(equations.loads(), start);
        double[] drift = equations.space().expand(equations.loads(), equations.displacement());
        Arrays.setAll(drift, i -> drift[i] - before[i]);
        return drift;
    }

    /** How a load step ended: solved, with a block running away, or neither. */
    public record Attempt(boolean solved, Optional<Stability.Runaway> runaway) {
        public static final Attempt SOLVED = new Attempt(true, Optional.empty());
        static final Attempt STALLED = new Attempt(false, Optional.empty());
    }
}
