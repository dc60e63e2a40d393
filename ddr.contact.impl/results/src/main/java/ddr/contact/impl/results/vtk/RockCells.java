package ddr.contact.impl.results.vtk;

import ddr.contact.api.IndexLists;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.results.format.Base64Numbers;
import ddr.contact.impl.results.vtk.VtuStream.NumberType;
import java.io.IOException;

/** Writes the cells of a split mesh. Polyhedra use the face layout that both old and new versions of VTK read. */
final class RockCells {

    private static final int POLYHEDRON = 42;

    private final Mesh mesh;
    private final IndexLists corners;

    RockCells(SplitMesh split) {
        mesh = split.mesh();
        corners = split.cellVertices();
    }

    void write(VtuStream vtu) throws IOException {
        int cells = mesh.cellCount();
        vtu.section("Cells", "");
        Base64Numbers numbers = vtu.array(NumberType.INT32, "connectivity", corners.start(cells), 1);
        for (int cell = 0; cell < cells; cell++) {
            writeCorners(cell, numbers);
        }
        numbers = vtu.array(NumberType.INT32, "offsets", cells, 1);
        for (int cell = 0; cell < cells; cell++) {
            numbers.int32(corners.start(cell + 1));
        }
        numbers = vtu.array(NumberType.UINT8, "types", cells, 1);
        long faceEntries = 0;
        for (int cell = 0; cell < cells; cell++) {
            numbers.uint8(typeOf(mesh.cellShape(cell)));
            faceEntries += faceEntries(cell);
        }
        if (faceEntries > 0) {
            writePolyhedra(vtu, faceEntries);
        }
    }

    private void writeCorners(int cell, Base64Numbers numbers) throws IOException {

        for (int k = 0; k < corners.size(cell); k++) {
            numbers.int32(corners.get(cell, k));
        }
    }

    private void writePolyhedra(VtuStream vtu, long faceEntries) throws IOException {
        Base64Numbers numbers = vtu.array(NumberType.INT32, "faces", faceEntries, 1);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (typeOf(mesh.cellShape(cell)) == POLYHEDRON) {
                numbers.int32(mesh.cellFaces().size(cell));
                for (int k = 0; k < mesh.cellFaces().size(cell); k++) {
                    writeFace(cell, mesh.cellFaces().get(cell, k), numbers);
                }
            }
        }
        numbers = vtu.array(NumberType.INT64, "faceoffsets", mesh.cellCount(), 1);
        long end = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            int entries = faceEntries(cell);
            end += entries;
            numbers.int64(entries > 0 ? end : -1);
        }
    }

    /** Writes a face anticlockwise as seen from outside the cell, over the cell's own copies of its vertices. */
    private void writeFace(int cell, int face, Base64Numbers numbers) throws IOException {
        int size = mesh.faceVertices().size(face);
        boolean outward = mesh.faceCell(face, 0) == cell;
        numbers.int32(size);
        for (int k = 0; k < size; k++) {
            int vertex = mesh.faceVertices().get(face, outward ? k : size - 1 - k);
            numbers.int32(corners.get(cell, mesh.cellVertices().indexOf(cell, vertex)));
        }
    }

    private int faceEntries(int cell) {
        if (typeOf(mesh.cellShape(cell)) != POLYHEDRON) {
            return 0;
        }
        int entries = 1;
        for (int k = 0; k < mesh.cellFaces().size(cell); k++) {
            entries += 1 + mesh.faceVertices().size(mesh.cellFaces().get(cell, k));
        }
        return entries;
    }

    private static int typeOf(CellShape shape) {
        return switch (shape) {
            case TETRAHEDRON -> 10;
            case HEXAHEDRON -> 12;

            case PYRAMID -> 14;
            // VTK 9.7 mirrored the order of a wedge, so no wedge is right in all readers.
            case PRISM, POLYHEDRON -> POLYHEDRON;
        };
    }
}
