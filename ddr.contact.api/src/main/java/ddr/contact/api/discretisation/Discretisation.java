package ddr.contact.api.discretisation;

import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.List;
import java.util.function.IntPredicate;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A numerical scheme. Register one as a service and a {@code ContactSolver} appears for it, with the same {@link #SCHEME} and
 * {@link #ORDER} properties and the same service ranking.
 */
@ConsumerType
public interface Discretisation {
    /** The service property that holds {@link #scheme}, a string. */
    String SCHEME = "scheme";

    /** The service property that holds {@link #order}, an integer. */
    String ORDER = "order";

    /** Returns the name by which users choose the scheme. */
    String scheme();

    /** Returns the degree of the polynomials that the scheme reproduces. */
    int order();

    /** Says why the scheme may be inaccurate on a mesh, if it knows of a reason. */
    default List<String> warnings(SplitMesh mesh) {
        return List.of();
    }

    /**
     * Returns the form of the scheme for one of the meshes that are refined to an accuracy. A form of higher order is trusted to resolve a
     * singular stress itself, and its cells keep their shapes. Any other is given the mesh with a layer of polyhedra around that stress.
     *
     * @param singular tells the vertices on the edges at which it is singular, such as the rims of fractures
     */
    default Discretisation forRefinement(Mesh mesh, IntPredicate singular) {
        return this;
    }

    /** Numbers the unknowns on a mesh. This should be quick: it also serves to size a problem. */
    DiscreteSpace discretise(SplitMesh mesh);
}
