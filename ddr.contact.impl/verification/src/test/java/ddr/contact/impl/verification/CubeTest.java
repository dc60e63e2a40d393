package ddr.contact.impl.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CubeTest {
    @ParameterizedTest
    @CsvSource({"CARTESIAN,64,16,240", "KUHN,384,32,864", "HEXACUT,64,16,368"})
    void familiesFillTheCubeAndCanBeTakenAsUsersMeshes(Family family, int cells, int fractureFaces, int faces) {
        Mesh mesh = family.cube(4, Monitor.NONE).mesh();
        assertEquals(List.of(), mesh.defects());
        Cube taken = Cube.of("own.msh", mesh, Monitor.NONE);
        assertFalse(taken.cartesian());
        assertEquals(cells, taken.mesh().cellCount());
        assertEquals(faces, taken.mesh().faceCount());
        assertEquals(fractureFaces, taken.mesh().surface(Cube.FRACTURE).size());
        assertEquals(mesh.vertex(31), family.cube(4, Monitor.NONE).mesh().vertex(31));
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, 0, 3, 130})
    void sizesWithNoMeshAreRefused(int size) {
        assertThrows(InputException.class, () -> Family.CARTESIAN.cube(size, Monitor.NONE));
    }

    @Test
    void aFractureThatRoundingMovedIsFound() {
        assertEquals(
                1,
                Cube.of("own.msh", slabs(-1, 1e-8, 1), Monitor.NONE)
                        .mesh()
                        .surface(Cube.FRACTURE)
                        .size());
    }

    @Test
    void otherMeshesAreRefusedWithTheCause() {
        assertRefused("cube from -1 to 1", slabs(0, 1, 2));
        assertRefused("cube from -1 to 1", slabs(-1, 0, 0.5));
        assertRefused("of the fracture x = 0", slabs(-1, 0.25, 1));
    }

    private static void assertRefused(String cause, Mesh mesh) {
        String message = assertThrows(InputException.class, () -> Cube.of("own.msh", mesh, Monitor.NONE))
                .getMessage();
        assertTrue(message.startsWith("own.msh") && message.contains(cause), message);
    }

    private static Mesh slabs(double... planes) {
        MeshBuilder builder = new MeshBuilder();
        for (double x : planes) {
            builder.addVertex(x, -1, -1);
            builder.addVertex(x, 1, -1);
            builder.addVertex(x, 1, 1);
            builder.addVertex(x, -1, 1);
        }
        builder.addCell(CellShape.HEXAHEDRON, 0, 1, 2, 3, 4, 5, 6, 7);
        builder.addCell(CellShape.HEXAHEDRON, 4, 5, 6, 7, 8, 9, 10, 11);
        return builder.build();
    }
}
