package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * Registers the product's laws, and marks the last. Solvers and the case reader wait for that one, so that no host meets them without
 * friction, in whatever order the bundles start. OSGi's own conditions would do, but Karaf 4.4 does not export their package.
 */
@Component(immediate = true)
@Capability(namespace = "ddr.contact.laws", name = "standard")
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=\"ddr.contact.api.model.FractureLaw\"",
        effective = "active")
public final class StandardLaws {
    private final Deque<ServiceRegistration<?>> registrations = new ArrayDeque<>();

    /** Registers the services. */
    @Activate
    public StandardLaws(BundleContext context) {
        List<FractureLaw> laws = all();
        for (FractureLaw law : laws) {
            Map<String, String> mark =
                    registrations.size() == laws.size() - 1 ? Map.of("ddr.contact.laws", "complete") : Map.of();
            registrations.push(context.registerService(FractureLaw.class, law, FrameworkUtil.asDictionary(mark)));
        }
    }

    /** Returns one of each law. */
    public static List<FractureLaw> all() {
        return List.of(
                new Tresca(),
                new Coulomb(),
                new Gap(),
                new NormalStiffness(),
                new ShearStiffness(),
                new Dilation(),
                new SlipWeakening(),
                new RateAndState(),
                new ImposedJump());
    }

    @Deactivate
    void withdraw() {
        registrations.forEach(ServiceRegistration::unregister);
    }
}
