package ddr.contact.impl.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import ddr.contact.api.io.MeshGenerator;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.geometry.gmsh.GmshProcess;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.impl.mesh.contract.Warnings;
import ddr.contact.mesh.gmsh.GmshReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GmshGeneratorTest {
    private static final MeshLoader LOADER = new FileMeshLoader(List.of(new GmshReader()));

    /** All tests are in map coordinates. */
    private static final Vector3 SITE = new Vector3(412_345, 5_267_890, -3000);

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();
    private Geometry geometry =
            Geometry.box(SITE.minus(new Vector3(500, 500, 500)), SITE.plus(new Vector3(500, 500, 500)));

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, -1e-6, 0.5, -0.5})
    void aFaultThatEndsOnAnotherOrJustMissesItMeetsIt(double gap) {
        polygon("main", 0, -200, -200, 0, 200, -200, 0, 200, 200, 0, -200, 200);
        polygon("splay", gap, 0, -100, 200, 0, -100, 200, 0, 100, gap, 0, 100);
        Mesh mesh = mesh();
        assertEquals(40_000, area(mesh, "splay"), 1e-3);
        assertEquals(200, junction(mesh, "main", "splay"), 1e-6);
        assertEquals(Math.abs(gap) > 0.1 ? 1 : 0, warnings.all.size());
    }

    @Test
    void duplicatesAndWhatLeavesTheBoxAreDroppedAndOverlapsShared() {
        add("disc", new Geometry.Disc(SITE, 60, 45, 100));
        add("again", new Geometry.Disc(SITE.plus(new Vector3(0.1, 0, 0)), 60, 45, 100));
        add("patch", new Geometry.Rectangle(SITE.plus(new Vector3(0, 0, 0.01)), 60, 45, 60, 50));
        add("far", new Geometry.Disc(SITE.times(2), 10, 0, 100));
        polygon(
                "horseshoe",
                300,
                -300,
                400,
                300,
                300,
                400,
                300,
                300,
                700,
                300,
                -300,
                700,
                300,
                -300,
                600,
                300,
                200,
                600,
                300,
                200,
                450,
                300,
                -300,
                450);
        polygon(
                "fork", -300, -300, 700, -300, -300, 400, -300, -100, 400, -300, -100, 600, -300, 100, 600, -300, 100,
                400, -300, 300, 400, -300, 300, 700);
        Mesh mesh = mesh();
        assertEquals(Math.PI * 1e4 - 3000, area(mesh, "disc"), 1e-2);
        assertEquals(35_000, area(mesh, "horseshoe"), 1e-3);
        assertEquals(40_000, area(mesh, "fork"), 1e-3);
        warnings.assertOneHas("\"again\" repeats \"disc\"");
        warnings.assertOneHas("\"far\" has no area inside the box");
        warnings.assertOneHas("\"patch\" and \"disc\" overlap");
    }

    @Test
    void noCornerOfADiscJustMissesTheTopOfALayer() {
        geometry = geometry.withLayer("upper", geometry.max().z()).withLayer("lower", SITE.z() + 0.01);
        add("disc", new Geometry.Disc(SITE, 60, 45, 100));
        Mesh mesh = mesh();
        assertTrue(members(mesh.surface("disc")).allMatch(face -> mesh.faceArea(face) > 1));
    }

    @Test
    void anAccuracyMakesACoarseDiscRounder() {
        geometry = geometry.withSurface(
                new Geometry.Surface("disc", new Geometry.Disc(SITE, 60, 45, 100), OptionalDouble.of(400)));
        assertEquals(100 * Math.sqrt(Math.PI / 3), reach(mesh()), 1e-3);
        geometry = geometry.withAccuracy(0.001);
        assertEquals(100, reach(mesh()), 0.6);
    }

    @Test
    void layersAreVolumesAndAFaultMayLieOnOrEndAtTheirTops() {
        geometry = geometry.withLayer("cover", 0).withLayer("sand", -2980).withLayer("base \"x\"", -3020);
        add("bedding", new Geometry.Disc(SITE.plus(new Vector3(0, 0, 20.01)), 0, 0, 100));
        polygon("fault", 200, -100, -19.9, 200, 100, -19.9, 300, 100, 499.9, 300, -100, 499.9);
        Mesh mesh = mesh();
        assertEquals(
                4e7, members(mesh.volume("sand")).mapToDouble(mesh::cellVolume).sum(), 1);
        assertEquals(mesh.cellCount(), mesh.volume("rock").size());
        assertTrue(mesh.volume("base _x_").size() > 0);
        assertEquals(Math.PI * 1e4, area(mesh, "bedding"), 1e-3);
        assertEquals(200, junction(mesh, "fault", "top"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1.5, -1.5})
    void aCurvedFaultEndsOnAnother(double gap) throws IOException {
        DoubleUnaryOperator bulge = y -> 30 * Math.cos(y / 120);
        sheet("main", (u, v) -> new Vector3(bulge.applyAsDouble(300 * u), 300 * u, 300 * v));
        sheet(
                "splay",
                (u, v) -> new Vector3(
                        bulge.applyAsDouble(50 + 40 * v * v + 20 * u + 20) + gap + 120 * (u + 1),
                        50 + 40 * v * v + 20 * (u + 1),
                        150 * v));
        Mesh mesh = mesh();
        assertEquals(315, junction(mesh, "main", "splay"), 10);
        assertTrue(members(mesh.surface("splay"))
                .mapToObj(face -> mesh.faceCentre(face).minus(SITE))
                .allMatch(at -> at.x() > bulge.applyAsDouble(at.y()) - 3));
        warnings.assertOneHas("\"splay\" stops at or near \"main\"");
        warnings.assertOneHas("in place of its 1800 triangles");
    }

    @Test
    void theMeshIsKeptUntilTheGeometryChangesAndTheScriptHoldsNoName() throws IOException {
        add("x\"; SystemCall \"y", new Geometry.Disc(SITE, 60, 45, 100));
        int cells = mesh().cellCount();
        assertFalse(Files.readString(folder.resolve("model.geo")).contains("SystemCall"));
        MeshGenerator absent = new GmshGenerator(
                LOADER, new GmshProcess(folder.resolve("no-gmsh").toString()));
        assertEquals(
                cells,
                LOADER.load(absent.generate(geometry, folder, warnings), Map.of(), warnings)
                        .cellCount());
        add("other", new Geometry.Disc(SITE, 10, 45, 100));
        assertTrue(assertThrows(InputException.class, () -> absent.generate(geometry, folder, warnings))
                .getMessage()
                .contains("apt install gmsh"));
        assertEquals(3, folder.toFile().list().length);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFailureNamesTheTwoSurfacesAndThePlace() throws IOException {
        add("far", new Geometry.Disc(SITE.plus(new Vector3(0, 0, 400)), 0, 0, 50));
        polygon("main", 0, -200, -200, 0, 200, -200, 0, 200, 200, 0, -200, 200);
        polygon("tip", 0.001, 10, 20, 200, 0, -100, 200, 0, 100);
        String refusal = assertThrows(
                        InputException.class,
                        () -> mock("echo; echo 'Error : surface 17'; exit 1").generate(geometry, folder, warnings))
                .getMessage();
        assertTrue(
                refusal.contains("\"tip\" and \"main\" meet or just miss near (412345, 5267900, -2980)")
                        && !refusal.contains("17"),
                refusal);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void cancellingEndsTheProcess() throws IOException {
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return Files.exists(folder.resolve("started"));
            }
        };
        MeshGenerator slow = mock("touch \"$(dirname \"$0\")/started\"; exec sleep 100");
        assertThrows(CancelledException.class, () -> slow.generate(geometry, folder, impatient));
        assertEquals(0, ProcessHandle.current().children().count());
    }

    private MeshGenerator mock(String commands) throws IOException {
        Path program = Files.writeString(folder.resolve("mock"), "#!/bin/sh\n" + commands + "\n");
        assertTrue(program.toFile().setExecutable(true));
        return new GmshGenerator(LOADER, new GmshProcess(program.toString()));
    }

    private Mesh mesh() {
        try {
            return LOADER.load(new GmshGenerator(LOADER).generate(geometry, folder, warnings), Map.of(), warnings);
        } catch (InputException refusal) {
            if (refusal.getMessage().contains("needs Gmsh")) {
                // Maven counts skipped tests but does not print why.
                System.getLogger(GmshGeneratorTest.class.getName())
                        .log(System.Logger.Level.WARNING, "Skipping a test that needs Gmsh.");
                abort();
            }
            throw refusal;
        }
    }

    private void add(String name, Geometry.Shape shape) {
        geometry = geometry.withSurface(new Geometry.Surface(name, shape, OptionalDouble.empty()));
    }

    private void polygon(String name, double... xyz) {
        add(
                name,
                new Geometry.Outline(IntStream.range(0, xyz.length / 3)
                        .mapToObj(k -> Vector3.of(xyz, 3 * k).plus(SITE))
                        .toList()));
    }

    /** Writes a surface over the square from -1 to 1 as an OBJ file. */
    private void sheet(String name, BiFunction<Double, Double, Vector3> place) throws IOException {
        Stream<String> points = IntStream.range(0, 31 * 31)
                .mapToObj(k -> place.apply(k % 31 / 15.0 - 1, k / 31 / 15.0 - 1).plus(SITE))
                .map(at -> "v " + at.x() + " " + at.y() + " " + at.z());
        Stream<String> faces = IntStream.range(1, 31 * 30)
                .filter(k -> k % 31 != 0)
                .mapToObj(k -> "f " + k + " " + (k + 1) + " " + (k + 32) + " " + (k + 31));
        add(
                name,
                new Geometry.SurfaceFile(Files.write(
                        folder.resolve(name + ".obj"),
                        Stream.concat(points, faces).toList())));
    }

    private static double reach(Mesh mesh) {
        return members(mesh.surface("disc"))
                .flatMap(face ->
                        IntStream.range(0, 3).map(k -> mesh.faceVertices().get(face, k)))
                .mapToDouble(vertex -> mesh.vertex(vertex).minus(SITE).norm())
                .max()
                .orElseThrow();
    }

    private static IntStream members(Group group) {
        return IntStream.range(0, group.size()).map(group::member);
    }

    private static double area(Mesh mesh, String name) {
        return members(mesh.surface(name)).mapToDouble(mesh::faceArea).sum();
    }

    /** Returns the length of the edges that two surfaces share. */
    private static double junction(Mesh mesh, String one, String other) {
        Function<String, Set<Integer>> edges = name -> members(mesh.surface(name))
                .flatMap(face -> IntStream.range(0, 3).map(k -> mesh.faceEdges().get(face, k)))
                .boxed()
                .collect(Collectors.toSet());
        return edges.apply(one).stream()
                .filter(edges.apply(other)::contains)
                .mapToDouble(edge -> mesh.vertex(mesh.edgeVertex(edge, 0))
                        .minus(mesh.vertex(mesh.edgeVertex(edge, 1)))
                        .norm())
                .sum();
    }
}
