package ddr.contact.impl.contact.stepping;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Monitor;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.Workers;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Phrases;
import ddr.contact.impl.contact.face.TrialTraction;
import ddr.contact.impl.contact.load.PrescribedValues;
import ddr.contact.impl.contact.newton.Equations;
import ddr.contact.impl.contact.newton.Residual;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns solved equations into the results of a step. */
final class StepResults {
    private final Setup setup;
    private final DiscreteModel model;
    private final Equations equations;
    private final Workers workers;
    private final Monitor monitor;
    private final double time;
    private final double[] nodes;

    StepResults(Setup setup, Equations equations, Workers workers, Monitor monitor) {
        this.setup = setup;
        this.equations = equations;
        this.workers = workers;
        this.monitor = monitor;
        model = setup.model();
        time = equations.loading().time();
        nodes = model.basis().toScheme(equations.displacement());
    }

    Step.Builder collect() {
        List<FaceResult> faces = faces();
        setup.stability().undeterminedBlock(faces).ifPresent(monitor::warning);
        Step.Builder step = Step.builder(model.split(), time)
                .rock(vertexDisplacements(), stresses())
                .fractures(faces, model.fractureGroups())
                .reactions(equations.reactions());
        return setup.options().reconstruction() ? step.reconstruction(displacementField(), jumpField()) : step;
    }

    private List<FaceResult> faces() {
        Residual residual = equations.residual();
        PrescribedValues conditions = equations.loading().conditions();
        List<FaceResult> results = new ArrayList<>();
        int withoutCohesion = 0;
        for (int index = 0; index < residual.trials().length; index++) {
            TrialTraction trial = residual.trials()[index];
            Vector3 normal = equations.faces().get(index).normal();
            boolean open = trial.pressure() < -residual.doubt();
            boolean slips = trial.shear().norm() > trial.bound() + residual.doubt() || (open && trial.bound() == 0);
            ContactState state = ContactState.values()[(open ? 0 : 1) + (slips ? 2 : 0)];
            withoutCohesion +=
                    !open && trial.cohesion() < conditions.strength(index).cohesion() ? 1 : 0;
            results.add(new FaceResult(
                    normal,
                    trial.projection(normal),
                    equations.jump(index),
                    conditions.fluidPressure(index),
                    trial.bound(),
                    state));
        }
        if (withoutCohesion > 0) {
            monitor.warning(
                    "At t = " + Phrases.number(time) + ", " + withoutCohesion + " of " + results.size()
                            + " fracture faces open if they keep"
                            + " their cohesion and close if they lose it. They are taken as closed, with friction but no cohesion.");
        }
        return results;
    }

    private double[] vertexDisplacements() {
        SparseRows values = model.space().vertexValues();
        double[] displacements = new double[3 * model.split().vertexCount()];
        Arrays.setAll(displacements, i -> values.apply(i / 3, nodes, i % 3));
        return displacements;
    }

    private double[] stresses() {
        double[] stresses = new double[6 * model.mesh().cellCount()];
        workers.forRange(model.mesh().cellCount(), (worker, from, to) -> {
            Cursor cursor = new Cursor();
            double[] gradient = new double[9];
            for (int cell = from; cell < to; cell++) {
                cursor.select(cell).meanGradient(cursor.values, gradient);
                writeStress(cell, gradient, stresses);
            }
        });
        return stresses;
    }

    private void writeStress(int cell, double[] gradient, double[] stresses) {
        Vector3 centre = model.mesh().cellCentre(cell);
        Optional<StressField> field = setup.cellLoads().givenStress(cell);
        Stress given = field.isPresent() ? field.get().at(centre.x(), centre.y(), centre.z(), time) : Stress.ZERO;
        double shear = model.material(cell).shear();
        double volumetric = model.material(cell).lame() * (gradient[0] + gradient[4] + gradient[8]);
        stresses[6 * cell] = given.xx() + volumetric + 2 * shear * gradient[0];
        stresses[6 * cell + 1] = given.yy() + volumetric + 2 * shear * gradient[4];
        stresses[6 * cell + 2] = given.zz() + volumetric + 2 * shear * gradient[8];
        stresses[6 * cell + 3] = given.xy() + shear * (gradient[1] + gradient[3]);
        stresses[6 * cell + 4] = given.xz() + shear * (gradient[2] + gradient[6]);
        stresses[6 * cell + 5] = given.yz() + shear * (gradient[5] + gradient[7]);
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
            equations.loading().load().copyInterior(cell, values, 3 * cellNodes.size(cell));
            setup.stiffness().condensation().recover(cell, values, model.cellSize(cell));
            kernel.select(cell);
            return kernel;
        }
    }
}
