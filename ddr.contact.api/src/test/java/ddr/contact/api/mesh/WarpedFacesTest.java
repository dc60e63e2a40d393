package ddr.contact.api.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group.Position;
import ddr.contact.api.mesh.build.Loops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarpedFacesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void cutsAPerturbedGridWithoutGapsAndHoweverItIsTurned(int seed) {
        Sketch sketch = new Sketch(jiggle(seed)).grid(3);
        sketch.builder.tagFace(1, sketch.square(1, 1, 1, 1));
        Mesh mesh = sketch.sound();
        assertEquals(27, Sketch.volume(mesh), 1e-12);
        assertEquals(CellShape.POLYHEDRON, mesh.cellShape(13));
        Group group = mesh.surface("1");
        assertEquals(List.of(1, 2, Position.INTERIOR), List.of(group.elementCount(), group.size(), group.position()));
        Mesh turned = new Sketch(point -> Sketch.turned(jiggle(seed).apply(point)))
                .grid(3)
                .sound();
        for (int cell = 0; cell < 27; cell++) {
            assertEquals(mesh.cellVolume(cell), turned.cellVolume(cell), 1e-12);
        }
    }

    @Test
    void choosesBetweenEqualDiagonalsWhateverTheNumbering() {
        List<Double> volumes = new ArrayList<>();
        List<double[]> ring = new ArrayList<>(List.of(
                new double[] {0, 0, 1.2}, new double[] {1, 0, 1}, new double[] {1, 1, 1.2}, new double[] {0, 1, 1}));
        for (int round = 0; round < 8; round++) {
            Collections.rotate(ring, 1);
            if (round == 4) {
                Collections.reverse(ring);
            }
            Sketch sketch = new Sketch();
            int[] corners = new int[8];
            for (int k = 0; k < 4; k++) {
                corners[k] = sketch.at(ring.get(k))[0];
                corners[k + 4] = sketch.at(ring.get(k)[0], ring.get(k)[1], 0)[0];
            }
            sketch.builder.addCell(CellShape.HEXAHEDRON, corners);
            volumes.add(sketch.sound().cellVolume(0));
        }
        assertEquals(Collections.min(volumes), Collections.max(volumes), 1e-14);
    }

    @Test
    void cutsBothSidesOfAThinTwistedLayerAlike() {
        Mesh mesh = new Sketch(p -> new Vector3(p.x(), p.y(), 0.001 * p.z() + 0.2 * (p.x() - 0.5) * (p.y() - 0.5)))
                .grid(1)
                .sound();
        assertEquals(0.001, mesh.cellVolume(0), 1e-15);
    }

    @Test
    void cutsAWarpedNonConvexFaceWithNodesAlongItsSides() {
        Sketch sketch = new Sketch(p -> new Vector3(p.x(), p.y(), p.z() * (1 + 0.01 * p.x() * p.y())));
        int[][] faces = sketch.column(0, 0, 1, 0, 2, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3, 0, 1.5);
        sketch.builder.addPolyhedron(faces);
        sketch.builder.tagFace(1, faces[faces.length - 1]);
        Mesh mesh = sketch.sound();
        Group top = mesh.surface("1");
        assertEquals(9, top.size());
        double shadow = 0;
        for (int k = 0; k < top.size(); k++) {
            shadow += Math.abs(mesh.faceNormal(top.member(k)).z()) * mesh.faceArea(top.member(k));
        }
        assertEquals(7, shadow, 1e-13, "the triangles neither overlap nor leave the face");
    }

    @Test
    void takesNoRoundingOfSinglePrecisionForAWarp() {
        Mesh mesh = new Sketch(point -> {
                    Vector3 p = Sketch.turned(point);
                    return new Vector3((float) p.x(), (float) p.y(), (float) p.z());
                })
                .grid(4)
                .sound(1e-5);
        assertEquals(240, mesh.faceCount());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void cutsAQuadrilateralAlongTheTrianglesThatMeetIt(int corner) {
        Sketch sketch = new Sketch().grid(1);
        int[] top = sketch.square(0, 0, 1, 1);
        for (int[] half : Loops.halves(top, corner)) {
            sketch.builder.addCell(CellShape.TETRAHEDRON, half[0], half[1], half[2], sketch.at(0.5, 0.5, 2)[0]);
            sketch.builder.tagFace(2, half);
        }
        sketch.builder.tagFace(1, top);
        Mesh mesh = sketch.sound();
        assertEquals(7, mesh.cellFaces().size(0));
        for (Group group : mesh.groups()) {
            assertEquals(List.of(2, Position.INTERIOR), List.of(group.size(), group.position()));
        }
    }

    /** Moves the inner nodes of a grid of three cells. */
    private static UnaryOperator<Vector3> jiggle(int seed) {
        return point -> {
            Random random = new Random(31L * seed + point.hashCode());
            boolean inner = point.x() % 3 != 0 && point.y() % 3 != 0 && point.z() % 3 != 0;
            return point.plus(new Vector3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
                    .times(inner ? 0.25 : 0));
        };
    }
}
