package ddr.contact.api.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshDefectsTest {
    @ParameterizedTest
    @CsvSource({
        "0,    0,    1,    1,   coincident nodes",
        "0.2,  0.1,  1,    0.7, share no nodes",
        "0.93, 0.95, 1,    1,   share no nodes",
        "0.3,  0.2,  0.6,  1,   Volumes overlap",
        "0.4,  0.4,  0.4,  0.1, Volumes overlap"
    })
    void findsVolumesThatWereMeshedApartInAnyFrameAndUnit(double x, double y, double z, double size, String words) {
        for (Sketch sketch : frames()) {
            assertDefect(sketch.cube(0, 0, 0, 1).apart().cube(x, y, z, size), words, "BooleanFragments");
        }
    }

    @Test
    void acceptsNarrowSlitsAndBodiesThatMeetAlongAnEdge() {
        for (Sketch sketch : frames()) {
            assertEquals(
                    List.of(),
                    sketch.cube(0, 0, 0, 1)
                            .cube(0, 0, 1.0001, 1)
                            .apart()
                            .cube(1, 1, 0, 1)
                            .builder
                            .build()
                            .defects());
        }
    }

    @Test
    void acceptsRandomSpongesWithTheirCavitiesAndNotches() {
        Random random = new Random(2);
        for (int round = 0; round < 5; round++) {
            for (Sketch sketch : frames()) {
                for (int k = 0; k < 125; k++) {
                    if (random.nextInt(3) > 0) {
                        sketch.cube(k % 5, k / 5 % 5, k / 25, 1);
                    }
                }
                assertEquals(List.of(), sketch.builder.build().defects());
            }
        }
    }

    @Test
    void findsHangingNodes() {
        Sketch sketch = new Sketch().cube(0, 0, -2, 2).grid(2);
        assertDefect(sketch, "does not conform", "hanging node");
    }

    @Test
    void namesAFlatCellByItsLabelAndBlamesNothingElse() {
        for (Sketch sketch : frames()) {
            sketch.builder.addCell(CellShape.TETRAHEDRON, sketch.at(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1));
            sketch.builder.label(sketch.builder.addCell(CellShape.TETRAHEDRON, sketch.square(0, 0, 0, 1)), 548);
            assertDefect(sketch, "Element 548", "zero volume");
        }
    }

    @Test
    void findsFoldedAndRepeatedCells() {
        Sketch folded = new Sketch();
        folded.builder.addCell(CellShape.TETRAHEDRON, folded.at(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1));
        folded.builder.addCell(CellShape.TETRAHEDRON, folded.at(0, 0, 0, 0, 1, 0, 1, 0, 0, 0.2, 0.2, 0.3));
        assertDefect(folded, "Elements 0 and 1 overlap");
        assertDefect(new Sketch().grid(2).cube(0, 0, 0, 1), "Elements 0 and 8 overlap");
    }

    @Test
    void findsNodesInTheWrongOrderAndEdgesOfNoLength() {
        Sketch twisted = new Sketch();
        twisted.builder.addCell(
                CellShape.HEXAHEDRON,
                twisted.at(0, 0, 0, 2, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 2, 0, 1, 0, 1, 1, 1, 1, 1));
        assertDefect(twisted, "twisted");
        assertDefect(new Sketch(p -> new Vector3(p.x() * (1 - p.y()), p.y(), p.z())).grid(1), "zero area");
    }

    @Test
    void refusesCellsThatEncloseNoVolume() {
        Sketch open = new Sketch();
        open.builder.addPolyhedron(Arrays.copyOf(open.column(0, 0, 1, 0, 1, 1, 0, 1), 5));
        assertTrue(assertThrows(InputException.class, open.builder::build)
                .getMessage()
                .contains("do not enclose"));
        Sketch repeated = new Sketch();
        repeated.builder.addCell(CellShape.TETRAHEDRON, repeated.at(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0));
        assertTrue(assertThrows(InputException.class, repeated.builder::build)
                .getMessage()
                .contains("zero volume"));
    }

    @Test
    void sewsTheLipsOfOneGroup() {
        Sketch sketch = new Sketch().grid(1);
        sketch.builder.tagFace(1, sketch.square(0, 0, 1, 1));
        sketch.apart().cube(0, 0, 1, 1).builder.tagFace(1, sketch.square(0, 0, 1, 1));
        Mesh mesh = sketch.sound();
        assertEquals(
                List.of(12, 1, Position.INTERIOR),
                List.of(
                        mesh.vertexCount(),
                        mesh.surface("1").elementCount(),
                        mesh.surface("1").position()));
    }

    @Test
    void sewsTheLipsOfTwoGroupsThatMeetAtATipOrCoverEachOther() {
        Sketch crack = new Sketch().grid(1);
        crack.builder.tagFace(1, crack.square(0, 0, 1, 1));
        crack.forget(0, 0, 1);
        crack.forget(1, 0, 1);
        crack.cube(0, 0, 1, 1).builder.tagFace(2, crack.square(0, 0, 1, 1));
        assertEquals(Position.INTERIOR, crack.sound().surface("2").position());
        Sketch blocks = new Sketch().grid(1);
        blocks.builder.tagFace(1, blocks.square(0, 0, 1, 1));
        blocks.apart().cube(0, 0, 1, 1).builder.tagFace(2, blocks.square(0, 0, 1, 1));
        assertEquals(Position.INTERIOR, blocks.builder.build().surface("2").position());
        assertEquals(Group.Origin.SEAM, blocks.builder.build().surface("1").origin());
        blocks.builder.tagFace(2, blocks.square(0, 0, 2, 1));
        assertDefect(blocks, "coincident nodes");
    }

    private static List<Sketch> frames() {
        return List.of(
                new Sketch(),
                new Sketch(point -> Sketch.turned(point).times(1e-6)),
                new Sketch(point -> Sketch.turned(point).plus(new Vector3(5e5, 6.7e6, 0))));
    }

    private static void assertDefect(Sketch sketch, String... words) {
        List<String> defects = sketch.builder.build().defects();
        assertEquals(1, defects.size(), defects::toString);
        assertTrue(Arrays.stream(words).allMatch(defects.get(0)::contains), defects::toString);
    }
}
