package ddr.contact.api.discretisation;
import java.util.Optional;
import ddr.contact.api.mesh.Mesh;

import ddr.contact.api.mesh.SplitMesh;
import java.util.List;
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
 * Returns a form of the scheme that resolves the singular stress at the rims of fractures, if it has one for a mesh and for those that
 * are cut from it into cells of the same shapes. It serves when an accuracy is asked for.
 */
default Optional<Discretisation> enriched(Mesh mesh) { return Optional.empty(); }

/** Numbers the unknowns on a mesh. This should be quick: it also serves to size a problem. */
    DiscreteSpace discretise(SplitMesh mesh);
}
