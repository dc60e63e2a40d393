package ddr.contact.impl.verification;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.polytope.Polyhedron;
import java.util.stream.IntStream;

/** A scheme's stiffness on one material with nothing condensed: the nodes inside cells follow the shared ones. */
final class CellMatrices implements ElementMatrices {
    private final SplitMesh split;
    private final DiscreteSpace space;
    private final double shear;
    private final double lame;
    private final IndexLists nodes;
    private final SparseRows interpolation;

    CellMatrices(SplitMesh split, DiscreteSpace space, double shear, double lame) {
        this.split = split;
        this.space = space;
        this.shear = shear;
        this.lame = lame;
        nodes = listNodes();
        interpolation = interpolate();
    }

    @Override
    public int nodeCount() {
        return space.nodeCount() + split.mesh().cellCount() * space.interiorNodeCount();
    }

    @Override
    public IndexLists elementNodes() {
        return nodes;
    }

    @Override
    public Vector3 elementCentre(int element) {
        return split.mesh().cellCentre(element);
    }

    @Override
    public Source newSource() {
        CellKernel kernel = space.newKernel();
        int rows = 3 * IntStream.range(0, nodes.count()).map(nodes::size).max().orElse(0);
        double[] matrix = new double[rows * rows];
        return cell -> {
            kernel.select(cell);
            kernel.stiffness(shear, lame, matrix);
            return matrix;
        };
    }

    @Override
    public int[] contactNodes() {
        return new int[0];
    }

    @Override
    public int vertexCount() {
        return split.vertexCount();
    }

    @Override
    public Vector3 vertex(int vertex) {
        return split.mesh().vertex(split.originalVertex(vertex));
    }

    @Override
    public SparseRows vertexInterpolation() {
        return interpolation;
    }

    @Override
    public double incompressibility() {
        return lame / shear;
    }

    private IndexLists listNodes() {
        IndexLists shared = space.cellNodes();
        int inside = space.interiorNodeCount();
        int[] starts = IntStream.rangeClosed(0, shared.count())
                .map(cell -> shared.start(cell) + cell * inside)
                .toArray();
        int[] all = new int[starts[shared.count()]];
        for (int cell = 0; cell < shared.count(); cell++) {
            for (int k = 0; k < shared.size(cell) + inside; k++) {
                all[starts[cell] + k] = k < shared.size(cell)
                        ? shared.get(cell, k)
                        : space.nodeCount() + cell * inside + k - shared.size(cell);
            }
        }
        return new IndexLists(starts, all);
    }

    /** A node inside a cell takes the value at the barycentre. */
    private SparseRows interpolate() {
        SparseRows shared = space.vertexInterpolation();
        SparseRows.Builder rows = SparseRows.builder();
        for (int node = 0; node < space.nodeCount(); node++) {
            for (int k = 0; k < shared.columns().size(node); k++) {
                rows.add(shared.columns().get(node, k), shared.weight(node, k));
            }
            rows.endRow();
        }
        Polyhedron cell = new Polyhedron(split.mesh());
        for (int inside = 0; inside < nodeCount() - space.nodeCount(); inside++) {
            cell.load(inside / space.interiorNodeCount());
            double[] weights = new double[cell.vertexCount()];
            cell.centreWeights(weights);
            for (int k = 0; k < weights.length; k++) {
                rows.add(split.cellVertices().get(cell.index(), k), weights[k]);
            }
            rows.endRow();
        }
        return rows.build();
    }
}
