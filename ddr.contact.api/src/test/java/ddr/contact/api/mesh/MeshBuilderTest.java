package ddr.contact.api.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group.Position;
import ddr.contact.api.mesh.build.Loops;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MeshBuilderTest {
    static Stream<Arguments> shapes() {
        return Stream.of(
                Arguments.of(
                        CellShape.TETRAHEDRON,
                        new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1},
                        1 / 6.0,
                        new Vector3(0.25, 0.25, 0.25)),
                Arguments.of(
                        CellShape.PYRAMID,
                        new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1},
                        1 / 3.0,
                        new Vector3(0.375, 0.375, 0.25)),
                Arguments.of(
                        CellShape.PRISM,
                        new double[] {0, 0, 0, 3, 0, 0, 0, 3, 0, 0, 0, 1, 3, 0, 1, 0, 3, 1},
                        4.5,
                        new Vector3(1, 1, 0.5)),
                Arguments.of(
                        CellShape.HEXAHEDRON,
                        new double[] {0, 0, 0, 2, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 2, 0, 1, 1, 1, 1, 0, 1, 1},
                        1.5,
                        new Vector3(7 / 9.0, 4 / 9.0, 0.5)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void measuresEachShapeAndItsMirrorImage(CellShape shape, double[] corners, double volume, Vector3 centre) {
        for (int sign : new int[] {1, -1}) {
            Sketch sketch = new Sketch(point -> Sketch.turned(point).times(sign));
            sketch.builder.addCell(shape, sketch.at(corners));
            Mesh mesh = sketch.sound();
            assertEquals(shape, mesh.cellShape(0));
            assertEquals(volume, mesh.cellVolume(0), 1e-14);
            assertEquals(
                    0,
                    mesh.cellCentre(0).minus(Sketch.turned(centre).times(sign)).norm(),
                    1e-14);
            Vector3 base = line(mesh, 1).cross(line(mesh, 2));
            assertTrue(base.dot(line(mesh, corners.length / 3 - 1)) > 0, "positively oriented");
        }
    }

    @Test
    void matchesTheFacesAndEdgesOfAGrid() {
        Mesh mesh = new Sketch().grid(5).sound();
        assertEquals(
                List.of(216, 540, 450, 125),
                List.of(mesh.vertexCount(), mesh.edgeCount(), mesh.faceCount(), mesh.cellCount()));
        assertEquals(new Vector3(2.5, 1.5, 0.5), mesh.cellCentre(7));
        assertEquals(Math.sqrt(3), mesh.cellDiameter(7), 1e-15);
    }

    @Test
    void orientsANonConvexPolyhedronWhoseFacesTurnAtRandom() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            Sketch sketch = new Sketch();
            int[][] faces = sketch.column(3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3, 0, 0);
            for (int k = 0; k < faces.length; k++) {
                faces[k] = random.nextBoolean() ? Loops.reversed(faces[k]) : faces[k];
            }
            sketch.builder.addPolyhedron(faces);
            Mesh mesh = sketch.sound();
            assertEquals(7, mesh.cellVolume(0), 1e-14);
            // The barycentre of this U lies outside it.
            assertEquals(
                    0, mesh.cellCentre(0).minus(new Vector3(1.5, 9.5 / 7, 0.5)).norm(), 1e-14);
        }
    }

    @Test
    void keepsItsDigitsAndItsPlaneFacesFarFromTheOrigin() {
        Mesh mesh = new Sketch(point -> Sketch.turned(point).times(0.01).plus(new Vector3(5e5, 6.7e6, -2e3)))
                .grid(3)
                .sound(1e-8);
        assertEquals(108, mesh.faceCount());
        assertEquals(27e-6, Sketch.volume(mesh), 1e-11);
    }

    @Test
    void turnsACollapsedHexahedronIntoAPolyhedronThatMeetsAPrism() {
        Sketch sketch = new Sketch();
        sketch.builder.addCell(
                CellShape.HEXAHEDRON,
                sketch.at(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 1, 1));
        sketch.builder.addCell(CellShape.PRISM, sketch.at(0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 0, 2, 1, 0, 2, 0, 1, 2));
        sketch.builder.tagFace(1, sketch.at(0, 0, 1, 1, 0, 1, 0, 1, 1, 0, 1, 1));
        Mesh mesh = sketch.sound();
        assertEquals(CellShape.POLYHEDRON, mesh.cellShape(0));
        assertEquals(0.5, mesh.cellVolume(0), 1e-15);
        assertEquals(Position.INTERIOR, mesh.surface("1").position());
    }

    @Test
    void placesGroupsAndDropsUnusedVertices() {
        Sketch sketch = new Sketch();
        int[] stray = sketch.square(7, 7, 7, 1);
        sketch.cube(0, 0, 0, 1).cube(0, 0, 1, 1);
        sketch.builder
                .tagFace(4, stray)
                .tagFace(1, sketch.square(0, 0, 1, 1))
                .tagFace(1, Loops.reversed(sketch.square(0, 0, 1, 1)))
                .tagFace(2, sketch.square(0, 0, 0, 1))
                .tagFace(3, sketch.square(0, 0, 0, 1))
                .tagFace(3, stray)
                .tagCell(1, 1)
                .tagCell(1, 1)
                .name(2, 1, "same")
                .name(3, 1, "same")
                .name(3, 9, "empty");
        Mesh mesh = sketch.sound();
        assertEquals(12, mesh.vertexCount());
        assertEquals(
                List.of(
                        "same INTERIOR 1 1 0",
                        "2 BOUNDARY 1 1 0",
                        "3 MIXED 2 1 1",
                        "4 DETACHED 1 0 1",
                        "same INTERIOR 1 1 0",
                        "empty INTERIOR 0 0 0"),
                mesh.groups().stream()
                        .map(g -> g.name() + " " + g.position() + " " + g.elementCount() + " " + g.size() + " "
                                + g.detachedCount())
                        .toList());
        assertEquals(1, mesh.volume("same").member(0));
        assertEquals(
                new Vector3(0.5, 0.5, 1), mesh.faceCentre(mesh.surface("same").member(0)));
    }

    @Test
    void refusesAMissingOrAmbiguousName() {
        Mesh mesh = new Sketch()
                .grid(1)
                .builder
                .name(2, 1, "side")
                .name(2, 2, "side")
                .build();
        assertTrue(assertThrows(InputException.class, () -> mesh.surface("side"))
                .getMessage()
                .contains("[1, 2]"));
        assertTrue(assertThrows(InputException.class, () -> mesh.volume("side"))
                .getMessage()
                .contains("no volume group"));
    }

    @Test
    void warnsOnlyOfEdgeNodesThatAreOffTheirEdges() {
        Sketch sketch = new Sketch().grid(1);
        assertEquals(
                List.of(),
                sketch.builder
                        .edgeNodes(0, sketch.at(0.25, 0, 0, 1, 1, 0.5))
                        .build()
                        .warnings());
        assertTrue(sketch.builder
                .edgeNodes(0, sketch.at(0.5, -0.01, 0))
                .build()
                .warnings()
                .get(0)
                .contains("Curved"));
    }

    @Test
    void leavesAMeshUnchangedWhenItsBuilderGoesOn() {
        Sketch sketch = new Sketch().grid(1);
        Mesh first = sketch.sound();
        sketch.cube(1, 0, 0, 1).builder.label(0, 77);
        assertEquals(77, sketch.sound().cellLabel(0));
        assertEquals(List.of(0L, 6L), List.of(first.cellLabel(0), (long) first.faceCount()));
    }

    @Test
    void refusesMisuse() {
        MeshBuilder builder = new Sketch().grid(1).builder;
        assertThrows(IllegalArgumentException.class, () -> builder.addCell(CellShape.PRISM, 0, 1, 2, 3));
        assertThrows(IllegalArgumentException.class, () -> builder.addCell(CellShape.POLYHEDRON, 0, 1, 2, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> builder.addCell(CellShape.TETRAHEDRON, 0, 1, 2, 8));
        assertThrows(IndexOutOfBoundsException.class, () -> builder.tagCell(1, 1));
        assertThrows(InputException.class, () -> builder.addVertex(0, Double.NaN, 0));
        assertThrows(InputException.class, () -> builder.tagFace(1, new int[1001]));
        assertThrows(InputException.class, () -> new MeshBuilder().build());
    }

    @Test
    void stopsWhenCancelled() {
        Monitor cancelled = new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancelledException.class, () -> new Sketch().grid(1).builder.build(cancelled));
    }

    private static Vector3 line(Mesh mesh, int corner) {
        return mesh.vertex(mesh.cellVertices().get(0, corner))
                .minus(mesh.vertex(mesh.cellVertices().get(0, 0)));
    }
}
