package ddr.contact.impl.scheme.ddr;

import static ddr.contact.impl.polytope.contract.Integrals.scalar;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Stress;
import ddr.contact.impl.polytope.contract.Element;
import ddr.contact.impl.polytope.contract.Integrals;
import ddr.contact.impl.polytope.contract.Pose;
import ddr.contact.impl.polytope.contract.RandomPolynomial;
import ddr.contact.impl.polytope.contract.SchemeContract;
import ddr.contact.impl.polytope.contract.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DdrSchemeTest extends SchemeContract {
    @Override
    protected Discretisation scheme() {
        return new DdrScheme();
    }

    @Override
    protected List<Vector3> nodeValues(Element element, UnaryOperator<Vector3> field) {
        Mesh mesh = element.mesh();
        Integrals integrals = element.integrals();
        int cell = element.cell();
        List<Vector3> values = new ArrayList<>();
        for (int k = 0; k < mesh.cellVertices().size(cell); k++) {
            values.add(field.apply(mesh.vertex(mesh.cellVertices().get(cell, k))));
        }
        for (int k = 0; k < mesh.cellEdges().size(cell); k++) {
            values.add(integrals.edgeMean(mesh.cellEdges().get(cell, k), field));
        }
        for (int face : element.faces()) {
            values.add(integrals.faceMean(face, field));
        }
        values.add(integrals.cellMean(field));
        return values;
    }

    @ParameterizedTest
    @MethodSource("posedShapes")
    void facePotentialsAreExactOnQuadratics(Shape shape, Pose pose) {
        Element element = element(shape, pose);
        Mesh mesh = element.mesh();
        RandomPolynomial field = new RandomPolynomial(2, pose.length(), 5);
        double[] displacement = interpolate(element, field::at);
        for (int face : element.faces()) {
            UnaryOperator<Vector3> trace = element.trace(face, displacement);
            for (int k = 0; k < mesh.faceVertices().size(face); k++) {
                Vector3 corner = mesh.vertex(mesh.faceVertices().get(face, k));
                Vector3 inside = corner.times(0.3).plus(mesh.faceCentre(face).times(0.7));
                assertClose(field.at(corner), trace.apply(corner), pose.tolerance());
                assertClose(field.at(inside), trace.apply(inside), pose.tolerance());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void potentialsKeepTheMeansOfAnyVector(Shape shape) {
        Element element = element(shape, Pose.TURNED);
        double[] v = random(element.size());
        int firstFace = element.mesh().vertexCount() + element.mesh().edgeCount();
        for (int place = 0; place < element.faces().length; place++) {
            int face = element.faces()[place];
            assertClose(
                    Vector3.of(v, 3 * (firstFace + place)),
                    element.integrals().faceMean(face, element.trace(face, v)),
                    ROUNDING);
        }
        assertClose(Vector3.of(v, v.length - 3), element.integrals().cellMean(element.reconstruction(v)), ROUNDING);
    }

    /** The paper's lemma on the Fortin interpolator, which is why the scheme does not lock. */
    @ParameterizedTest
    @EnumSource
    void theCorrectedInterpolatorCommutesWithTheDivergence(Shape shape) {
        Element element = element(shape, Pose.TURNED);
        RandomPolynomial field = new RandomPolynomial(5, 1, 6);
        double[] plain = interpolate(element, field::at);
        double[] corrected = plain.clone();
        for (int face : element.faces()) {
            UnaryOperator<Vector3> trace = element.trace(face, plain);
            Vector3 normal = element.outwardNormal(face);
            Vector3 moment = element.integrals()
                    .faceMean(
                            face, x -> x.times(field.at(x).minus(trace.apply(x)).dot(normal)));
            for (int axis = 0; axis < 3; axis++) {
                corrected[plain.length - 3 + axis] -= moment.get(axis)
                        * element.mesh().faceArea(face)
                        / element.mesh().cellVolume(0);
            }
        }
        assertEquals(0, divergenceDefect(element, field, corrected), 10 * ROUNDING);
        assertTrue(divergenceDefect(element, field, plain) > 1e-5, "the correction should matter");
    }

    /** The same stabilisation by quadrature, term by term as the paper writes it, for a vector that is no polynomial. */
    @ParameterizedTest
    @EnumSource
    void stabilisationIsThatOfThePaper(Shape shape) {
        Element element = element(shape, Pose.TURNED);
        Mesh mesh = element.mesh();
        Integrals integrals = element.integrals();
        double[] v = random(element.size());
        UnaryOperator<Vector3> inside = element.reconstruction(v);
        double diameter = mesh.cellDiameter(0);
        double expected = 0;
        for (int face : element.faces()) {
            expected += mesh.faceArea(face)
                    / diameter
                    * integrals
                            .faceMean(face, squaredGap(inside, element.trace(face, v)))
                            .x();
        }
        for (int k = 0; k < mesh.edgeCount(); k++) {
            int edge = mesh.cellEdges().get(0, k);
            double length = mesh.vertex(mesh.edgeVertex(edge, 1))
                    .minus(mesh.vertex(mesh.edgeVertex(edge, 0)))
                    .norm();
            expected += length
                    * integrals
                            .edgeMean(edge, squaredGap(inside, edgePotential(mesh, k, v)))
                            .x();
        }
        for (int k = 0; k < mesh.vertexCount(); k++) {
            Vector3 gap =
                    inside.apply(mesh.vertex(mesh.cellVertices().get(0, k))).minus(Vector3.of(v, 3 * k));
            expected += diameter * gap.dot(gap);
        }
        assertEquals(expected, stabilisation(element, v), 1e-10 * expected);
    }

    /** With G = 1 and L = -4 the gradient drops out of the trace of each block, which leaves six times the stabilisation. */
    private static double stabilisation(Element element, double[] v) {
        RealMatrix matrix = element.stiffness(1, -4);
        double sum = 0;
        for (int i = 0; i < v.length; i += 3) {
            for (int j = 0; j < v.length; j += 3) {
                sum += matrix.getSubMatrix(i, i + 2, j, j + 2).getTrace()
                        / 6
                        * Vector3.of(v, i).dot(Vector3.of(v, j));
            }
        }
        return sum;
    }

    private static UnaryOperator<Vector3> edgePotential(Mesh mesh, int place, double[] v) {
        int from = mesh.edgeVertex(mesh.cellEdges().get(0, place), 0);
        int to = mesh.edgeVertex(mesh.cellEdges().get(0, place), 1);
        Vector3 first = Vector3.of(v, 3 * mesh.cellVertices().indexOf(0, from));
        Vector3 last = Vector3.of(v, 3 * mesh.cellVertices().indexOf(0, to));
        Vector3 bulge = Vector3.of(v, 3 * (mesh.vertexCount() + place))
                .minus(first.plus(last).times(0.5));
        return x -> {
            double s = x.minus(mesh.vertex(from)).norm()
                    / mesh.vertex(to).minus(mesh.vertex(from)).norm();
            return first.times(1 - s).plus(last.times(s)).plus(bulge.times(6 * s * (1 - s)));
        };
    }

    private static UnaryOperator<Vector3> squaredGap(UnaryOperator<Vector3> a, UnaryOperator<Vector3> b) {
        return scalar(x -> Math.pow(a.apply(x).minus(b.apply(x)).norm(), 2));
    }

    /** Tests the exact less the discrete divergence against a linear pressure, whose load is minus its integral against the latter. */
    private static double divergenceDefect(Element element, RandomPolynomial field, double[] displacement) {
        ToDoubleFunction<Vector3> pressure = x -> 0.4 + x.x() - 2 * x.y() + 3 * x.z();
        double[] load = element.load(array -> element.kernel()
                .addStress(
                        (x, y, z, t) -> {
                            double p = pressure.applyAsDouble(new Vector3(x, y, z));
                            return new Stress(p, p, p, 0, 0, 0);
                        },
                        0,
                        array));
        double exact = element.mesh().cellVolume(0)
                * element.integrals()
                        .cellMean(scalar(x -> pressure.applyAsDouble(x) * field.divergence(x)))
                        .x();
        return Math.abs(exact + dot(load, displacement));
    }
}
