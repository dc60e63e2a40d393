package ddr.contact.shell.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeshFactsTest {
    @Test
    void aspectRatiosAreThoseOfTheCubeAndTheRegularTetrahedron() {
        MeshBuilder builder = new MeshBuilder();
        builder.addCell(
                CellShape.HEXAHEDRON,
                vertices(builder, 0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 0, 0, 2, 2, 0, 2, 2, 2, 2, 0, 2, 2));
        builder.addCell(CellShape.TETRAHEDRON, vertices(builder, 5, 0, 0, 6, 1, 0, 5, 1, 1, 6, 0, 1));
        Mesh mesh = builder.build();

        MeshFacts facts = MeshFacts.of(mesh);

        assertEquals(8 + 1.0 / 3, facts.volume(), 1e-12);
        assertEquals(List.of(0.0, 0.0, 0.0), facts.lower());
        assertEquals(List.of(6.0, 2.0, 2.0), facts.upper());
        assertEquals(Map.of(CellShape.HEXAHEDRON, 1, CellShape.TETRAHEDRON, 1), facts.shapes());
        assertEquals(Math.sqrt(3), facts.aspects().min(), 1e-12);
        assertEquals(Math.sqrt(6), facts.aspects().max(), 1e-12);
        assertEquals(CellShape.TETRAHEDRON, mesh.cellShape(facts.worstCell()));
    }

    private static int[] vertices(MeshBuilder builder, double... xyz) {
        return IntStream.range(0, xyz.length / 3)
                .map(k -> builder.addVertex(xyz[3 * k], xyz[3 * k + 1], xyz[3 * k + 2]))
                .toArray();
    }
}
