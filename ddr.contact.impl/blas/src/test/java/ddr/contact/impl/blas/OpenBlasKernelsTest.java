package ddr.contact.impl.blas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.impl.cholesky.KernelsContract;
import ddr.contact.impl.cholesky.dense.DenseKernels;
import ddr.contact.impl.cholesky.dense.DenseRoutines;
import ddr.contact.impl.cholesky.dense.Tile;
import java.lang.reflect.Proxy;
import java.nio.DoubleBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.bytedeco.javacpp.Loader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenBlasKernelsTest extends KernelsContract {
    private static final double LARGE = 1e12;
    private static final DenseKernels KERNELS = new OpenBlasKernels();
    private static final DenseRoutines JAVA = DenseKernels.java().routinesFor(LARGE);

    @Override
    protected DenseRoutines routines() {
        return assertInstanceOf(OpenBlasRoutines.class, KERNELS.routinesFor(LARGE));
    }

    @Test
    void loadsOnceAndOnlyForLargeWork() {
        AtomicInteger loads = new AtomicInteger();
        DenseKernels kernels = new OpenBlasKernels(() -> {
            loads.incrementAndGet();
            return routines();
        });
        assertInstanceOf(JAVA.getClass(), kernels.routinesFor(1e6));
        assertEquals(0, loads.get());
        assertInstanceOf(OpenBlasRoutines.class, kernels.routinesFor(LARGE));
        kernels.routinesFor(LARGE);
        assertEquals(1, loads.get());
    }

    @Test
    void fallsBackToJavaWithoutTheLibrary() {
        DenseKernels kernels = new OpenBlasKernels(() -> {
            throw new UnsatisfiedLinkError("no such platform");
        });
        assertEquals(Optional.empty(), kernels.fallback());
        assertInstanceOf(JAVA.getClass(), kernels.routinesFor(LARGE));
        assertTrue(kernels.fallback().orElseThrow().contains("no such platform"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"negatedProduct", "subtractProduct", "divide", "forward", "backward"})
    void fallsBackToJavaWhenARoutineIsWrong(String broken) {
        Class<?>[] types = {DenseRoutines.class};
        Object faulty = Proxy.newProxyInstance(
                getClass().getClassLoader(),
                types,
                (proxy, method, arguments) -> method.getName().equals(broken) ? null : method.invoke(JAVA, arguments));
        assertInstanceOf(JAVA.getClass(), new OpenBlasKernels(() -> (DenseRoutines) faulty).routinesFor(LARGE));
    }

    @Test
    void loadsForAnInterruptedCallerAndKeepsTheInterrupt() {
        Thread.currentThread().interrupt();
        DenseRoutines loaded = new OpenBlasKernels().routinesFor(LARGE);
        assertTrue(Thread.interrupted());
        assertInstanceOf(OpenBlasRoutines.class, loaded);
    }

    @Test
    void leavesNoCollectorThreadAndNoSetting() {
        routines();
        assertNull(System.getProperty("org.bytedeco.javacpp.noPointerGC"));
        assertFalse(Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().contains("JavaCPP")));
    }

    @Test
    void neverLetsJavaCppSearchForLibraries() {
        routines();
        assertEquals(Map.of(), Loader.getLoadedLibraries());
    }

    @Test
    void refusesToReachBeyondItsMemory() {
        DoubleBuffer memory = routines().allocate(15);
        Tile tile = new Tile(memory, 0, 4);
        assertThrows(IndexOutOfBoundsException.class, () -> routines().subtractProduct(4, 4, 4, tile, tile, tile));
        routines().release(memory);
    }
}
