package ddr.contact.impl.results.vtk;

import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Stress;
import ddr.contact.api.solver.Accuracy;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.results.format.Base64Numbers;
import ddr.contact.impl.results.vtk.VtuStream.NumberType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Writes the rock. Each side of a fracture has its own points, so the displacement can jump there. */
public final class RockGrid {
    private final Solution solution;

    /** Prepares the grids of a solution. */
    public RockGrid(Solution solution) {
        this.solution = solution;
    }

    /** Writes the file of one step. */
    public void write(Step step, String fileName, OutputStream out) throws IOException {
        SplitMesh split = solution.split();
        VtuStream vtu = new VtuStream(out, fileName, step.time(), Map.of());
        Base64Numbers numbers = vtu.piece(split.vertexCount(), split.mesh().cellCount());
        for (int point = 0; point < split.vertexCount(); point++) {
            numbers.float64(split.mesh().vertex(split.originalVertex(point)));
        }
        new RockCells(split).write(vtu);
        vtu.section("PointData", "Vectors=\"displacement\"");
        numbers = vtu.array(NumberType.FLOAT64, "displacement", split.vertexCount(), 3);
        for (int point = 0; point < split.vertexCount(); point++) {
            numbers.float64(step.displacement(point));
        }
        writeCellData(step, vtu);
        vtu.finish();
    }

    private void writeCellData(Step step, VtuStream vtu) throws IOException {
        int cells = solution.split().mesh().cellCount();
        vtu.section("CellData", "Scalars=\"von_mises\"");
        Base64Numbers numbers = vtu.array(NumberType.FLOAT64, "stress", cells, 6, "XX", "YY", "ZZ", "XY", "YZ", "XZ");
        for (int cell = 0; cell < cells; cell++) {
            writeInVtkOrder(step.stress(cell), numbers);
        }
        numbers = vtu.array(NumberType.FLOAT64, "von_mises", cells, 1);
        for (int cell = 0; cell < cells; cell++) {
            numbers.float64(step.stress(cell).vonMises());
        }
        if (step.flow().isPresent()) {
            numbers = vtu.array(NumberType.FLOAT64, "pore_pressure", cells, 1);
            for (int cell = 0; cell < cells; cell++) {
                numbers.float64(step.porePressure(cell));
            }
        }
        List<Double> indicator = solution.accuracy().map(Accuracy::indicator).orElse(List.of());
        if (!indicator.isEmpty()) {
            numbers = vtu.array(NumberType.FLOAT64, "error_indicator", cells, 1);
            for (double share : indicator) {
                numbers.float64(share);
            }
        }
        numbers = vtu.array(NumberType.INT32, "material", cells, 1);
        for (int cell = 0; cell < cells; cell++) {
            numbers.int32(solution.materialOf(cell));
        }
    }

    private static void writeInVtkOrder(Stress stress, Base64Numbers numbers) throws IOException {
        numbers.float64(stress.xx());
        numbers.float64(stress.yy());
        numbers.float64(stress.zz());
        numbers.float64(stress.xy());
        numbers.float64(stress.yz());
        numbers.float64(stress.xz());
    }
}
