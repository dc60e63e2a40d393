package ddr.contact.impl.results.vtk;

import ddr.contact.api.IndexLists;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.results.format.Base64Numbers;
import ddr.contact.impl.results.format.FaceField;
import ddr.contact.impl.results.format.FractureSurface;
import ddr.contact.impl.results.vtk.VtuStream.NumberType;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the fracture faces. */
public final class FractureGrid {
    private static final int TRIANGLE = 5;
    private static final int POLYGON = 7;
    private static final int QUADRILATERAL = 9;

    private final FractureSurface surface;
    private final Map<String, Integer> legend = new LinkedHashMap<>();

    /** Prepares the grids of a surface. */
    public FractureGrid(FractureSurface surface) {
        this.surface = surface;
        for (String name : surface.names()) {
            legend.put("fracture " + name, legend.size());
        }
    }

    /** Writes the file of one step. */
    public void write(Step step, String fileName, OutputStream out) throws IOException {
        VtuStream vtu = new VtuStream(out, fileName, step.time(), legend);
        Base64Numbers numbers =
                vtu.piece(surface.pointCount(), surface.polygons().count());
        for (int point = 0; point < surface.pointCount(); point++) {
            numbers.float64(surface.point(point));
        }
        writePolygons(vtu);
        writeCellData(step.faces(), vtu);
        for (String field : step.faceFields()) {
            numbers = vtu.array(NumberType.FLOAT64, field, step.faces().size(), 1);
            for (int face = 0; face < step.faces().size(); face++) {
                numbers.float64(step.faceField(field, face));
            }
        }
        vtu.finish();
    }

    private void writePolygons(VtuStream vtu) throws IOException {
        IndexLists polygons = surface.polygons();
        int faces = polygons.count();
        vtu.section("Cells", "");
        Base64Numbers numbers = vtu.array(NumberType.INT32, "connectivity", polygons.start(faces), 1);
        for (int face = 0; face < faces; face++) {
            for (int k = 0; k < polygons.size(face); k++) {
                numbers.int32(polygons.get(face, k));
            }
        }
        numbers = vtu.array(NumberType.INT32, "offsets", faces, 1);
        for (int face = 0; face < faces; face++) {
            numbers.int32(polygons.start(face + 1));
        }
        numbers = vtu.array(NumberType.UINT8, "types", faces, 1);
        for (int face = 0; face < faces; face++) {
            numbers.uint8(typeOf(polygons.size(face)));
        }
    }

    private static int typeOf(int corners) {
        return switch (corners) {
            case 3 -> TRIANGLE;
            case 4 -> QUADRILATERAL;
            default -> POLYGON;
        };
    }

    private void writeCellData(List<FaceResult> faces, VtuStream vtu) throws IOException {
        vtu.section("CellData", "Scalars=\"state\"");
        Base64Numbers numbers = vtu.array(NumberType.INT32, "fracture", faces.size(), 1);
        for (int face = 0; face < faces.size(); face++) {
            numbers.int32(surface.fractureOf(face));
        }
        // As bytes, VTK would take the states for shades of grey.
        numbers = vtu.array(NumberType.INT32, "state", faces.size(), 1);
        for (FaceResult face : faces) {
            numbers.int32(FaceField.stateOf(face));
        }
        for (FaceField field : FaceField.values()) {
            numbers = vtu.array(NumberType.FLOAT64, field.key(), faces.size(), field.components());
            for (FaceResult face : faces) {
                for (int component = 0; component < field.components(); component++) {
                    numbers.float64(field.of(face, component));
                }
            }
        }
    }
}
