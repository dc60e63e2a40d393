package ddr.contact.impl.contact;

import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.linear.ClusterSolver;
import ddr.contact.api.linear.LinearSolver;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FlowSolver;
import ddr.contact.impl.contact.stepping.IterationLimits;
import ddr.contact.impl.contact.stepping.SolverParts;
import java.util.Comparator;
import java.util.Dictionary;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Registers one {@link ContactSolver} for each scheme, for as long as the scheme and a linear solver are there. */
@Component(
        immediate = true,
        reference =
                @Reference(name = "StandardLaws", service = FractureLaw.class, target = "(ddr.contact.laws=complete)"))
@org.osgi.annotation.bundle.Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=\"ddr.contact.api.solver.ContactSolver\"",
        effective = "active")
@Requirement(namespace = "ddr.contact.laws", name = "standard")
public final class SolverRegistry {
    private final BundleContext context;
    private final LinearSolver linear;
    private final Map<ServiceReference<Discretisation>, Entry> entries = new ConcurrentHashMap<>();

    private final Map<ServiceReference<FractureLaw>, FractureLaw> rankedLaws = new TreeMap<>(Comparator.reverseOrder());
    private volatile List<FractureLaw> laws = List.of();

    /** Its name sorts before the schemes', so that it is bound first. */
    @Reference(
            name = "Flow",
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable FlowSolver flow;

    @Reference(
            name = "Cluster",
            cardinality = ReferenceCardinality.OPTIONAL,
            policy = ReferencePolicy.DYNAMIC,
            policyOption = ReferencePolicyOption.GREEDY)
    private volatile @Nullable ClusterSolver cluster;

    /** Starts with the best linear solver; a better one restarts the registry. */
    @Activate
    public SolverRegistry(
            BundleContext context, @Reference(policyOption = ReferencePolicyOption.GREEDY) LinearSolver linear) {
        this.context = context;
        this.linear = linear;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addScheme(Discretisation scheme, ServiceReference<Discretisation> reference) {
        Dictionary<String, Object> properties = FrameworkUtil.asDictionary(Map.of(
                Discretisation.SCHEME, scheme.scheme(),
                Discretisation.ORDER, scheme.order(),
                ContactSolver.SCHEME_BUNDLE, reference.getProperty(Constants.SERVICE_BUNDLEID),
                Constants.SERVICE_RANKING,
                        reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0));
        RetiringSolver solver = new RetiringSolver(new NewtonContactSolver(
                new SolverParts(scheme, linear, () -> laws, IterationLimits.DEFAULT),
                () -> Optional.ofNullable(flow),
                () -> Optional.ofNullable(cluster)));
        entries.put(reference, new Entry(solver, context.registerService(ContactSolver.class, solver, properties)));
    }

    /** References are bound in the order of their names, and a solver must not appear before the laws that are already there. */
    @Reference(name = "Law", cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    synchronized void addLaw(FractureLaw law, ServiceReference<FractureLaw> reference) {
        rankedLaws.put(reference, law);
        laws = List.copyOf(rankedLaws.values());
    }

    synchronized void removeLaw(ServiceReference<FractureLaw> reference) {
        rankedLaws.keySet().removeIf(reference::equals);
        laws = List.copyOf(rankedLaws.values());
    }

    void removeScheme(ServiceReference<Discretisation> reference) {
        Entry entry = entries.remove(reference);
        if (entry != null) {
            entry.solver().retire();
            entry.registration().unregister();
        }
    }

    private record Entry(RetiringSolver solver, ServiceRegistration<ContactSolver> registration) {}
}
