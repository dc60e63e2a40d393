package ddr.contact.api.linear;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import org.osgi.annotation.versioning.ProviderType;

/** A symmetric positive semi-definite stiffness matrix A, as a sum of small dense ones, with the geometry that solvers can use. */
@ProviderType
public interface ElementMatrices {
    /** Returns the number of nodes; A has three times as many rows. Their numbering has no locality. */
    int nodeCount();

    /** Returns the distinct nodes of each element. */
    IndexLists elementNodes();

    /** Returns a point in an element. */
    Vector3 elementCentre(int element);

    /** Returns new working storage that computes element matrices, for one thread. */
    Source newSource();

    /** Returns the nodes whose {@link NodeCondition} changes from one solve to the next, as a rule: the fracture faces. */
    int[] contactNodes();

    /** Returns the number of vertices, which span a coarse space. */
    int vertexCount();

    /** Returns the position of a vertex. Those on the two sides of a fracture coincide. */
    Vector3 vertex(int vertex);

    /** Returns each node's value from values at the vertices. It is exact for rigid motions, which thus lie in A's kernel. */
    SparseRows vertexInterpolation();

    /** Returns the largest ratio of the Lam&eacute; coefficient L to the shear modulus, which grows as rock nears incompressibility. */
    double incompressibility();

    /** Computes element matrices. */
    @ProviderType
    @FunctionalInterface
    interface Source {
        /** Returns the whole matrix of an element with n nodes, by rows of length 3n, in an array that the next call overwrites. */
        double[] matrix(int element);

        /**
         * Writes a vector v of length 3n such that the element's matrix holds the term r v v', which resists its change of volume, and
         * returns r, its ratio of L to the shear modulus. Where that is not known, or would make no stable pressure, it returns 0.
         */
        default double volumeTerm(int element, double[] vector) {
            return 0;
        }
    }
}
