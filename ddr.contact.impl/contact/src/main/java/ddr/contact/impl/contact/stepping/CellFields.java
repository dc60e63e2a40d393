package ddr.contact.impl.contact.stepping;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import java.util.Arrays;
import java.util.stream.Stream;

/** What a scheme makes of the values of its nodes. */
final class CellFields {
    private final Setup setup;
    private final DiscreteModel model;
    private final double[] nodes;
    private final InteriorLoads interior;
    private final Workers workers;

    /** Gives what the condensation has left of a cell's own load, if it has one. */
    interface InteriorLoads {
        void copy(int cell, double[] local, int offset);
    }

    /** Takes the values of all nodes, in the jump basis. */
    CellFields(Setup setup, double[] all, InteriorLoads interior, Workers workers) {
        this.setup = setup;
        this.interior = interior;
        this.workers = workers;
        model = setup.model();
        nodes = model.basis().toScheme(all);
    }

    double[] vertexDisplacements() {
        SparseRows values = model.space().vertexValues();
        double[] displacements = new double[3 * model.split().vertexCount()];
        Arrays.setAll(displacements, i -> values.apply(i / 3, nodes, i % 3));
        return displacements;
    }

    void forEachGradient(GradientAction action) {
        Cursor[] cursors = Stream.generate(Cursor::new).limit(workers.count()).toArray(Cursor[]::new);
        workers.forRange(model.mesh().cellCount(), (worker, from, to) -> {
            double[] gradient = new double[9];
            for (int cell = from; cell < to; cell++) {
                cursors[worker].select(cell).meanGradient(cursors[worker].values, gradient);
                action.accept(cursors[worker].kernel, gradient, cell);
            }
        });
    }

    PiecewisePolynomial displacement() {
        return polynomial(
                model.mesh().cellCount(),
                (cursor, cell, piece) -> cursor.select(cell).reconstruct(cursor.values, piece));
    }

    PiecewisePolynomial jump() {
        SplitMesh split = model.split();
        return polynomial(split.fractureFaceCount(), (cursor, index, piece) -> {
            double[] minus = new double[piece.length];
            cursor.select(split.plusCell(index)).trace(split.fractureFace(index), cursor.values, piece);
            cursor.select(split.minusCell(index)).trace(split.fractureFace(index), cursor.values, minus);
            Arrays.setAll(piece, i -> piece[i] - minus[i]);
        });
    }

    private PiecewisePolynomial polynomial(int pieces, Reconstruction reconstruction) {
        int size = PiecewisePolynomial.pieceSize(model.order());
        double[] coefficients = new double[Math.multiplyExact(size, pieces)];
        workers.forRange(pieces, (worker, from, to) -> {
            Cursor cursor = new Cursor();
            double[] piece = new double[size];
            for (int index = from; index < to; index++) {
                reconstruction.write(cursor, index, piece);
                System.arraycopy(piece, 0, coefficients, size * index, size);
            }
        });
        return new PiecewisePolynomial(model.order(), coefficients);
    }

    interface GradientAction {
        void accept(CellKernel kernel, double[] gradient, int cell);
    }

    private interface Reconstruction {
        void write(Cursor cursor, int index, double[] piece);
    }

    /** One thread's view of the displacement, a cell at a time. */
    private final class Cursor {
        private final CellKernel kernel = model.space().newKernel();
        private final double[] values = new double[model.largestCellSize()];

        CellKernel select(int cell) {
            IndexLists cellNodes = model.space().cellNodes();
            for (int k = 0; k < cellNodes.size(cell); k++) {
                System.arraycopy(nodes, 3 * cellNodes.get(cell, k), values, 3 * k, 3);
            }
            Arrays.fill(values, 3 * cellNodes.size(cell), model.cellSize(cell), 0);
            interior.copy(cell, values, 3 * cellNodes.size(cell));
            setup.stiffness().condensation().recover(cell, values, model.cellSize(cell));
            kernel.select(cell);
            return kernel;
        }
    }
}
