package ddr.contact.impl.contact.stepping;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.load.StepLoads;
import ddr.contact.impl.contact.newton.NodeSpace;
import ddr.contact.impl.contact.newton.WholeSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a solved state into the results in the rock. */
final class StepResults {
    private final Setup setup;
    private final DiscreteModel model;
    private final SolvedState state;
    private final StepLoads loads;
    private final Workers workers;
    private final double[] all;
    private final double[] nodes;

    StepResults(Setup setup, SolvedState state, NodeSpace space, Workers workers) {
        this.setup = setup;
        this.state = state;
        this.workers = workers;
        loads = state.loads();
        model = setup.model();
        all = space.expand(loads, state.x());
        nodes = model.basis().toScheme(all);
    }

    RockResults rock(WholeSpace whole) {
        return new RockResults(
                loads,
                state.x(),
                vertexDisplacements(),
                stresses(),
                setup.supports().reactions(whole.unbalanced(loads, all)),
                setup.options().reconstruction() ? List.of(displacementField(), jumpField()) : List.of());
    }

    double[] volumeStrains() {
        double[] strains = new double[model.mesh().cellCount()];
        forEachGradient((kernel, gradient, cell) -> strains[cell] = gradient[0] + gradient[4] + gradient[8]);
        return strains;
    }

    private double[] vertexDisplacements() {
        SparseRows values = model.space().vertexValues();
        double[] displacements = new double[3 * model.split().vertexCount()];
        Arrays.setAll(displacements, i -> values.apply(i / 3, nodes, i % 3));
        return displacements;
    }

    private double[] stresses() {
        double[] stresses = new double[6 * model.mesh().cellCount()];
        forEachGradient((kernel, gradient, cell) -> writeStress(kernel, cell, gradient, stresses));
        return stresses;
    }

    private void forEachGradient(GradientAction action) {
        Cursor[] cursors = Stream.generate(Cursor::new).limit(workers.count()).toArray(Cursor[]::new);
        workers.forRange(model.mesh().cellCount(), (worker, from, to) -> {
            double[] gradient = new double[9];
            for (int cell = from; cell < to; cell++) {
                cursors[worker].select(cell).meanGradient(cursors[worker].values, gradient);
                action.accept(cursors[worker].kernel, gradient, cell);
            }
        });
    }

    private void writeStress(CellKernel kernel, int cell, double[] gradient, double[] stresses) {
        Vector3 centre = model.mesh().cellCentre(cell);
        Optional<StressField> field = setup.loads().cells().givenStress(cell, loads.pressures());
        Stress given = field.map(stress -> kernel.meanStress(stress, loads.time())
                        .orElseGet(() -> stress.at(centre.x(), centre.y(), centre.z(), loads.time())))
                .orElse(Stress.ZERO);
        Stress elastic = model.elasticity(cell).stress(gradient);
        stresses[6 * cell] = given.xx() + elastic.xx();
        stresses[6 * cell + 1] = given.yy() + elastic.yy();
        stresses[6 * cell + 2] = given.zz() + elastic.zz();
        stresses[6 * cell + 3] = given.xy() + elastic.xy();
        stresses[6 * cell + 4] = given.xz() + elastic.xz();
        stresses[6 * cell + 5] = given.yz() + elastic.yz();
    }

    private PiecewisePolynomial displacementField() {
        return polynomial(
                model.mesh().cellCount(),
                (cursor, cell, piece) -> cursor.select(cell).reconstruct(cursor.values, piece));
    }

    private PiecewisePolynomial jumpField() {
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

    private interface GradientAction {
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
            loads.vector().copyInterior(cell, values, 3 * cellNodes.size(cell));
            setup.stiffness().condensation().recover(cell, values, model.cellSize(cell));
            kernel.select(cell);
            return kernel;
        }
    }
}
