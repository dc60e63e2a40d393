package ddr.contact.api.discretisation;

import ddr.contact.api.InputException;
import ddr.contact.api.model.Elasticity;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A scheme's computations on one cell at a time, for one thread. Local vectors have three entries for each of the cell's n nodes,
 * shared ones first, at {@code 3 * localNode + axis}. The caller owns every array, and it may be longer than needed.
 *
 * <p>Polynomials are written as {@link PiecewisePolynomial} stores them, with the scheme's order as their degree.
 */
@ConsumerType
public interface CellKernel {
    /** Chooses the cell for the calls that follow. It should be cheap: build operators when they are first needed. */
    void select(int cell);

    /** Writes the whole symmetric stiffness matrix, stabilisation included, by rows of length 3n. */
    void stiffness(double shear, double lame, double[] matrix);

    /**
     * As {@link #stiffness(double, double, double[])}, for any rock.
     *
     * @throws InputException by default, if the rock is not isotropic
     */
    default void stiffness(Elasticity rock, double[] matrix) {
        if (!rock.isIsotropic()) {
            throw new InputException(
                    "This scheme knows only isotropic rock. Use another, or remove the axis and the axial moduli.");
        }
        stiffness(rock.shear(), rock.lame(), matrix);
    }

    /** Adds the work of a force per volume. */
    void addBodyForce(VectorField force, double time, LoadRule rule, double[] load);

    /**
     * Adds the load of a given stress: minus the integral of the stress against the gradient of the test function. On a fracture
     * face only the stress's mean traction should act, since a constant contact traction can balance no more.
     */
    void addStress(StressField stress, double time, double[] load);

    /**
     * Returns the mean of a given stress over the cell, as {@link #addStress} integrates it. By default there is none, and the value at
     * the barycentre serves.
     */
    default Optional<Stress> meanStress(StressField stress, double time) {
        return Optional.empty();
    }

    /** Adds the work of a force per area on one of the cell's boundary faces. */
    void addTraction(int face, VectorField traction, double time, double[] load);

    /** Writes a field's value for each of {@link DiscreteSpace#boundaryNodes} of one of the cell's faces, one number a node. */
    void boundaryValues(int face, ScalarField field, double time, double[] values);

    /** Writes the mean displacement gradient: the derivative of component i along axis j at {@code 3 * i + j}. */
    void meanGradient(double[] displacement, double[] gradient);

    /** Writes the reconstructed displacement, as a polynomial about the cell's barycentre. */
    void reconstruct(double[] displacement, double[] coefficients);

    /**
     * Writes the displacement on one of the cell's faces, as a polynomial about the face's barycentre. The jump across a fracture is
     * that of the + cell minus that of the other.
     */
    void trace(int face, double[] displacement, double[] coefficients);
}
