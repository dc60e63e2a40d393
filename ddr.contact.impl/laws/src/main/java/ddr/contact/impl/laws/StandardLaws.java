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
import org.osgi.service.condition.Condition;

/**
 * Registers the product's laws, and then a condition that says so. Solvers and the case reader wait for it, so that no host meets
 * them without friction, in whatever order the bundles start.
 */
@Component(immediate = true)
@Capability(namespace = "ddr.contact.laws", name = "standard")
public final class StandardLaws {
    private final Deque<ServiceRegistration<?>> registrations = new ArrayDeque<>();

    /** Registers the services. */
    @Activate
    public StandardLaws(BundleContext context) {
        all().forEach(law -> registrations.push(context.registerService(FractureLaw.class, law, null)));
        registrations.push(context.registerService(
                Condition.class,
                Condition.INSTANCE,
                FrameworkUtil.asDictionary(Map.of(Condition.CONDITION_ID, "ddr.contact.laws"))));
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
