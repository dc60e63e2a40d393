package ddr.contact.impl.geometry.files;

import ddr.contact.api.Vector3;
import ddr.contact.impl.text.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads STL, Wavefront OBJ and GOCAD TSurf. */
final class Triangulations {
    private static final int STL_HEADER = 84;
    private static final int STL_RECORD = 50;

    private final List<GivenSurface> surfaces = new ArrayList<>();
    private final List<List<Vector3>> polygons = new ArrayList<>();
    private String name = "";

    private Triangulations() {}

    /** Its header may start with "solid" too, so only its length tells. */
    static boolean isBinaryStl(byte[] bytes) {
        return bytes.length > STL_HEADER
                && bytes.length
                        == STL_HEADER
                                + (long) STL_RECORD
                                        * ByteBuffer.wrap(bytes)
                                                .order(ByteOrder.LITTLE_ENDIAN)
                                                .getInt(STL_HEADER - 4);
    }

    static List<GivenSurface> binaryStl(byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Triangulations file = new Triangulations();
        for (int at = STL_HEADER; at < bytes.length; at += STL_RECORD) {
            file.polygons.add(IntStream.of(at + 12, at + 24, at + 36)
                    .mapToObj(
                            from -> new Vector3(data.getFloat(from), data.getFloat(from + 4), data.getFloat(from + 8)))
                    .toList());
        }
        return file.finish();
    }

    static List<GivenSurface> textStl(WordLines lines) {
        Triangulations file = new Triangulations();
        List<Vector3> corners = new ArrayList<>();
        boolean ended = false;
        while (lines.next()) {
            ended = lines.word(0).startsWith("END")
                    && lines.text().toUpperCase(Locale.ROOT).contains("SOLID");
            switch (lines.word(0)) {
                case "SOLID" -> file.start(lines.rest());
                case "VERTEX" -> corners.add(lines.point(1));
                case "ENDLOOP" -> {
                    file.add(corners, lines);
                    corners.clear();
                }
                default -> {}
            }
        }
        if (!ended) {
            throw lines.truncated();
        }
        return file.finish();
    }

    /** Objects tell surfaces apart or, if there are none, groups. */
    static List<GivenSurface> obj(WordLines lines) {
        Triangulations file = new Triangulations();
        Map<Integer, Vector3> points = new HashMap<>();
        boolean hasObjects = false;
        while (lines.next()) {
            hasObjects |= lines.word(0).equals("O");
            if (lines.word(0).equals(hasObjects ? "O" : "G")) {
                file.start(lines.rest());
            } else if (lines.word(0).equals("V")) {
                points.put(points.size() + 1, lines.point(1));
            } else if (lines.word(0).equals("F")) {
                file.add(
                        IntStream.range(1, lines.size())
                                .map(lines::whole)
                                .mapToObj(label -> lines.known(points, label < 0 ? points.size() + 1 + label : label))
                                .toList(),
                        lines);
            }
        }
        return file.finish();
    }

    static List<GivenSurface> gocad(WordLines lines, Consumer<String> warnings) {
        Triangulations file = new Triangulations();
        Map<Integer, Vector3> points = new HashMap<>();
        double up = 1;
        boolean ended = false;
        while (lines.next()) {
            ended = lines.word(0).equals("END");
            switch (lines.word(0)) {
                case "GOCAD" -> {
                    file.start("");
                    points.clear();
                    up = 1;
                }
                case "ZPOSITIVE" -> up = lines.word(1).contains("DEPTH") ? -1 : 1;
                case "AXIS_UNIT" -> checkUnits(lines, warnings);
                case "VRTX", "PVRTX" -> {
                    Vector3 at = lines.point(2);
                    points.put(lines.whole(1), new Vector3(at.x(), at.y(), up * at.z()));
                }
                case "ATOM", "PATOM" -> points.put(lines.whole(1), lines.known(points, lines.whole(2)));
                case "TRGL" ->
                    file.add(
                            IntStream.rangeClosed(1, 3)
                                    .mapToObj(place -> lines.known(points, lines.whole(place)))
                                    .toList(),
                            lines);
                default -> {
                    Matcher named = Pattern.compile("(?i)(?:HEADER\\s*\\{\\s*|HDR\\s+)?name\\s*[:=]\\s*([^}]*)}?")
                            .matcher(lines.text());
                    file.name = file.name.isEmpty() && named.matches()
                            ? named.group(1).strip()
                            : file.name;
                }
            }
        }
        if (!ended) {
            throw lines.truncated();
        }
        return file.finish();
    }

    private static void checkUnits(WordLines lines, Consumer<String> warnings) {
        List<String> units = IntStream.range(1, lines.size())
                .mapToObj(place -> Words.fold(lines.word(place).replace("\"", "")))
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw lines.mistake("The axes are in " + Words.list(units)
                    + ". Export all in the unit of the case, and time as depth.");
        }
        units.stream()
                .filter(unit -> !unit.equals("m"))
                .forEach(unit -> warnings.accept("Lengths are in " + Words.quote(unit)
                        + " and are not converted, so the case must be in that unit too."));
    }

    private void add(List<Vector3> corners, WordLines lines) {
        if (corners.size() < 3) {
            throw lines.mistake("A face has fewer than three vertices. Save the file again.");
        }
        polygons.add(List.copyOf(corners));
    }

    private void start(String next) {
        if (!polygons.isEmpty()) {
            surfaces.add(GivenSurface.of(
                    name.isEmpty() ? Integer.toString(surfaces.size() + 1) : name, List.copyOf(polygons)));
        }
        polygons.clear();
        name = next;
    }

    private List<GivenSurface> finish() {
        start("");
        return surfaces.size() == 1
                ? List.of(GivenSurface.of("", surfaces.get(0).polygons()))
                : surfaces;
    }
}
