package ddr.contact.impl.vtk;

import ddr.contact.api.Monitor;
import ddr.contact.impl.mesh.vtu.GridArray;
import ddr.contact.impl.mesh.vtu.GridPiece;
import ddr.contact.impl.text.Numerals;
import ddr.contact.impl.text.Words;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Reads an unstructured grid in the legacy format, versions 1.0 to 5.1, into the arrays of the XML format. */
final class LegacyFile {
    private static final int POLYHEDRON = 42;
    private static final int MOST_COMPONENTS = 10_000;

    private final LegacyInput input;
    private final Monitor monitor;
    private final Map<String, double[]> cells = new HashMap<>();
    private final List<GridArray> arrays = new ArrayList<>();
    private double[] points = {};
    private int cellLine = 1;

    /** What the arrays that follow are on: so many points or cells, or none before the first such section. */
    private int tuples = -1;

    private boolean onPoints;

    LegacyFile(byte[] bytes, Monitor monitor) {
        input = new LegacyInput(bytes, monitor);
        this.monitor = monitor;
    }

    static boolean recognises(byte[] head) {
        return new String(head, 0, Math.min(head.length, 24), StandardCharsets.UTF_8)
                .toLowerCase(Locale.ROOT)
                .contains("# vtk datafile");
    }

    GridPiece read() {
        input.line();
        input.line();
        input.setBinary(word(input.heading(), 0).equalsIgnoreCase("BINARY"));
        String kind = word(input.heading(), 1);
        if (!kind.equalsIgnoreCase("UNSTRUCTURED_GRID")) {
            throw input.mistake("The data set is " + Words.quote(kind)
                    + ", not an unstructured grid. In ParaView, apply Append Datasets and save the result.");
        }
        for (List<String> heading = input.heading(); !heading.isEmpty(); heading = input.heading()) {
            section(heading);
        }
        if (!cells.containsKey("types") || !cells.containsKey("offsets")) {
            throw input.mistake("The file lacks CELLS or CELL_TYPES: it is truncated. Copy or save it again.");
        }
        // A polyhedron has its faces in the place of its points.
        if (Arrays.stream(cells.get("types")).anyMatch(type -> type == POLYHEDRON)) {
            cells.put("faces", cells.getOrDefault("connectivity", new double[0]));
            cells.put("faceoffsets", cells.get("offsets"));
        }
        return GridPiece.of(points, cells, arrays, cellLine, monitor);
    }

    private void section(List<String> heading) {
        switch (heading.get(0).toUpperCase(Locale.ROOT)) {
            case "POINTS" -> points = input.array(count(heading, 1), 3, word(heading, 2));
            case "CELLS" -> readCells(count(heading, 1), count(heading, 2));
            case "CELL_TYPES" -> cells.put("types", input.array(count(heading, 1), 1, "int"));
            case "POINT_DATA", "CELL_DATA" -> {
                onPoints = heading.get(0).equalsIgnoreCase("POINT_DATA");
                tuples = count(heading, 1);
            }
            case "SCALARS" -> {
                if (input.startsWith("LOOKUP_TABLE")) {
                    input.heading();
                }
                attribute(word(heading, 1), heading.size() > 3 ? count(heading, 3) : 1, tuples, word(heading, 2));
            }
            case "GLOBAL_IDS", "PEDIGREE_IDS" -> attribute(word(heading, 1), 1, tuples, word(heading, 2));
            case "VECTORS", "NORMALS" -> attribute(word(heading, 1), 3, tuples, word(heading, 2));
            case "TENSORS6" -> attribute(word(heading, 1), 6, tuples, word(heading, 2));
            case "TENSORS" -> attribute(word(heading, 1), 9, tuples, word(heading, 2));
            case "TEXTURE_COORDINATES" -> attribute(word(heading, 1), count(heading, 2), tuples, word(heading, 3));
            case "COLOR_SCALARS" -> input.array(tuples, count(heading, 2), "unsigned_char");
            case "LOOKUP_TABLE" -> input.array(count(heading, 2), 4, "unsigned_char");
            case "FIELD" -> {
                for (int k = count(heading, 2); k > 0; k--) {
                    List<String> array = input.heading();
                    attribute(word(array, 0), count(array, 1), count(array, 2), word(array, 3));
                }
            }
            default ->
                throw input.mistake(Words.quote(heading.get(0))
                        + " stands where a keyword should. A count before it may be wrong; save the file again.");
        }
    }

    private void readCells(int count, int size) {
        cellLine = input.lineNumber();
        if (input.startsWith("OFFSETS")) {
            double[] offsets = input.array(count, 1, word(input.heading(), 1));
            cells.put("offsets", Arrays.copyOfRange(offsets, Math.min(1, count), count));
            cells.put("connectivity", input.array(size, 1, word(input.heading(), 1)));
            return;
        }
        double[] stream = input.array(size, 1, "int");
        DoubleStream.Builder ends = DoubleStream.builder();
        int kept = 0;
        for (int at = 0; at < size; ) {
            if (!(stream[at] >= 0 && stream[at] < size - at)) {
                throw input.mistake("The cells do not match their counts of points. Save the file again.");
            }
            int length = (int) stream[at];
            System.arraycopy(stream, at + 1, stream, kept, length);
            kept += length;
            at += length + 1;
            ends.add(kept);
        }
        cells.put("offsets", ends.build().toArray());
        cells.put("connectivity", Arrays.copyOf(stream, kept));
    }

    private void attribute(String name, int width, int count, String type) {
        if (width < 1 || width > MOST_COMPONENTS) {
            throw input.mistake("An array has " + width + " components, and may have 1 to " + MOST_COMPONENTS
                    + ". Save the file again.");
        }
        double[] values = input.array(count, width, type);
        if (tuples >= 0) {
            String plain = URLDecoder.decode(
                    name.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
            arrays.add(new GridArray(plain, onPoints, Collections.nCopies(width, ""), () -> values));
        }
    }

    private int count(List<String> heading, int place) {
        return Numerals.whole(word(heading, place), input.lineNumber() - 1);
    }

    private String word(List<String> heading, int place) {
        if (place >= heading.size()) {
            throw input.mistake("A heading lacks a word: the file is truncated or damaged. Copy or save it again.");
        }
        return heading.get(place);
    }
}
