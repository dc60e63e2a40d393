package ddr.contact.impl.polytope.contract;

import static ddr.contact.impl.polytope.contract.Integrals.scalar;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import java.util.Arrays;
import java.util.List;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every scheme must do. A scheme's test extends this class and says how the scheme interpolates. */
public abstract class SchemeContract {
    protected static final double SHEAR = 1.3;
    protected static final double LAME = 2.1;
    protected static final double ROUNDING = 1e-12;

    protected abstract Discretisation scheme();

    /** Returns the value of each of a cell's nodes for a field that is continuous across fractures. */
    protected abstract List<Vector3> nodeValues(Element element, UnaryOperator<Vector3> field);

    protected static Stream<Arguments> posedShapes() {
        return Stream.of(Shape.values())
                .flatMap(shape -> Stream.of(Pose.values()).map(pose -> Arguments.of(shape, pose)));
    }

    @ParameterizedTest
    @MethodSource("posedShapes")
    void reconstructsPolynomialsOfItsOrder(Shape shape, Pose pose) {
        Element element = element(shape, pose);
        RandomPolynomial field = new RandomPolynomial(element.order(), pose.length(), 1);
        double[] displacement = interpolate(element, field::at);
        UnaryOperator<Vector3> reconstruction = element.reconstruction(displacement);
        for (int vertex = 0; vertex < element.mesh().vertexCount(); vertex++) {
            Vector3 point = element.mesh().vertex(vertex);
            assertClose(field.at(point), reconstruction.apply(point), pose.tolerance());
        }
        double[] gradient = Element.written(9, array -> element.kernel().meanGradient(displacement, array));
        for (int axis = 0; axis < 3; axis++) {
            assertClose(
                    field.derivative(element.mesh().cellCentre(0), axis),
                    new Vector3(gradient[axis], gradient[3 + axis], gradient[6 + axis]),
                    pose.tolerance() / pose.length());
        }
        for (int face : element.faces()) {
            assertClose(
                    element.integrals().faceMean(face, field::at),
                    element.integrals().faceMean(face, element.trace(face, displacement)),
                    pose.tolerance());
        }
    }

    /** This fails if the stabilisation does not vanish on the polynomial. */
    @ParameterizedTest
    @MethodSource("posedShapes")
    void stiffnessBalancesTheExactStressOfAPolynomial(Shape shape, Pose pose) {
        Element element = element(shape, pose);
        RandomPolynomial field = new RandomPolynomial(element.order(), pose.length(), 2);
        RealMatrix stiffness = element.stiffness(SHEAR, LAME);
        double[] residual = stiffness.operate(interpolate(element, field::at));
        element.kernel().addStress(field.stress(SHEAR, LAME), 0, residual);
        assertEquals(0, largest(residual), pose.tolerance() * pose.length() * 100);
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheSixRigidMotionsCostNoEnergy(Shape shape) {
        Element element = element(shape, Pose.TURNED);
        RealMatrix stiffness = element.stiffness(SHEAR, LAME);
        assertEquals(stiffness, stiffness.transpose());
        double[] spectrum = spectrum(element);
        double top = spectrum[spectrum.length - 1];
        assertArrayEquals(new double[6], Arrays.copyOf(spectrum, 6), 1e-14 * top);
        assertTrue(spectrum[6] > 1e-7 * top, "seventh eigenvalue " + spectrum[6] / top);
        assertEquals(0, largest(stiffness.operate(interpolate(element, SchemeContract::rigidMotion))), ROUNDING * top);
    }

    @ParameterizedTest
    @EnumSource
    void stiffnessIgnoresRotationUnitsAndNumbering(Shape shape) {
        double[] plain = spectrum(Element.of(scheme(), shape.mesh(point -> point)));
        double[] changed = spectrum(Element.of(scheme(), shape.renumberedMesh(Pose.TINY)));
        Arrays.setAll(changed, k -> changed[k] / Pose.TINY.length());
        assertArrayEquals(plain, changed, ROUNDING * largest(plain));
    }

    @ParameterizedTest
    @EnumSource
    void stiffnessOfAFlatCellLosesNothingAtMapCoordinates(Shape shape) {
        UnaryOperator<Vector3> flat = point -> new Vector3(point.x(), point.y(), point.z() / 1024 + point.x() / 2);
        Vector3 far = new Vector3(512_345, 6_712_345, -3000);
        RealMatrix near = Element.of(scheme(), shape.mesh(flat)).stiffness(SHEAR, LAME);
        RealMatrix moved = Element.of(
                        scheme(), shape.mesh(point -> flat.apply(point).plus(far)))
                .stiffness(SHEAR, LAME);
        assertEquals(0, near.subtract(moved).getNorm(), Pose.FLAT.tolerance() * near.getNorm());
    }

    @ParameterizedTest
    @EnumSource
    void loadsAreTheWorkOnTheReconstructions(Shape shape) {
        Element element = element(shape, Pose.TURNED);
        CellKernel kernel = element.kernel();
        Integrals integrals = element.integrals();
        RandomPolynomial force = new RandomPolynomial(3, 1, 3);
        double[] displacement = random(element.size());
        UnaryOperator<Vector3> inside = element.reconstruction(displacement);
        double volume = element.mesh().cellVolume(0);
        assertEquals(
                volume * integrals.cellMean(force::at).dot(integrals.cellMean(inside)),
                dot(displacement, element.load(load -> kernel.addBodyForce(force, 0, LoadRule.MEAN, load))),
                ROUNDING);
        assertEquals(
                volume
                        * integrals
                                .cellMean(scalar(x -> force.at(x).dot(inside.apply(x))))
                                .x(),
                dot(displacement, element.load(load -> kernel.addBodyForce(force, 0, LoadRule.QUADRATIC, load))),
                ROUNDING);
        for (int face : element.faces()) {
            UnaryOperator<Vector3> trace = element.trace(face, displacement);
            assertEquals(
                    element.mesh().faceArea(face)
                            * integrals
                                    .faceMean(face, scalar(x -> force.at(x).dot(trace.apply(x))))
                                    .x(),
                    dot(displacement, element.load(load -> kernel.addTraction(face, force, 0, load))),
                    ROUNDING);
        }
    }

    @ParameterizedTest
    @EnumSource
    void closedFormsForUniformFieldsAgreeWithQuadrature(Shape shape) {
        Element element = element(shape, Pose.TURNED);
        VectorField force = VectorField.constant(1, -2, 3);
        StressField stress = StressField.constant(new Stress(1, 2, 3, 4, 5, 6));
        assertArrayEquals(allLoads(element, force::at, stress::at), allLoads(element, force, stress), 10 * ROUNDING);
    }

    @Test
    void aLinearStressInBalanceLeavesOnlyMeanTractionsOnFractures() {
        SplitMesh split = Block.split();
        DiscreteSpace space = scheme().discretise(split);
        StressField stress = (x, y, z, t) -> new Stress(2 * z + x, 3 * z - 1, 5 * z - 4, y + z, x, 0.5 * x);
        double[] residual = new double[3 * space.nodeCount()];
        for (Element element : elements(split, space, space.newKernel())) {
            double[] load = balancedLoad(element, stress, VectorField.constant(-2, 0, -6));
            int shared = 3 * space.cellNodes().size(element.cell());
            assertEquals(0, largest(Arrays.copyOfRange(load, shared, load.length)), ROUNDING);
            for (int k = 0; k < shared; k++) {
                residual[3 * space.cellNodes().get(element.cell(), k / 3) + k % 3] += load[k];
            }
        }
        SparseRows jumps = space.meanJumps();
        for (int fracture = 0; fracture < split.fractureFaceCount(); fracture++) {
            Vector3 x = split.mesh().faceCentre(split.fractureFace(fracture));
            Vector3 force = stress.at(x.x(), x.y(), x.z(), 0)
                    .times(split.normal(fracture).times(split.mesh().faceArea(split.fractureFace(fracture))));
            for (int k = 0; k < 3 * jumps.columns().size(fracture); k++) {
                residual[3 * jumps.columns().get(fracture, k / 3) + k % 3] +=
                        jumps.weight(fracture, k / 3) * force.get(k % 3);
            }
        }
        assertEquals(0, largest(residual), ROUNDING);
    }

    @Test
    void meanJumpsAreThoseOfTheTracesAndEachHasItsOwnNode() {
        SplitMesh split = Block.split();
        DiscreteSpace space = scheme().discretise(split);
        double[] values = random(3 * space.nodeCount());
        IndexLists columns = space.meanJumps().columns();
        assertEquals(5, columns.count());
        for (int fracture = 0; fracture < columns.count(); fracture++) {
            int face = split.fractureFace(fracture);
            Vector3 jump = meanTrace(split, space, split.plusCell(fracture), face, values)
                    .minus(meanTrace(split, space, split.minusCell(fracture), face, values));
            assertClose(jump, apply(space.meanJumps(), fracture, values), ROUNDING);
            int own = columns.get(fracture, 0);
            assertNotEquals(0, space.meanJumps().weight(fracture, 0));
            assertEquals(1, columns.transpose(space.nodeCount()).size(own));
            assertEquals(
                    0,
                    space.vertexValues().columns().transpose(space.nodeCount()).size(own));
        }
    }

    @Test
    void vertexInterpolationIsExactForRigidMotions() {
        SplitMesh split = Block.split();
        DiscreteSpace space = scheme().discretise(split);
        double[] atVertices = flatten(IntStream.range(0, split.vertexCount())
                .mapToObj(vertex -> rigidMotion(split.mesh().vertex(split.originalVertex(vertex)))));
        double[] atNodes = flatten(IntStream.range(0, space.nodeCount())
                .mapToObj(node -> apply(space.vertexInterpolation(), node, atVertices)));
        for (Element element : elements(split, space, space.newKernel())) {
            int shared = 3 * space.cellNodes().size(element.cell());
            assertArrayEquals(
                    Arrays.copyOf(interpolate(element, SchemeContract::rigidMotion), shared),
                    Arrays.copyOf(gather(element, atNodes), shared),
                    ROUNDING);
        }
        assertArrayEquals(
                atVertices,
                flatten(IntStream.range(0, split.vertexCount())
                        .mapToObj(vertex -> apply(space.vertexValues(), vertex, atNodes))),
                ROUNDING);
    }

    @Test
    void boundaryValuesInterpolate() {
        SplitMesh split = Block.split();
        DiscreteSpace space = scheme().discretise(split);
        RandomPolynomial polynomial = new RandomPolynomial(4, 1, 4);
        List<ScalarField> fields =
                List.of((x, y, z, t) -> t * polynomial.at(x, y, z, t).x(), ScalarField.constant(7));
        for (Element element : elements(split, space, space.newKernel())) {
            for (ScalarField field : fields) {
                double[] expected = interpolate(element, scalar(x -> field.at(x.x(), x.y(), x.z(), 2)));
                for (int face : boundaryFaces(element)) {
                    int[] nodes = space.boundaryNodes(face);
                    assertArrayEquals(
                            IntStream.of(nodes)
                                    .mapToDouble(node ->
                                            expected[3 * space.cellNodes().indexOf(element.cell(), node)])
                                    .toArray(),
                            Element.written(
                                    nodes.length, values -> element.kernel().boundaryValues(face, field, 2, values)),
                            ROUNDING);
                }
            }
        }
    }

    @Test
    void aKernelCarriesNothingFromCellToCell() {
        SplitMesh split = Block.split();
        DiscreteSpace space = scheme().discretise(split);
        for (Element reused : elements(split, space, space.newKernel())) {
            Element fresh = new Element(reused.order(), reused.mesh(), space, space.newKernel(), reused.cell());
            assertEquals(fresh.stiffness(SHEAR, LAME), reused.stiffness(SHEAR, LAME));
            assertTrue(spectrum(reused)[6] > 1e-6, "a seventh zero mode in cell " + reused.cell());
        }
    }

    protected final Element element(Shape shape, Pose pose) {
        return Element.of(scheme(), shape.mesh(pose));
    }

    protected final double[] interpolate(Element element, UnaryOperator<Vector3> field) {
        return flatten(nodeValues(element, field).stream());
    }

    protected static void assertClose(Vector3 expected, Vector3 actual, double tolerance) {
        assertEquals(0, expected.minus(actual).norm(), tolerance, () -> actual + " is not " + expected);
    }

    protected static double dot(double[] a, double[] b) {
        return new ArrayRealVector(a).dotProduct(new ArrayRealVector(b));
    }

    protected static double[] random(int size) {
        return new Random(size).doubles(size, -1, 1).toArray();
    }

    /** Selects each cell in turn, as the loop over them asks for it. */
    private Iterable<Element> elements(SplitMesh split, DiscreteSpace space, CellKernel kernel) {
        return () -> IntStream.range(0, split.mesh().cellCount())
                .mapToObj(cell -> new Element(scheme().order(), split.mesh(), space, kernel, cell))
                .iterator();
    }

    private Vector3 meanTrace(SplitMesh split, DiscreteSpace space, int cell, int face, double[] values) {
        Element element = new Element(scheme().order(), split.mesh(), space, space.newKernel(), cell);
        return element.integrals().faceMean(face, element.trace(face, gather(element, values)));
    }

    private static double[] balancedLoad(Element element, StressField stress, VectorField weight) {
        return element.load(load -> {
            element.kernel().addStress(stress, 0, load);
            element.kernel().addBodyForce(weight, 0, LoadRule.MEAN, load);
            for (int face : boundaryFaces(element)) {
                element.kernel()
                        .addTraction(
                                face,
                                (x, y, z, t) -> stress.at(x, y, z, t).times(element.outwardNormal(face)),
                                0,
                                load);
            }
        });
    }

    private static double[] allLoads(Element element, VectorField force, StressField stress) {
        return element.load(load -> {
            element.kernel().addStress(stress, 0, load);
            for (LoadRule rule : LoadRule.values()) {
                element.kernel().addBodyForce(force, 0, rule, load);
            }
            for (int face : element.faces()) {
                element.kernel().addTraction(face, force, 0, load);
            }
        });
    }

    private static int[] boundaryFaces(Element element) {
        Mesh mesh = element.mesh();
        return IntStream.of(element.faces())
                .filter(face -> mesh.faceCell(face, 1) < 0)
                .toArray();
    }

    private static double[] gather(Element element, double[] values) {
        IndexLists nodes = element.space().cellNodes();
        double[] local = new double[element.size()];
        for (int k = 0; k < nodes.size(element.cell()); k++) {
            System.arraycopy(values, 3 * nodes.get(element.cell(), k), local, 3 * k, 3);
        }
        return local;
    }

    private static double[] spectrum(Element element) {
        return Arrays.stream(new EigenDecomposition(element.stiffness(SHEAR, LAME)).getRealEigenvalues())
                .sorted()
                .toArray();
    }

    private static Vector3 rigidMotion(Vector3 point) {
        return new Vector3(0.3, -0.7, 0.5).cross(point).plus(new Vector3(1, 2, -1));
    }

    private static Vector3 apply(SparseRows rows, int row, double[] values) {
        return new Vector3(rows.apply(row, values, 0), rows.apply(row, values, 1), rows.apply(row, values, 2));
    }

    private static double[] flatten(Stream<Vector3> vectors) {
        return vectors.flatMapToDouble(v -> Arrays.stream(new double[] {v.x(), v.y(), v.z()}))
                .toArray();
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }
}
