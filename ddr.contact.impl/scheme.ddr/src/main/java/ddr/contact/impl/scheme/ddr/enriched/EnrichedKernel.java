package ddr.contact.impl.scheme.ddr.enriched;

import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.polytope.AffineFrame;
import ddr.contact.impl.polytope.ElasticMatrix;
import ddr.contact.impl.polytope.LinearStress;
import ddr.contact.impl.polytope.Polygon;
import ddr.contact.impl.polytope.Polyhedron;
import ddr.contact.impl.polytope.PolytopalKernel;
import ddr.contact.impl.polytope.Quadrature;
import ddr.contact.impl.polytope.Triples;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Maps the integrals of a {@link ReferenceCell} to each tetrahedron. The functions are known, so nothing needs to be stabilised. */
final class EnrichedKernel extends PolytopalKernel {
    /** What of Lam&eacute;'s coefficient exceeds this many shear moduli acts on the linear part of the divergence alone, or it would lock. */
    private static final double FULLY_RESISTED = 4;

    private static final int BOUNDARY_DEGREE = 9;
    private static final int[] CELL_CORNERS = {0, 1, 2, 3};

    private final IntFunction<ReferenceCell> references;
    private final ElasticMatrix elasticity = new ElasticMatrix(1);
    private final Quadrature boundary = new Quadrature(BOUNDARY_DEGREE);
    private final Cubics inSpace = new Cubics(3);
    private final Cubics inPlane = new Cubics(2);
    private final AffineFrame line = new AffineFrame(1);
    private final double[] inFrame = new double[3 * inSpace.count(EnrichedScheme.DEGREE)];
    private final double[] half = new double[9];
    private final double[] vector = new double[3];

    EnrichedKernel(SplitMesh split, IntFunction<ReferenceCell> references) {
        super(split);
        this.references = references;
    }

    @Override
    protected void stiffness(double shear, double lame, double @Nullable [] tensor, double[] matrix) {
        ReferenceCell reference = reference();
        double resisted = tensor == null ? Math.min(lame, FULLY_RESISTED * shear) : lame;
        elasticity.write(
                CellNodes.COUNT, mapped(reference.products()), shear, resisted, tensor, cell().measure(), matrix);
        if (resisted < lame) {
            double[] excess = new double[reference.products().length];
            elasticity.write(
                    CellNodes.COUNT,
                    mapped(reference.linearProducts()),
                    0,
                    lame - resisted,
                    null,
                    cell().measure(),
                    excess);
            for (int k = 0; k < excess.length; k++) {
                matrix[k] += excess[k];
            }
        }
    }

    @Override
    public void boundaryValues(int face, ScalarField field, double time, double[] values) {
        Polyhedron cell = cell();
        Polygon polygon = cell.face(cell.placeOf(face));
        sampleVertices(cell, polygon, field, time, values);
        Arrays.fill(values, 3, 10, field.isUniform() ? values[0] : 0);
        if (field.isUniform()) {
            return;
        }
        for (int k = 0; k < 3; k++) {
            boundary.coverEdge(polygon, k);
            line.span(polygon.points(), k, (k + 1) % 3);
            for (int q = 0; q < boundary.size(); q++) {
                double part = boundary.weight(q) * boundary.sample(field, q, time);
                double lean = 2 * CellNodes.LEAN * line.coordinate(0, boundary.points(), q);
                values[3 + 2 * k] += (1 - lean) * part;
                values[4 + 2 * k] += (1 + lean) * part;
            }
        }
        boundary.cover(polygon);
        values[9] = boundary.integral(field, time) / polygon.measure();
    }

    @Override
    public void reconstruct(double[] displacement, double[] coefficients) {
        project(CELL_CORNERS, displacement);
        inSpace.expand(inSpace, inFrame, cell().frame().duals(), coefficients);
    }

    @Override
    public void trace(int face, double[] displacement, double[] coefficients) {
        int place = cell().placeOf(face);
        project(corners(place), displacement);
        inSpace.expand(inPlane, inFrame, cell().face(place).frame().duals(), coefficients);
    }

    @Override
    protected void faceMean(int place, double[] displacement, double[] mean) {
        Triples.scale(1, displacement, faceNode(place), mean, 0);
    }

    @Override
    protected void addOnCellMean(double[] force, double[] load) {
        Triples.add(1, force, 0, load, CellNodes.CELL);
    }

    @Override
    protected void addOnFaceMean(int place, double[] force, double[] load) {
        Triples.add(1, force, 0, load, faceNode(place));
    }

    @Override
    protected void addOnReconstruction(double[] moments, double[] load) {
        addWork(CELL_CORNERS, moments, load);
    }

    @Override
    protected void addOnTrace(int place, double[] moments, double[] load) {
        addWork(corners(place), moments, load);
    }

    @Override
    protected void subtractTractionSlope(int place, LinearStress linear, double[] load) {
        Polygon face = cell().face(place);
        DMatrixRMaj moments = reference().projection(corners(place), 1).moments();
        for (int a = 0; a < 2; a++) {
            linear.tractionChange(face.frame().axes(), a, face.areaVector(), vector);
            for (int node = 0; node < CellNodes.COUNT; node++) {
                Triples.add(-moments.unsafe_get(a + 1, node), vector, 0, load, node);
            }
        }
    }

    /** Turns products of derivatives along the frame's axes into those along the global ones. */
    private ElasticMatrix.Products mapped(double[] table) {
        double[] duals = cell().frame().duals();
        return (i, j, product) -> {
            int at = 9 * (CellNodes.COUNT * i + j);
            for (int a = 0; a < 3; a++) {
                combine(table[at + 3 * a], table[at + 3 * a + 1], table[at + 3 * a + 2], duals, half, a);
            }
            for (int axis = 0; axis < 3; axis++) {
                combine(duals[axis], duals[3 + axis], duals[6 + axis], half, product, axis);
            }
        };
    }

    private static void combine(double first, double second, double third, double[] vectors, double[] sum, int k) {
        Triples.set(
                first * vectors[0] + second * vectors[3] + third * vectors[6],
                first * vectors[1] + second * vectors[4] + third * vectors[7],
                first * vectors[2] + second * vectors[5] + third * vectors[8],
                sum,
                k);
    }

    private void project(int[] corners, double[] displacement) {
        DMatrixRMaj polynomials =
                reference().projection(corners, EnrichedScheme.DEGREE).coefficients();
        Arrays.fill(inFrame, 0);
        for (int m = 0; m < polynomials.numRows; m++) {
            for (int node = 0; node < CellNodes.COUNT; node++) {
                Triples.add(polynomials.unsafe_get(m, node), displacement, node, inFrame, m);
            }
        }
    }

    private void addWork(int[] corners, double[] moments, double[] load) {
        DMatrixRMaj quadratics = reference().projection(corners, 2).coefficients();
        for (int m = 0; m < quadratics.numRows; m++) {
            for (int node = 0; node < CellNodes.COUNT; node++) {
                Triples.add(quadratics.unsafe_get(m, node), moments, m, load, node);
            }
        }
    }

    private ReferenceCell reference() {
        return references.apply(cell().index());
    }

    private int[] corners(int place) {
        Polygon face = cell().face(place);
        return new int[] {face.corner(0), face.corner(1), face.corner(2)};
    }

    private int faceNode(int place) {
        Polygon face = cell().face(place);
        return CellNodes.FIRST_FACE + CellNodes.opposite(face.corner(0), face.corner(1), face.corner(2));
    }
}
