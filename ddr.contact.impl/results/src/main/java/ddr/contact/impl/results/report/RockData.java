package ddr.contact.impl.results.report;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.Case;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.Stress;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.json.Json;
import ddr.contact.impl.results.format.Base64Numbers;
import ddr.contact.impl.results.format.Run;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes the rock of a few steps into the page: the stress beside each fracture face, the uplift of the top, and the cells if they fit. */
final class RockData {
    private static final int MOST_CELLS = 150_000;
    private static final int MOST_CELL_RESULTS = 450_000;
    private static final int MOST_STEPS = 12;

    /** The cosine of the steepest slope that is part of the top. */
    private static final double LEVEL = 0.5;

    private final SplitMesh split;
    private final Mesh mesh;
    private final IntFunction<Step> steps;
    private final Optional<Problem> problem;
    private final Vector3 up;
    private final boolean sliced;
    private final int[] kept;
    private final List<int[]> top;

    /** Takes the steps that the page has, and the one that it opens on. */
    RockData(Run run, IntFunction<Step> steps, int[] shown, int opening, Vector3 up) {
        this.steps = steps;
        this.up = up;
        split = run.solution().split();
        mesh = split.mesh();
        problem = Optional.ofNullable(run.source())
                .map(Case::problem)
                .filter(given -> given.mesh().equals(mesh));
        sliced = mesh.cellCount() <= MOST_CELLS;
        int[] known =
                Arrays.stream(shown).filter(step -> steps.apply(step).hasRock()).toArray();
        int count = Math.min(
                known.length, sliced ? Math.min(MOST_STEPS, MOST_CELL_RESULTS / mesh.cellCount()) : MOST_STEPS);
        kept = IntStream.concat(
                        IntStream.range(0, count).map(k -> known[k * (known.length - 1) / Math.max(1, count - 1)]),
                        Arrays.stream(known).filter(step -> step == opening))
                .sorted()
                .distinct()
                .toArray();
        top = IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.faceCell(face, 1) < 0
                        && mesh.faceNormal(face).dot(up) > LEVEL
                        && !(mesh.thickness().isPresent()
                                && Math.abs(mesh.faceNormal(face).z()) > LEVEL))
                .mapToObj(this::splitCorners)
                .toList();
    }

    Map<String, Object> description() {
        boolean computed = kept.length > 0 && steps.apply(kept[0]).flow().isPresent();
        boolean given = problem.stream()
                .flatMap(known -> known.materials().stream())
                .anyMatch(material -> material.porePressureChange().isPresent());
        return Json.object(
                "steps",
                Arrays.stream(kept).boxed().toList(),
                "sliced",
                sliced && kept.length > 0,
                "pressure",
                computed ? "Pore pressure" : given ? "Pore pressure change" : "");
    }

    void write(OutputStream out) throws IOException {
        DataBlock.write("top", this::writeTop, out);
        if (sliced && kept.length > 0) {
            DataBlock.write(
                    "vertices",
                    numbers -> {
                        for (int vertex = 0; vertex < split.vertexCount(); vertex++) {
                            numbers.float64(mesh.vertex(split.originalVertex(vertex)));
                        }
                    },
                    out);
            DataBlock.write("cells", this::writeCells, out);
        }
        for (int index : kept) {
            Step step = steps.apply(index);
            DataBlock.write(
                    "walls-" + index,
                    numbers -> {
                        for (int face = 0; face < split.fractureFaceCount(); face++) {
                            writeMean(step.stress(split.plusCell(face)), step.stress(split.minusCell(face)), numbers);
                        }
                    },
                    out);
            DataBlock.write(
                    "uplift-" + index,
                    numbers -> {
                        for (int[] corners : top) {
                            for (int vertex : corners) {
                                numbers.float32(step.displacement(vertex).dot(up));
                            }
                        }
                    },
                    out);
            if (sliced) {
                DataBlock.write("rock-" + index, numbers -> writeRock(step, numbers), out);
            }
        }
    }

    /** Each polygon's number of corners, and then their coordinates. */
    private void writeTop(Base64Numbers numbers) throws IOException {
        for (int[] corners : top) {
            numbers.float64(corners.length);
            for (int vertex : corners) {
                numbers.float64(mesh.vertex(split.originalVertex(vertex)));
            }
        }
    }

    private void writeCells(Base64Numbers numbers) throws IOException {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            numbers.int32(split.cellVertices().size(cell));
            for (int k = 0; k < split.cellVertices().size(cell); k++) {
                numbers.int32(split.cellVertices().get(cell, k));
            }
        }
    }

    /** The stress and the pressure of each cell, and then the displacement of each vertex. */
    private void writeRock(Step step, Base64Numbers numbers) throws IOException {
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Stress stress = step.stress(cell);
            writeMean(stress, stress, numbers);
            numbers.float32(step.flow().isPresent() ? step.porePressure(cell) : givenPressure(cell, step.time()));
        }
        for (int vertex = 0; vertex < split.vertexCount(); vertex++) {
            Vector3 displacement = step.displacement(vertex);
            for (int axis = 0; axis < 3; axis++) {
                numbers.float32(displacement.get(axis));
            }
        }
    }

    private double givenPressure(int cell, double time) {
        Vector3 at = mesh.cellCentre(cell);
        return problem.flatMap(
                        known -> known.materials().get(known.materialOf(cell)).porePressureChange())
                .map(field -> field.at(at.x(), at.y(), at.z(), time))
                .orElse(0.0);
    }

    private int[] splitCorners(int face) {
        int cell = mesh.faceCell(face, 0);
        return IntStream.range(0, mesh.faceVertices().size(face))
                .map(k -> mesh.faceVertices().get(face, k))
                .map(vertex -> IntStream.range(0, split.cellVertices().size(cell))
                        .map(k -> split.cellVertices().get(cell, k))
                        .filter(copy -> split.originalVertex(copy) == vertex)
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }

    private static void writeMean(Stress a, Stress b, Base64Numbers numbers) throws IOException {
        for (double sum : new double[] {
            a.xx() + b.xx(), a.yy() + b.yy(), a.zz() + b.zz(), a.xy() + b.xy(), a.xz() + b.xz(), a.yz() + b.yz()
        }) {
            numbers.float32(sum / 2);
        }
    }
}
