package ddr.contact.api.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a {@link MeshBuilder} was given, as it was given. */
final class Draft {
    /** For a standard cell its vertices; for a polyhedron the numbers of its faces in {@link #polygons}. */
    final Lists cells = new Lists(0, 0);

    final List<CellShape> shapes = new ArrayList<>();
    final Lists polygons = new Lists(0, 0);
    final Map<Integer, Ints> cellsByTag = new HashMap<>();
    final Map<Integer, Lists> facesByTag = new HashMap<>();
    final Map<Integer, String> volumeNames = new HashMap<>();
    final Map<Integer, String> surfaceNames = new HashMap<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Set<String> defects = new LinkedHashSet<>();
    double[] coordinates = new double[48];
    long[] labels = new long[16];
    int vertexCount;

    int addVertex(double x, double y, double z) {
        int at = 3 * vertexCount;
        if (at == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * at);
        }
        coordinates[at] = x;
        coordinates[at + 1] = y;
        coordinates[at + 2] = z;
        return vertexCount++;
    }

    int addCell(CellShape shape, int[] entries) {
        int cell = cells.add(entries);
        shapes.add(shape);
        if (cell == labels.length) {
            labels = Arrays.copyOf(labels, 2 * cell);
        }
        labels[cell] = cell;
        return cell;
    }
}
