package ddr.contact.impl.polytope;

import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Elasticity;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a scheme's mean displacements on a cell and its faces alone: the mean gradient and every uniform load, in closed
 * form. A scheme adds how it tests a load that varies.
 */
public abstract class PolytopalKernel implements CellKernel {
    private final SplitMesh split;
    private final Polyhedron polyhedron;
    private final ForceMoments forces = new ForceMoments();
    private final LinearStress stress = new LinearStress();
    private final double[] vector = new double[3];
    private final double[] resultant = new double[3];
    private int selected;

    /** Makes storage for the cells of a mesh. */
    protected PolytopalKernel(SplitMesh split) {
        this.split = split;
        polyhedron = new Polyhedron(split.mesh());
    }

    @Override
    public final void select(int cell) {
        selected = cell;
    }

    @Override
    public final void stiffness(double shear, double lame, double[] matrix) {
        stiffness(shear, lame, null, matrix);
    }

    @Override
    public final void stiffness(Elasticity rock, double[] matrix) {
        stiffness(rock.shear(), rock.lame(), rock.isIsotropic() ? null : rock.tensor(), matrix);
    }

    /** Writes the stiffness. Where there is a tensor, the two moduli only scale the stabilisation. */
    protected abstract void stiffness(double shear, double lame, double @Nullable [] tensor, double[] matrix);

    @Override
    public final void addBodyForce(VectorField force, double time, LoadRule rule, double[] load) {
        if (rule == LoadRule.MEAN || force.isUniform()) {
            addOnCellMean(forces.resultant(force, time, cell()), load);
        } else {
            addOnReconstruction(forces.integrate(force, time, cell()), load);
        }
    }

    @Override
    public final void addTraction(int face, VectorField traction, double time, double[] load) {
        int place = cell().placeOf(face);
        if (traction.isUniform()) {
            addOnFaceMean(place, forces.resultant(traction, time, cell().face(place)), load);
        } else {
            addOnTrace(place, forces.integrate(traction, time, cell().face(place)), load);
        }
    }

    /**
     * Integrates by parts, so that the stress is tested just as body forces and tractions are, and a linear stress in balance with
     * them moves nothing. For the same reason a fracture face gets the mean traction only, which is all its multiplier can carry.
     */
    @Override
    public final void addStress(StressField field, double time, double[] load) {
        Polyhedron cell = cell();
        stress.project(field, time, cell);
        Arrays.fill(resultant, 0);
        for (int place = 0; place < cell.faceCount(); place++) {
            stress.force(cell.face(place), vector);
            Triples.add(1, vector, 0, resultant, 0);
            Triples.scale(-1, vector, 0, vector, 0);
            addOnFaceMean(place, vector, load);
            if (!field.isUniform() && split.fractureIndex(cell.face(place).index()) < 0) {
                subtractTractionSlope(place, stress, load);
            }
        }
        addOnCellMean(resultant, load);
    }

    @Override
    public final Optional<Stress> meanStress(StressField field, double time) {
        stress.project(field, time, cell());
        return Optional.of(stress.mean());
    }

    @Override
    public final void meanGradient(double[] displacement, double[] gradient) {
        Polyhedron cell = cell();
        Arrays.fill(gradient, 0, 9, 0);
        for (int place = 0; place < cell.faceCount(); place++) {
            faceMean(place, displacement, vector);
            for (int i = 0; i < 3; i++) {
                Triples.add(vector[i] / cell.measure, cell.face(place).areaVector(), 0, gradient, i);
            }
        }
    }

    /** Returns the selected cell. */
    protected final Polyhedron cell() {
        polyhedron.load(selected);
        return polyhedron;
    }

    /** Writes a field's values at the vertices of a face. */
    protected static void sampleVertices(
            Polyhedron cell, Polygon face, ScalarField field, double time, double[] values) {
        for (int k = 0; k < face.vertexCount(); k++) {
            var vertex = cell.mesh().vertex(cell.mesh().faceVertices().get(face.index(), k));
            values[k] = field.at(vertex.x(), vertex.y(), vertex.z(), time);
        }
    }

    /** Writes the mean displacement on the face at this place of the cell. */
    protected abstract void faceMean(int place, double[] displacement, double[] mean);

    /** Adds the work of a force on the cell's mean displacement. */
    protected abstract void addOnCellMean(double[] force, double[] load);

    /** Adds the work of a force on a face's mean displacement. */
    protected abstract void addOnFaceMean(int place, double[] force, double[] load);

    /** Adds the work on the cell's reconstruction of a force, given by its integrals against the monomials of the cell's frame. */
    protected abstract void addOnReconstruction(double[] moments, double[] load);

    /** Adds the work on a face's displacement of a force, given by its integrals against the monomials of the face's frame. */
    protected abstract void addOnTrace(int place, double[] moments, double[] load);

    /** Subtracts the work on a face's displacement of what the stress's traction differs from its mean there. */
    protected abstract void subtractTractionSlope(int place, LinearStress linear, double[] load);
}
