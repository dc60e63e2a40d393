package ddr.contact.test;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** The bundle with the native kernels is optional, and may go at any time. */
class BlasTest {
    private static final SolveOptions DIRECT = SolveOptions.DEFAULT.withLinear(LinearMethod.DIRECT);
    /** Large enough for a factorisation to load OpenBLAS. */
    private static final Problem PROBLEM = Problems.sheared(8);

    @SuppressWarnings("NullAway.Init")
    private static Solution inJava;

    private final Bundle blas = Osgi.bundle("blas");

    @BeforeAll
    static void solveWithoutTheBundle() throws BundleException {
        Osgi.bundle("blas").stop();
        inJava = solve(Monitor.NONE);
    }

    @BeforeEach
    @AfterEach
    void restore() throws BundleException {
        Osgi.restore();
    }

    @Test
    void theNativeKernelsGiveTheSameAnswer() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "OpenBLAS may fall back to Java on this system.");
        List<Bundle> suppliers = new CopyOnWriteArrayList<>();

        Solution solution = solveIntercepting(request -> {
            Object routines = request.call();
            suppliers.add(FrameworkUtil.getBundle(routines.getClass()));
            return routines;
        });

        Problems.assertAgree(inJava, solution);
        assertTrue(suppliers.contains(blas), () -> "The routines came from " + suppliers);
    }

    @ParameterizedTest
    @EnumSource
    void aSolveOutlivesTheBundleThatItIsUsing(Change change) throws Exception {
        HeldJob<Solution> job = HeldJob.start(new Moment("solve", 200), BlasTest::solve);

        change.applyTo(blas);

        Problems.assertAgree(inJava, job.finish());
    }

    @Test
    void aSolveOutlivesTheBundleThatItWasAboutToUse() throws Exception {
        Change.UPDATE_AND_REFRESH.applyTo(blas);
        AtomicBoolean gone = new AtomicBoolean();

        Solution solution = solveIntercepting(request -> {
            if (!gone.getAndSet(true)) {
                Change.UPDATE_AND_REFRESH.applyTo(blas);
            }
            return request.call();
        });

        assertTrue(gone.get());
        Problems.assertAgree(inJava, solution);
    }

    private static Solution solve(Monitor monitor) {
        return Osgi.solver("ddr").solve(PROBLEM, DIRECT, monitor);
    }

    /** Stands between the solver and the kernels. Importing their package would have these tests restarted along with it. */
    private Solution solveIntercepting(Interceptor interceptor) throws ClassNotFoundException {
        Class<?> type = blas.loadClass("ddr.contact.impl.cholesky.dense.DenseKernels");
        BundleContext context = Osgi.bundle("cholesky").getBundleContext();
        Object kernels = context.getService(context.getServiceReference(type));
        Object proxy = Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> method.getDeclaringClass() == type
                        ? interceptor.around(() -> method.invoke(kernels, arguments))
                        : method.invoke(kernels, arguments));
        ServiceRegistration<?> registration = context.registerService(
                type.getName(), proxy, FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1000)));
        try {
            return solve(Monitor.NONE);
        } finally {
            registration.unregister();
        }
    }

    /** Sees each request for dense routines. */
    @FunctionalInterface
    private interface Interceptor {
        Object around(Callable<Object> request) throws Exception;
    }
}
