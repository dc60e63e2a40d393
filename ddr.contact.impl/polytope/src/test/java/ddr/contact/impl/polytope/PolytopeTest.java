package ddr.contact.impl.polytope;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.polytope.contract.Pose;
import ddr.contact.impl.polytope.contract.Shape;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PolytopeTest {
    @ParameterizedTest
    @EnumSource
    void geometryIsThatOfTheMesh(Shape shape) {
        Mesh mesh = shape.mesh(Pose.TURNED);
        Polyhedron cell = load(mesh);
        assertEquals(mesh.cellVolume(0), cell.measure(), 1e-14);
        assertEquals(0, Vector3.of(cell.centre(), 0).norm(), 1e-14);
        for (int place = 0; place < cell.faceCount(); place++) {
            Polygon face = cell.face(place);
            Vector3 area = mesh.faceNormal(face.index()).times(mesh.faceArea(face.index()));
            Vector3 centre = mesh.faceCentre(face.index()).minus(mesh.cellCentre(0));
            assertEquals(0, Vector3.of(face.areaVector(), 0).minus(area).norm(), 1e-14);
            assertEquals(0, Vector3.of(face.centre(), 0).minus(centre).norm(), 1e-14);
        }
    }

    @ParameterizedTest
    @EnumSource
    void centreWeightsAreThoseOfThePseudoInverse(Shape shape) {
        Polyhedron cell = load(shape.mesh(Pose.TURNED));
        assertLeastNorm(cell);
        for (int place = 0; place < cell.faceCount(); place++) {
            assertLeastNorm(cell.face(place));
        }
    }

    @Test
    void aFaceOfAnotherCellIsRefused() {
        Polyhedron cell = load(Shape.TETRAHEDRON.mesh(Pose.TURNED));
        assertThrows(IllegalArgumentException.class, () -> cell.placeOf(4));
    }

    private static void assertLeastNorm(Polytope polytope) {
        AffineFrame frame = polytope.frame();
        RealMatrix conditions = new Array2DRowRealMatrix(frame.dimension() + 1, polytope.vertexCount());
        for (int vertex = 0; vertex < polytope.vertexCount(); vertex++) {
            conditions.setEntry(0, vertex, 1);
            for (int a = 0; a < frame.dimension(); a++) {
                conditions.setEntry(a + 1, vertex, frame.coordinate(a, polytope.points(), vertex));
            }
        }
        ArrayRealVector atCentre = new ArrayRealVector(frame.dimension() + 1);
        atCentre.setEntry(0, 1);
        double[] weights = new double[polytope.vertexCount()];
        polytope.centreWeights(weights);
        assertArrayEquals(
                new SingularValueDecomposition(conditions)
                        .getSolver()
                        .solve(atCentre)
                        .toArray(),
                weights,
                1e-13);
    }

    private static Polyhedron load(Mesh mesh) {
        Polyhedron cell = new Polyhedron(mesh);
        cell.load(0);
        return cell;
    }
}
