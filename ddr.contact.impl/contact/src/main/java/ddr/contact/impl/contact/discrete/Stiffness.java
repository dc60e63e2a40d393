package ddr.contact.impl.contact.discrete;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.model.Elasticity;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The cells' stiffness matrices of the paper's (3.5a), condensed and in the jump basis, as a linear solver takes them. */
public final class Stiffness implements ElementMatrices {
    private final DiscreteModel model;
    private final Condensation condensation;
    private final IndexLists elementNodes;
    private final SparseRows interpolation;
    private final double incompressibility;

    public Stiffness(DiscreteModel model) {
        this.model = model;
        incompressibility = incompressibility(model);
        DiscreteSpace space = model.space();
        condensation = new Condensation(model.mesh().cellCount(), space.interiorNodeCount());
        elementNodes = model.basis().elementNodes(space.cellNodes());
        interpolation = model.basis().transformInterpolation(space.vertexInterpolation());
    }

    /** Ready for loads once every element matrix has been computed. */
    public Condensation condensation() {
        return condensation;
    }

    @Override
    public int nodeCount() {
        return model.space().nodeCount();
    }

    @Override
    public IndexLists elementNodes() {
        return elementNodes;
    }

    @Override
    public Vector3 elementCentre(int element) {
        return model.mesh().cellCentre(element);
    }

    @Override
    public Source newSource() {
        return new CellMatrices();
    }

    @Override
    public int[] contactNodes() {
        return model.basis().pivots();
    }

    @Override
    public int vertexCount() {
        return model.split().vertexCount();
    }

    @Override
    public Vector3 vertex(int vertex) {
        return model.vertex(vertex);
    }

    @Override
    public SparseRows vertexInterpolation() {
        return interpolation;
    }

    @Override
    public double incompressibility() {
        return incompressibility;
    }

    private static double incompressibility(DiscreteModel model) {
        return IntStream.range(0, model.mesh().cellCount())
                .mapToObj(model::elasticity)
                .mapToDouble(rock -> rock.lame() / rock.shear())
                .max()
                .orElse(0);
    }

    private final class CellMatrices implements Source {
        private final CellKernel kernel = model.space().newKernel();
        private final double[] cellMatrix = new double[model.largestCellSize() * model.largestCellSize()];
        private double[] elementMatrix = new double[0];

        @Override
        public double[] matrix(int cell) {

            int cellSize = model.cellSize(cell);
            kernel.select(cell);
            kernel.stiffness(model.elasticity(cell), cellMatrix);
            condensation.condenseMatrix(cell, cellMatrix, cellSize);

            int shared = 3 * model.space().cellNodes().size(cell);
            int size = 3 * elementNodes.size(cell);
            if (elementMatrix.length < size * size) {
                elementMatrix = new double[size * size];
            } else if (size > shared) {
                Arrays.fill(elementMatrix, 0, size * size, 0);
            }
            for (int row = 0; row < shared; row++) {
                System.arraycopy(cellMatrix, row * cellSize, elementMatrix, row * size, shared);
            }
            model.basis().transformMatrix(elementNodes, cell, shared / 3, elementMatrix);
            return elementMatrix;
        }

        @Override
        public double volumeTerm(int cell, double[] vector) {
            if (model.order() < 2) {
                // A scheme that locks has no stable pressures, and would stall in mixed form.
                return 0;
            }
            Elasticity rock = model.elasticity(cell);
            int shared = 3 * model.space().cellNodes().size(cell);
            double scale = Math.sqrt(rock.shear() / model.mesh().cellVolume(cell));
            Arrays.fill(cellMatrix, 0, model.cellSize(cell), 0);
            kernel.select(cell);
            kernel.addStress(StressField.constant(new Stress(scale, scale, scale, 0, 0, 0)), 0, cellMatrix);
            Arrays.fill(vector, 0);
            System.arraycopy(cellMatrix, 0, vector, 0, shared);
            double inside = Nodal.largest(Arrays.copyOfRange(cellMatrix, shared, model.cellSize(cell)));
            model.basis().transformVector(elementNodes, cell, shared / 3, vector);
            return rock.isIsotropic() && inside <= 1e-10 * Nodal.largest(vector) ? rock.lame() / rock.shear() : 0;
        }
    }
}
