package ddr.contact.impl.scheme.ddr.enriched;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.model.VectorField;
import ddr.contact.impl.polytope.contract.Element;
import ddr.contact.impl.polytope.contract.Integrals;
import ddr.contact.impl.polytope.contract.Pose;
import ddr.contact.impl.polytope.contract.RandomPolynomial;
import ddr.contact.impl.polytope.contract.Shape;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rim is given as the bits of its vertices. */
class EnrichedSchemeTest {
    static Stream<Arguments> rimsAndPoses() {
        return IntStream.range(0, 16)
                .boxed()
                .flatMap(rim -> Stream.of(Pose.TURNED, Pose.TINY).map(pose -> Arguments.of(rim, pose)));
    }

    @ParameterizedTest
    @MethodSource("rimsAndPoses")
    void reconstructsCubicsAndAtARimQuadratics(int rim, Pose pose) {
        Element element = element(Shape.TETRAHEDRON.mesh(pose), rim);
        RandomPolynomial field = new RandomPolynomial(rim == 0 ? 3 : 2, pose.length(), rim);
        double[] values = interpolate(element, field::at);
        for (int face : element.faces()) {
            Vector3 corner = element.mesh().vertex(element.mesh().faceVertices().get(face, 1));
            assertEquals(
                    0,
                    element.reconstruction(values)
                            .apply(corner)
                            .minus(field.at(corner))
                            .norm(),
                    1e-10);
            assertEquals(
                    0,
                    element.trace(face, values)
                            .apply(corner)
                            .minus(field.at(corner))
                            .norm(),
                    1e-10);
        }
    }

    @ParameterizedTest
    @MethodSource("rimsAndPoses")
    void stiffnessBalancesTheStressOfAQuadraticInAnyRock(int rim, Pose pose) {
        Element element = element(Shape.TETRAHEDRON.renumberedMesh(pose), rim);
        RandomPolynomial field = new RandomPolynomial(2, pose.length(), rim);
        for (double lame : new double[] {2.1, 1e4}) {
            double[] residual = element.stiffness(1.3, lame).operate(interpolate(element, field::at));
            element.kernel().addStress(field.stress(1.3, lame), 0, residual);
            assertArrayEquals(new double[residual.length], residual, 1e-11 * lame * pose.length());
        }
    }

    /** Only the four linear parts of the divergence may feel a large Lam&eacute; coefficient, or the cell would lock. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, 15})
    void sixMotionsAreFreeAndFourAreStiffInIncompressibleRock(int rim) {
        RealMatrix stiffness = element(Shape.TETRAHEDRON.mesh(Pose.TURNED), rim).stiffness(1, 1e6);
        double[] spectrum = new EigenDecomposition(stiffness.add(stiffness.transpose())).getRealEigenvalues();
        assertEquals(6, Arrays.stream(spectrum).filter(value -> value < 1e-6).count());
        assertEquals(4, Arrays.stream(spectrum).filter(value -> value > 1e4).count());
    }

    /** With s = x + y + z, the field (1 - s) sqrt(s) along x has the energy 3/8. Its means against 1, s and s^2 are 4/15, 4/35 and 4/63. */
    @Test
    void aRootHasItsExactEnergy() {
        MeshBuilder builder = new MeshBuilder();
        builder.addCell(
                CellShape.TETRAHEDRON,
                builder.addVertex(0, 0, 0),
                builder.addVertex(1, 0, 0),
                builder.addVertex(0, 1, 0),
                builder.addVertex(0, 0, 1));
        Element element = element(builder.build(), 1);
        int origin = element.mesh().cellVertices().indexOf(0, 0);
        double[] values = new double[element.size()];
        IntStream.range(0, 4).filter(corner -> corner != origin).forEach(corner -> {
            values[3 * CellNodes.onEdge(origin, corner)] = 4 * 4.0 / 15 - 6 * 4.0 / 35;
            values[3 * CellNodes.onEdge(corner, origin)] = 6 * 4.0 / 35 - 2 * 4.0 / 15;
            values[3 * (CellNodes.FIRST_FACE + corner)] = 2 * 4.0 / 35;
        });
        values[3 * CellNodes.CELL] = 3 * 4.0 / 63;
        assertEquals(3.0 / 8, dot(values, element.stiffness(1, 0).operate(values)), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4, 9})
    void quadraticLoadsAreTheWorkOnTheReconstructions(int rim) {
        Element element = element(Shape.TETRAHEDRON.mesh(Pose.TURNED), rim);
        VectorField force = new RandomPolynomial(2, 1, 3);
        double[] values = new Random(rim).doubles(element.size()).toArray();
        UnaryOperator<UnaryOperator<Vector3>> work =
                field -> Integrals.scalar(x -> force.at(x.x(), x.y(), x.z(), 0).dot(field.apply(x)));
        assertEquals(
                element.mesh().cellVolume(0)
                        * element.integrals()
                                .cellMean(work.apply(element.reconstruction(values)))
                                .x(),
                dot(values, element.load(load -> element.kernel().addBodyForce(force, 0, LoadRule.QUADRATIC, load))),
                1e-11);
        for (int face : element.faces()) {
            assertEquals(
                    element.mesh().faceArea(face)
                            * element.integrals()
                                    .faceMean(face, work.apply(element.trace(face, values)))
                                    .x(),
                    dot(values, element.load(load -> element.kernel().addTraction(face, force, 0, load))),
                    1e-11);
        }
    }

    @Test
    void boundaryValuesInterpolate() {
        Element element = element(Shape.TETRAHEDRON.renumberedMesh(Pose.TURNED), 0);
        RandomPolynomial field = new RandomPolynomial(4, 1, 4);
        double[] expected = interpolate(element, field::at);
        for (int face : element.faces()) {
            int[] nodes = element.space().boundaryNodes(face);
            assertArrayEquals(
                    IntStream.of(nodes)
                            .mapToDouble(node ->
                                    expected[3 * element.space().cellNodes().indexOf(0, node)])
                            .toArray(),
                    Element.written(
                            nodes.length,
                            values -> element.kernel()
                                    .boundaryValues(
                                            face,
                                            (x, y, z, t) -> field.at(x, y, z, t).x(),
                                            0,
                                            values)),
                    1e-12);
        }
    }

    @Test
    void otherCellsKeepTheirOrderAndAFormKeepsToItsMesh() {
        assertEquals(
                2,
                new DdrScheme()
                        .forRefinement(Shape.PRISM.mesh(Pose.TURNED), vertex -> true)
                        .order());
        Discretisation form = new DdrScheme().forRefinement(Shape.TETRAHEDRON.mesh(Pose.TURNED), vertex -> false);
        assertTrue(assertThrows(InputException.class, () -> Element.of(form, Shape.TETRAHEDRON.mesh(Pose.TINY)))
                .getMessage()
                .contains("another mesh"));
    }

    private static Element element(Mesh mesh, int rim) {
        return Element.of(new DdrScheme().forRefinement(mesh, vertex -> CellNodes.has(rim, vertex)), mesh);
    }

    private static double dot(double[] a, double[] b) {
        return new ArrayRealVector(a).dotProduct(new ArrayRealVector(b));
    }

    private static double[] interpolate(Element element, UnaryOperator<Vector3> field) {
        Mesh mesh = element.mesh();
        Vector3[] nodes = new Vector3[CellNodes.COUNT];
        for (int k = 0; k < CellNodes.CORNERS; k++) {
            nodes[k] = field.apply(mesh.vertex(mesh.cellVertices().get(0, k)));
            for (int face : element.faces()) {
                if (mesh.faceVertices().indexOf(face, mesh.cellVertices().get(0, k)) < 0) {
                    nodes[CellNodes.FIRST_FACE + k] = element.integrals().faceMean(face, field);
                }
            }
        }
        for (int end = 0; end < 2 * mesh.edgeCount(); end++) {
            int near = mesh.edgeVertex(end / 2, end % 2);
            int far = mesh.edgeVertex(end / 2, 1 - end % 2);
            Vector3 line = mesh.vertex(far).minus(mesh.vertex(near));
            nodes[
                            CellNodes.onEdge(
                                    mesh.cellVertices().indexOf(0, near),
                                    mesh.cellVertices().indexOf(0, far))] =
                    element.integrals()
                            .edgeMean(
                                    end / 2,
                                    x -> field.apply(x)
                                            .times(4
                                                    - 6
                                                            * x.minus(mesh.vertex(near))
                                                                    .dot(line)
                                                            / line.dot(line)));
        }
        nodes[CellNodes.CELL] = element.integrals().cellMean(field);
        return Stream.of(nodes)
                .flatMapToDouble(value -> Arrays.stream(new double[] {value.x(), value.y(), value.z()}))
                .toArray();
    }
}
