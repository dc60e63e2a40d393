package ddr.contact.impl.scheme.ddr;

import ddr.contact.impl.polytope.Monomials;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * The scalar gradient G&sup1; and potential &Upsilon;&sup2; on an edge, a face or a cell. One integration by parts defines them in
 * every dimension, from the potentials on the facets and the entity's own mean, which is its last node. In the
 * paper, (3.1) is the potential on a face and (3.3) the gradient in a cell.
 *
 * <p>Both commute with affine maps, so everything is written in the coordinates &xi; of the entity's frame. Matrices have a row for
 * each of its {@link Monomials} and a column for each node. Since div(&xi; m) = (dimension + degree of m) m, every integral over the
 * entity is a sum over its facets, and none needs quadrature.
 */
final class Reconstruction {
    private final int dimension;
    private final int linear;
    private final int quadratic;
    private final DMatrixRMaj mass;
    private final DMatrixRMaj orthonormal;
    private final DMatrixRMaj moments = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj gradient = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj potential = new DMatrixRMaj(0, 0);
    private final DMatrixRMaj work = new DMatrixRMaj(0, 0);
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private int nodeCount;
    private double signedMeasure;

    Reconstruction(int dimension) {
        this.dimension = dimension;
        linear = dimension + 1;
        quadratic = Monomials.count(dimension);
        mass = new DMatrixRMaj(quadratic, quadratic);
        orthonormal = new DMatrixRMaj(quadratic, quadratic);
    }

    /** Returns the potential at a vertex, which is its node's value. */
    static Reconstruction atVertex() {
        Reconstruction vertex = new Reconstruction(0);
        vertex.start(1);
        vertex.mass.set(0, 0, 1);
        vertex.moments.set(0, 0, 1);
        vertex.potential.setTo(vertex.moments);
        vertex.signedMeasure = 1;
        return vertex;
    }

    int dimension() {
        return dimension;
    }

    int nodeCount() {
        return nodeCount;
    }

    /** Returns the measure in the frame's coordinates: negative if the fluxes of the facets point inwards there. */
    double signedMeasure() {
        return signedMeasure;
    }

    /** Returns the means of the products of two monomials. */
    DMatrixRMaj mass() {
        return mass;
    }

    /** Returns the means of the potential times each monomial. */
    DMatrixRMaj moments() {
        return moments;
    }

    /** Returns the coefficients of the potential. */
    DMatrixRMaj potential() {
        return potential;
    }

    /** Returns the gradient in an orthonormal basis of the linear functions: row {@code a * (dimension + 1) + mode} along axis a. */
    DMatrixRMaj gradient() {
        return gradient;
    }

    void start(int nodes) {
        nodeCount = nodes;
        mass.zero();
        moments.reshape(quadratic, nodes);
        moments.zero();
        gradient.reshape(dimension * linear, nodes);
        gradient.zero();
    }

    /** Adds the boundary terms of a facet. Its flux is its normal times its measure; all must point outwards, or all inwards. */
    void addFacet(Trace facet, double[] flux) {
        double height = 0;
        for (int a = 0; a < dimension; a++) {
            height += flux[a] * facet.origin(a);
            facet.addMoments(flux[a], linear, gradient, a * linear);
        }
        facet.addMoments(height, quadratic, moments, 0);
        CommonOps_DDRM.addEquals(mass, height, facet.mass());
    }

    void finish() {
        signedMeasure = mass.get(0, 0) / dimension;
        findMass();
        findGradient();
        findPotential();
    }

    private void findMass() {
        for (int i = 0; i < quadratic; i++) {
            for (int j = 0; j < quadratic; j++) {
                mass.data[i * quadratic + j] /= signedMeasure * (divergenceFactor(i) + Monomials.degree(dimension, j));
            }
        }
        orthonormal.setTo(mass);
        if (!cholesky.decompose(orthonormal)) {
            throw new IllegalStateException("A face or a cell has no extent, or crosses itself.");
        }
        TriangularSolver_DDRM.invertLower(orthonormal.data, quadratic);
    }

    /** The term of the entity's own mean is what makes the gradient of a constant zero; taken so, it stays zero under rounding. */
    private void findGradient() {
        double[] rows = gradient.data;
        for (int row = 0; row < gradient.numRows; row++) {
            double sum = 0;
            for (int at = row * nodeCount; at < (row + 1) * nodeCount - 1; at++) {
                rows[at] /= signedMeasure;
                sum += rows[at];
            }
            rows[(row + 1) * nodeCount - 1] = -sum;
        }
        for (int a = 0; a < dimension; a++) {
            for (int mode = dimension; mode >= 0; mode--) {
                int row = a * linear + mode;
                addRow(orthonormal.get(mode, mode) - 1, gradient, row, gradient, row);
                for (int j = 0; j < mode; j++) {
                    addRow(orthonormal.get(mode, j), gradient, a * linear + j, gradient, row);
                }
            }
        }
    }

    private void findPotential() {
        findRadialDerivative();
        CommonOps_DDRM.multAdd(-signedMeasure, mass, work, moments);
        for (int m = 0; m < quadratic; m++) {
            double factor = 1 / (signedMeasure * divergenceFactor(m));
            for (int at = m * nodeCount; at < (m + 1) * nodeCount; at++) {
                moments.data[at] *= factor;
            }
        }
        CommonOps_DDRM.mult(orthonormal, moments, work);
        CommonOps_DDRM.multTransA(orthonormal, work, potential);
    }

    /** Leaves the coefficients of &xi; &middot; G&sup1; in {@link #work}. */
    private void findRadialDerivative() {
        work.reshape(quadratic, nodeCount);
        work.zero();
        for (int a = 0; a < dimension; a++) {
            for (int mode = 0; mode < linear; mode++) {
                for (int j = 0; j <= mode; j++) {
                    addRow(
                            orthonormal.get(mode, j),
                            gradient,
                            a * linear + mode,
                            work,
                            Monomials.product(dimension, a + 1, j));
                }
            }
        }
    }

    private int divergenceFactor(int monomial) {
        return dimension + Monomials.degree(dimension, monomial);
    }

    private void addRow(double factor, DMatrixRMaj from, int fromRow, DMatrixRMaj to, int toRow) {
        for (int node = 0; node < nodeCount; node++) {
            to.data[toRow * nodeCount + node] += factor * from.data[fromRow * nodeCount + node];
        }
    }
}
