package ddr.contact.impl.flow.stepping;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.FlowResult;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.flow.space.FlowFace;
import ddr.contact.impl.flow.space.FlowModel;
import ddr.contact.impl.flow.space.PlacedWell;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turns a state of the flow into what a step reports, and into warnings. */
record FlowResults(FlowModel model, FlowState state, Deformation deformation) {
    /** The scheme is not monotone, so a pressure that starts from 0 may dip by this share of the largest change. */
    private static final double UNDERSHOOT = 0.1;

    Step.Builder addTo(Step.Builder step, int solves) {
        double[] transmissivities = model.transmissivities(state.apertures());
        double[] conductances = model.network.conductances(transmissivities);
        IntToDoubleFunction entering =
                node -> model.network.outflow(node, conductances, model.nodes.initialPotentials(), state.changes());
        Map<String, FlowResult.WellResult> wells = new LinkedHashMap<>();
        for (PlacedWell well : model.wells) {
            boolean idle = state.time() == 0;
            boolean byRate = well.well.isByRate();
            double rate = idle ? 0 : byRate ? well.scheduled(state.time()) : entering.applyAsDouble(well.node);
            wells.put(
                    well.well.name(),
                    new FlowResult.WellResult(
                            idle || byRate
                                    ? well.pressure(rate, state.changes(), transmissivities)
                                    : well.scheduled(state.time()),
                            rate,
                            state.totals()[wells.size()]));
        }
        FlowResult result = new FlowResult(
                wells,
                model.boundaries.outflow(state.time(), entering),
                Arrays.stream(new Contents(model).of(state.changes(), deformation))
                                .sum()
                        - state.initialContent(),
                Arrays.stream(state.totals(), 0, wells.size()).sum(),
                state.totals()[wells.size()],
                solves);
        Mesh mesh = model.problem.mesh();
        double[] inCells = new double[mesh.cellCount()];
        Arrays.setAll(inCells, cell -> {
            int node = model.nodes.rock.placeOf(cell);
            return node < 0
                    ? inCell(cell, mesh.cellCentre(cell))
                    : model.nodes.initialPressure(node) + state.changes()[node];
        });
        return step.flow(result, inCells, state.packed()).faceField("transmissivity", transmissivities);
    }

    /** Returns the whole pressure at a point of a cell. */
    double inCell(int cell, Vector3 at) {
        return model.nodes.rock.placeOf(cell) >= 0
                ? model.nodes.pressureInCell(cell, at, state.changes())
                : model.nodes.rock.initialPressure(cell, at)
                        + model.problem
                                .materials()
                                .get(model.problem.materialOf(cell))
                                .porePressureChange()
                                .map(field -> field.at(at.x(), at.y(), at.z(), state.time()))
                                .orElse(0.0);
    }

    void warn(List<FaceResult> faces, Monitor monitor) {
        double dip = UNDERSHOOT * state.pace().largest();
        if (IntStream.range(0, model.nodes.volumeCount())
                .anyMatch(node -> model.nodes.initialPressure(node) + state.changes()[node]
                        < (model.nodes.initialPressure(node) > dip ? 0 : -dip))) {
            monitor.warning(
                    "The pressure falls below 0. The fluid does not cavitate here, so check the rates, or give initial_pressure if pressures count from it.");
        }
        for (int index = 0; index < faces.size(); index++) {
            FlowFace face = model.nodes.fractures.get(index);
            double opening = faces.get(index).opening();
            if (face.conducts()
                    && model.flow.isOneWay()
                    && (faces.get(index).state().isOpen()
                            || (face.followsCubicLaw() && Math.abs(opening) > 0.1 * face.aperture()))) {
                monitor.warning("The aperture of " + face.name()
                        + " changes, which one-way coupling leaves out of the flow. Use coupling = \"full\".");
            } else if (face.conducts() && face.aperture() + opening <= 0) {
                monitor.warning(
                        "The fracture " + face.name()
                                + " closes by more than its aperture, and keeps a thousandth of it. Give a max_closure below the aperture.");
            }
        }
    }
}
