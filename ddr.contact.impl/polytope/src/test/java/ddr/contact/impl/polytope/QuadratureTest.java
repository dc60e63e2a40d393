package ddr.contact.impl.polytope;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.polytope.contract.Pose;
import ddr.contact.impl.polytope.contract.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Powers of a linear function span all polynomials, and the divergence theorem gives their integrals from the vertices alone. */
class QuadratureTest {
    private static final Vector3 SLOPE = new Vector3(0.7, -0.4, 0.9);

    @ParameterizedTest
    @EnumSource
    void isExactUpToItsDegree(Shape shape) {
        Mesh mesh = shape.mesh(Pose.TURNED);
        Polyhedron cell = new Polyhedron(mesh);
        cell.load(0);
        for (int degree = 0; degree <= 9; degree++) {
            Quadrature quadrature = new Quadrature(degree);
            double inCell = 0;
            for (int place = 0; place < cell.faceCount(); place++) {
                Polygon face = cell.face(place);
                quadrature.cover(face);
                assertExact(onFace(mesh, face.index(), degree), sum(quadrature, degree));
                quadrature.coverEdge(face, 0);
                assertExact(
                        edgeMean(corner(mesh, face.index(), 0), corner(mesh, face.index(), 1), degree),
                        sum(quadrature, degree));
                double flux = SLOPE.dot(mesh.faceNormal(face.index())) / SLOPE.dot(SLOPE);
                inCell += flux * onFace(mesh, face.index(), degree + 1) / (degree + 1);
            }
            quadrature.cover(cell);
            assertExact(inCell, sum(quadrature, degree));
        }
    }

    private static void assertExact(double expected, double actual) {
        assertEquals(expected, actual, 1e-11 * Math.max(1, Math.abs(expected)));
    }

    private static double sum(Quadrature quadrature, int power) {
        double sum = 0;
        for (int q = 0; q < quadrature.size(); q++) {
            Vector3 point =
                    new Vector3(quadrature.position(q, 0), quadrature.position(q, 1), quadrature.position(q, 2));
            sum += quadrature.weight(q) * Math.pow(linear(point), power);
        }
        return sum;
    }

    private static double onFace(Mesh mesh, int face, int power) {
        Vector3 normal = mesh.faceNormal(face);
        Vector3 tangent = SLOPE.minus(normal.times(SLOPE.dot(normal)));
        double sum = 0;
        for (int k = 0; k < mesh.faceVertices().size(face); k++) {
            Vector3 from = corner(mesh, face, k);
            Vector3 to = corner(mesh, face, k + 1);
            sum += tangent.dot(to.minus(from).cross(normal)) * edgeMean(from, to, power + 1);
        }
        return sum / ((power + 1) * tangent.dot(tangent));
    }

    private static double edgeMean(Vector3 from, Vector3 to, int power) {
        double sum = 0;
        for (int k = 0; k <= power; k++) {
            sum += Math.pow(linear(from), k) * Math.pow(linear(to), power - k);
        }
        return sum / (power + 1);
    }

    private static Vector3 corner(Mesh mesh, int face, int k) {
        return mesh.vertex(mesh.faceVertices().get(face, k % mesh.faceVertices().size(face)));
    }

    private static double linear(Vector3 point) {
        return 1 + SLOPE.dot(point);
    }
}
