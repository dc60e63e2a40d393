package ddr.contact.impl.scheme.ddr;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.polytope.AffineFrame;
import ddr.contact.impl.polytope.ElasticMatrix;
import ddr.contact.impl.polytope.LinearStress;
import ddr.contact.impl.polytope.Monomials;
import ddr.contact.impl.polytope.Polygon;
import ddr.contact.impl.polytope.Polyhedron;
import ddr.contact.impl.polytope.PolytopalKernel;
import ddr.contact.impl.polytope.Quadrature;
import ddr.contact.impl.polytope.Triples;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Applies the scalar operators to the three components of the displacement, in the global axes. */
final class DdrKernel extends PolytopalKernel {
    private static final int MODES = 4;
    private static final int MONOMIALS = Monomials.count(3);

    /** An error in the means of the boundary values changes the volume, and a large Lam&eacute; coefficient magnifies that. */
    private static final int BOUNDARY_DEGREE = 9;

    private final Weights rule;
    private final FaceOperators faces;
    private final CellOperators tetrahedra;
    private final CellOperators polyhedra;
    private final ElasticMatrix elasticity = new ElasticMatrix(MODES);
    private final Quadrature boundary = new Quadrature(BOUNDARY_DEGREE);
    private final DMatrixRMaj stabilisation = new DMatrixRMaj(0, 0);
    private final AffineFrame globalAxes = new AffineFrame(3);
    private final double[] placement = new double[12];
    private final double[] restriction = new double[MONOMIALS * MONOMIALS];
    private final double[] inFrame = new double[3 * MONOMIALS];
    private final double[] vector = new double[3];
    private double[] gradients = new double[0];
    private double[] weights = new double[0];
    private int built = -1;

    DdrKernel(SplitMesh split, ReferenceShapes reference, Weights rule) {
        super(split);
        this.rule = rule;
        faces = reference.newFaceOperators();
        tetrahedra = new TetrahedronOperators(reference);
        polyhedra = new PolyhedronOperators(reference.edges(), faces);
    }

    /** The cell's share of the bilinear form in the paper's (3.5a), with the stress (3.4). */
    @Override
    protected void stiffness(double shear, double lame, double @Nullable [] tensor, double[] matrix) {
        CellOperators operators = operators();
        Polyhedron cell = cell();
        int nodes = operators.reconstruction().nodeCount();
        gradients = Triples.atLeast(gradients, 3 * MODES * nodes);
        for (int node = 0; node < nodes; node++) {
            findGradient(
                    operators.reconstruction().gradient(),
                    operators.column(node),
                    cell.frame().duals(),
                    node);
        }
        weights = Triples.atLeast(weights, nodes);
        findStabilisationWeights(cell, 2 * shear * Math.min(1, rule.mostNodes() / (double) nodes));
        operators.stabilisation(cell, weights, stabilisation);
        elasticity.write(nodes, gradients, shear, lame, tensor, cell.measure(), stabilisation.data, matrix);
    }

    @Override
    public void boundaryValues(int face, ScalarField field, double time, double[] values) {
        Polyhedron cell = cell();
        Polygon polygon = cell.face(cell.placeOf(face));
        int corners = polygon.vertexCount();
        sampleVertices(cell, polygon, field, time, values);
        if (field.isUniform()) {
            Arrays.fill(values, corners, 2 * corners + 1, values[0]);
            return;
        }
        for (int k = 0; k < corners; k++) {
            boundary.coverEdge(polygon, k);
            values[corners + k] = boundary.integral(field, time);
        }
        boundary.cover(polygon);
        values[2 * corners] = boundary.integral(field, time) / polygon.measure();
    }

    @Override
    public void reconstruct(double[] displacement, double[] coefficients) {
        CellOperators operators = operators();
        Arrays.fill(inFrame, 0);
        for (int node = 0; node < operators.reconstruction().nodeCount(); node++) {
            addPotential(operators.reconstruction(), operators.column(node), displacement, node);
        }
        Triples.set(0, 0, 0, vector, 0);
        expandAbout(vector, cell().frame(), coefficients);
    }

    /** The potential (3.1), whose difference across a fracture is the jump (3.2). */
    @Override
    public void trace(int face, double[] displacement, double[] coefficients) {
        Polyhedron cell = cell();
        int place = cell.placeOf(face);
        Reconstruction operators = faces.of(cell.face(place));
        Arrays.fill(inFrame, 0);
        for (int k = 0; k < operators.nodeCount(); k++) {
            addPotential(operators, k, displacement, FaceOperators.cellNode(cell, place, k));
        }
        Vector3 centre = cell.mesh().faceCentre(face);
        Triples.set(centre.x(), centre.y(), centre.z(), vector, 0);
        Triples.subtract(vector, 0, cell.anchor(), 0, vector, 0);
        expandAbout(vector, cell.face(place).frame(), coefficients);
    }

    @Override
    protected void faceMean(int place, double[] displacement, double[] mean) {
        Triples.scale(1, displacement, FaceOperators.meanNode(cell(), place), mean, 0);
    }

    @Override
    protected void addOnCellMean(double[] force, double[] load) {
        Polyhedron cell = cell();
        Triples.add(1, force, 0, load, cell.vertexCount() + cell.edgeCount() + cell.faceCount());
    }

    @Override
    protected void addOnFaceMean(int place, double[] force, double[] load) {
        Triples.add(1, force, 0, load, FaceOperators.meanNode(cell(), place));
    }

    @Override
    protected void addOnReconstruction(double[] moments, double[] load) {
        CellOperators operators = operators();
        for (int node = 0; node < operators.reconstruction().nodeCount(); node++) {
            addWork(operators.reconstruction(), operators.column(node), moments, load, node);
        }
    }

    @Override
    protected void addOnTrace(int place, double[] moments, double[] load) {
        Reconstruction operators = faces.of(cell().face(place));
        for (int k = 0; k < operators.nodeCount(); k++) {
            addWork(operators, k, moments, load, FaceOperators.cellNode(cell(), place, k));
        }
    }

    @Override
    protected void subtractTractionSlope(int place, LinearStress linear, double[] load) {
        Polygon face = cell().face(place);
        Reconstruction operators = faces.of(face);
        for (int a = 0; a < 2; a++) {
            linear.tractionChange(face.frame().axes(), a, face.areaVector(), vector);
            for (int k = 0; k < operators.nodeCount(); k++) {
                Triples.add(
                        -operators.moments().get(a + 1, k), vector, 0, load, FaceOperators.cellNode(cell(), place, k));
            }
        }
    }

    private CellOperators operators() {
        Polyhedron cell = cell();
        CellOperators operators = cell.isSimplex() ? tetrahedra : polyhedra;
        if (built != cell.index()) {
            operators.build(cell);
            built = cell.index();
        }
        return operators;
    }

    private void findGradient(DMatrixRMaj inCoordinates, int column, double[] duals, int node) {
        for (int mode = 0; mode < MODES; mode++) {
            Triples.set(0, 0, 0, gradients, node * MODES + mode);
            for (int a = 0; a < 3; a++) {
                Triples.add(
                        inCoordinates.unsafe_get(a * MODES + mode, column), duals, a, gradients, node * MODES + mode);
            }
        }
    }

    /** The terms are means, so the paper's weights h, 1 and 1/h become h, the edge's length and the face's area over h. */
    private void findStabilisationWeights(Polyhedron cell, double modulus) {
        if (cell.mesh().thickness().isPresent()) {
            // In two dimensions the weights have no length, and the energy is per thickness.
            Arrays.fill(weights, modulus * cell.mesh().thickness().getAsDouble());
            return;
        }
        double diameter = cell.mesh().cellDiameter(cell.index());
        double least = rule.least() * modulus * diameter;
        Arrays.fill(weights, 0, cell.vertexCount(), modulus * diameter);
        for (int edge = 0; edge < cell.edgeCount(); edge++) {
            Triples.subtract(
                    cell.points(), cell.edgeCorner(edge, 0), cell.points(), cell.edgeCorner(edge, 1), vector, 0);
            weights[cell.vertexCount() + edge] =
                    Math.max(least, modulus * Math.sqrt(Triples.dot(vector, 0, vector, 0)));
        }
        for (int place = 0; place < cell.faceCount(); place++) {
            weights[FaceOperators.meanNode(cell, place)] =
                    Math.max(least, modulus * cell.face(place).measure() / diameter);
        }
    }

    private void addPotential(Reconstruction operators, int column, double[] displacement, int node) {
        DMatrixRMaj potential = operators.potential();
        for (int m = 0; m < potential.numRows; m++) {
            Triples.add(potential.unsafe_get(m, column), displacement, node, inFrame, m);
        }
    }

    private static void addWork(Reconstruction operators, int column, double[] moments, double[] load, int node) {
        DMatrixRMaj potential = operators.potential();
        for (int m = 0; m < potential.numRows; m++) {
            Triples.add(potential.unsafe_get(m, column), moments, m, load, node);
        }
    }

    /** Rewrites {@link #inFrame} in the global axes about a point. */
    private void expandAbout(double[] point, AffineFrame frame, double[] coefficients) {
        globalAxes.moveTo(point, 0);
        frame.locate(globalAxes, placement);
        Monomials.restriction(frame.dimension(), 3, placement, restriction);
        int columns = Monomials.count(frame.dimension());
        Arrays.fill(coefficients, 0, 3 * MONOMIALS, 0);
        for (int row = 0; row < MONOMIALS; row++) {
            for (int m = 0; m < columns; m++) {
                Triples.add(restriction[row * columns + m], inFrame, m, coefficients, row);
            }
        }
    }
}
