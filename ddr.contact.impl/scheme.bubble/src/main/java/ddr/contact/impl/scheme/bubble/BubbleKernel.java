package ddr.contact.impl.scheme.bubble;

import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.polytope.ElasticMatrix;
import ddr.contact.impl.polytope.LinearStress;
import ddr.contact.impl.polytope.Polyhedron;
import ddr.contact.impl.polytope.PolytopalKernel;
import ddr.contact.impl.polytope.Triples;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The displacement is linear in a cell and constant on a face. */
final class BubbleKernel extends PolytopalKernel {
    private final BubbleOperators storage;
    private final ElasticMatrix elasticity = new ElasticMatrix(1);

    BubbleKernel(SplitMesh split) {
        super(split);
        storage = new BubbleOperators(split);
    }

    @Override
    protected void stiffness(double shear, double lame, double @Nullable [] tensor, double[] matrix) {
        BubbleOperators operators = operators();
        Polyhedron cell = cell();
        double[] stabilisation = operators.stabilisation(
                cell,
                (2 * shear + lame) * cell.mesh().thickness().orElse(cell.mesh().cellDiameter(cell.index())));
        elasticity.write(
                operators.nodeCount(),
                operators.gradients(),
                shear,
                lame,
                tensor,
                cell.measure(),
                stabilisation,
                matrix);
    }

    @Override
    public void boundaryValues(int face, ScalarField field, double time, double[] values) {
        Polyhedron cell = cell();
        sampleVertices(cell, cell.face(cell.placeOf(face)), field, time, values);
    }

    @Override
    public void reconstruct(double[] displacement, double[] coefficients) {
        BubbleOperators operators = operators();
        double[] gradients = operators.gradients();
        Arrays.fill(coefficients, 0, PiecewisePolynomial.pieceSize(BubbleScheme.DEGREE), 0);
        for (int node = 0; node < operators.nodeCount(); node++) {
            double atAnchor = operators.cellMean(node) - Triples.dot(gradients, node, cell().centre(), 0);
            Triples.add(atAnchor, displacement, node, coefficients, 0);
            for (int axis = 0; axis < 3; axis++) {
                Triples.add(gradients[3 * node + axis], displacement, node, coefficients, axis + 1);
            }
        }
    }

    @Override
    public void trace(int face, double[] displacement, double[] coefficients) {
        Arrays.fill(coefficients, 0, PiecewisePolynomial.pieceSize(BubbleScheme.DEGREE), 0);
        faceMean(cell().placeOf(face), displacement, coefficients);
    }

    @Override
    protected void faceMean(int place, double[] displacement, double[] mean) {
        BubbleOperators operators = operators();
        Triples.set(0, 0, 0, mean, 0);
        for (int node = 0; node < operators.nodeCount(); node++) {
            Triples.add(operators.faceMean(place, node), displacement, node, mean, 0);
        }
    }

    @Override
    protected void addOnCellMean(double[] force, double[] load) {
        BubbleOperators operators = operators();
        for (int node = 0; node < operators.nodeCount(); node++) {
            Triples.add(operators.cellMean(node), force, 0, load, node);
        }
    }

    @Override
    protected void addOnFaceMean(int place, double[] force, double[] load) {
        BubbleOperators operators = operators();
        for (int node = 0; node < operators.nodeCount(); node++) {
            Triples.add(operators.faceMean(place, node), force, 0, load, node);
        }
    }

    @Override
    protected void addOnReconstruction(double[] moments, double[] load) {
        addOnCellMean(moments, load);
        BubbleOperators operators = operators();
        double[] axes = cell().frame().axes();
        for (int node = 0; node < operators.nodeCount(); node++) {
            for (int a = 0; a < 3; a++) {
                Triples.add(Triples.dot(operators.gradients(), node, axes, a), moments, a + 1, load, node);
            }
        }
    }

    @Override
    protected void addOnTrace(int place, double[] moments, double[] load) {
        addOnFaceMean(place, moments, load);
    }

    @Override
    protected void subtractTractionSlope(int place, LinearStress linear, double[] load) {
        // A traction of mean zero does no work on a constant.
    }

    private BubbleOperators operators() {
        storage.build(cell());
        return storage;
    }
}
