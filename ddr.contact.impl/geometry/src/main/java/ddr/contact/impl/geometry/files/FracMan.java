package ddr.contact.impl.geometry.files;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the polygons and the tessellated fractures of a FracMan {@code .fab} file. Their properties are passed over. */
final class FracMan {
    private FracMan() {}

    static List<GivenSurface> read(WordLines lines) {
        List<GivenSurface> surfaces = new ArrayList<>();
        while (lines.next()) {
            String setting = lines.text().toUpperCase(Locale.ROOT).replaceAll("\\s", "");
            if (setting.matches("[XYZ]AXIS=.*|FORMAT=.*")
                    && !setting.matches("XAXIS=EAST|YAXIS=NORTH|ZAXIS=UP|FORMAT=ASCII")) {
                throw lines.mistake("Only text with x east, y north and z up is read. Export the fractures so.");
            }
            if (lines.word(0).equals("BEGIN") && lines.word(1).endsWith("FRACTURE")) {
                boolean tessellated = lines.word(1).startsWith("TESS");
                for (lines.require(); !lines.word(0).equals("END"); lines.require()) {
                    surfaces.add(fracture(lines, tessellated, Integer.toString(surfaces.size() + 1)));
                }
            }
        }
        return surfaces;
    }

    /** A polygon's vertices are followed by its normal, and a tessellation's by its faces. */
    private static GivenSurface fracture(WordLines lines, boolean tessellated, String label) {
        int vertices = lines.whole(1);
        int faces = tessellated ? lines.whole(2) : 0;
        Map<Integer, Vector3> points = new LinkedHashMap<>();
        for (int k = 0; k < vertices; k++) {
            lines.require();
            points.put(lines.whole(0), lines.point(1));
        }
        if (!tessellated) {
            lines.require();
            if (lines.whole(0) != 0 || points.size() != vertices) {
                throw lines.mistake("A fracture's vertices do not match their count. Export the file again.");
            }
            return GivenSurface.of(label, new Geometry.Outline(List.copyOf(points.values())));
        }
        List<List<Vector3>> triangles = new ArrayList<>();
        for (int k = 0; k < faces; k++) {
            lines.require();
            triangles.add(IntStream.rangeClosed(1, 3)
                    .mapToObj(place -> lines.known(points, lines.whole(place)))
                    .toList());
        }
        return GivenSurface.of(label, triangles);
    }
}
