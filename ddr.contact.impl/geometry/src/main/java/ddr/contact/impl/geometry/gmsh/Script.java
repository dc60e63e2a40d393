package ddr.contact.impl.geometry.gmsh;

import ddr.contact.api.Vector3;
import ddr.contact.impl.geometry.shape.Facet;
import ddr.contact.impl.geometry.site.Site;
import ddr.contact.impl.geometry.site.Wall;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a site as a script that Gmsh 4.8 and later accept. It holds numbers alone, never a name. */
public final class Script {
    /** The tag of the group of all surfaces. Which is which is found from where their faces lie, since fragments lose their tags. */
    static final int SURFACES = 1;

    /** The box and the layers number their own points and lines, below this. */
    private static final int FIRST = 100_000;

    /** The tags of the points that only steer the cell size start here. */
    private static final int FIRST_SAMPLE = 5_000_000;

    /** The 2D and the 3D algorithm of each variant, in turn. */
    private static final int[][] ALGORITHMS = {{6, 1}, {5, 1}, {1, 1}, {6, 10}};

    private final Site site;
    private final double scale;
    private final StringBuilder text = new StringBuilder();
    private final Map<Vector3, Integer> points = new HashMap<>();
    private final Map<List<Integer>, Integer> lines = new HashMap<>();
    private int pointCount;
    private int surfaceCount;

    /** Takes a number that varies the mesher's own choices. */
    public Script(Site site, int variant) {
        this.site = site;
        scale = scale(site);
        line("SetFactory(\"OpenCASCADE\");");
        Vector3 extent = site.box().max().minus(site.box().min());
        line("Box(1) = {" + numbers(site.box().min()) + ", " + numbers(extent) + "};");
        for (double height : site.interfaces().values()) {
            line("Rectangle(" + nextSurface() + ") = {"
                    + numbers(new Vector3(site.box().min().x(), site.box().min().y(), height)) + ", "
                    + scale * extent.x() + ", " + scale * extent.y() + "};");
        }
        for (Wall wall : site.walls()) {
            points.clear();
            wall.shape().facets().forEach(this::addFacet);
        }
        if (surfaceCount > 0) {
            line("BooleanFragments{ Volume{1}; Delete; }{ Surface{" + (FIRST + 1) + ":" + (FIRST + surfaceCount)
                    + "}; Delete; }");
        }
        line("Physical Volume(1) = Volume{:};");
        line("Physical Surface(" + SURFACES + ") = Surface{:};");
        addSizes();
        int[] algorithms = ALGORITHMS[variant % ALGORITHMS.length];
        line("Mesh.Algorithm = " + algorithms[0] + "; Mesh.Algorithm3D = " + algorithms[1] + "; Mesh.RandomSeed = "
                + (variant + 1) + ";");
        line("Mesh.MeshSizeFromPoints = 0; Mesh.MeshSizeFromCurvature = 0; Mesh.MeshSizeExtendFromBoundary = 0;");
        line("Mesh.MeshSizeFactor = 1; Mesh.MeshSizeMin = 0; Mesh.MeshSizeMax = " + scale * site.farSize() + ";");
        line("Mesh.ElementOrder = 1; Mesh.RecombineAll = 0; Mesh.Optimize = 1; Mesh.ScalingFactor = 1;");
        line("Mesh.MshFileVersion = 4.1; Mesh.Binary = 1; Mesh.SaveAll = 0; General.NumThreads = 1;");
    }

    /** OpenCASCADE's tolerance is absolute, so the box gets about one size in any units, by a power of two, which loses no digit. */
    static double scale(Site site) {
        return Math.scalb(1.0, 11 - Math.getExponent(site.box().diagonal()));
    }

    public String text() {
        return text.toString();
    }

    private void addFacet(Facet facet) {
        List<Integer> corners = facet.corners().stream().map(this::point).toList();
        String loop = IntStream.range(0, corners.size())
                .mapToObj(k -> Integer.toString(edge(corners.get(k), corners.get((k + 1) % corners.size()))))
                .collect(Collectors.joining(", "));
        int tag = nextSurface();
        line("Curve Loop(" + 4 * tag + ") = {" + loop + "}; Plane Surface(" + tag + ") = {" + 4 * tag + "};");
    }

    private int nextSurface() {
        return FIRST + ++surfaceCount;
    }

    private int point(Vector3 at) {
        return points.computeIfAbsent(at, unused -> {
            line("Point(" + (FIRST + ++pointCount) + ") = {" + numbers(at) + "};");
            return FIRST + pointCount;
        });
    }

    private int edge(int from, int to) {
        int tag = lines.computeIfAbsent(List.of(Math.min(from, to), Math.max(from, to)), ends -> {
            line("Line(" + (FIRST + lines.size()) + ") = {" + ends.get(0) + ", " + ends.get(1) + "};");
            return FIRST + lines.size();
        });
        return from < to ? tag : -tag;
    }

    /** Sizes grow with the distance from sample points, which is the one kind of field that all versions write alike. */
    private void addSizes() {
        line("SetFactory(\"Built-in\");");
        List<Integer> fields = new ArrayList<>();
        int[] next = {FIRST_SAMPLE};
        new SizeSamples(site).bySize().forEach((size, samples) -> {
            int first = next[0];
            samples.forEach(at -> line("Point(" + next[0]++ + ") = {" + numbers(at) + "};"));
            int field = 2 * fields.size() + 2;
            double far = Math.max(site.farSize(), 2 * size);
            line("Field[" + field + "] = Distance; Field[" + field + "].PointsList = {" + first + ":" + (next[0] - 1)
                    + "};");
            line("Field[n] = Threshold; Field[n].InField = ".replace("[n]", "[" + (field + 1) + "]") + field + ";");
            Map.of(
                            "SizeMin",
                            size,
                            "SizeMax",
                            far,
                            "DistMin",
                            size / 2,
                            "DistMax",
                            size / 2 + (far - size) / Site.GRADE)
                    .entrySet()
                    .stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(option -> line(
                            "Field[" + (field + 1) + "]." + option.getKey() + " = " + scale * option.getValue() + ";"));
            fields.add(field + 1);
        });
        if (!fields.isEmpty()) {
            line("Field[1] = Min; Field[1].FieldsList = {"
                    + fields.stream().map(Object::toString).collect(Collectors.joining(", "))
                    + "}; Background Field = 1;");
        }
    }

    private String numbers(Vector3 at) {
        return scale * at.x() + ", " + scale * at.y() + ", " + scale * at.z();
    }

    private void line(String statement) {
        text.append(statement).append('\n');
    }
}
