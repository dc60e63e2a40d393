package ddr.contact.impl.blas;

import ddr.contact.impl.cholesky.dense.DenseRoutines;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.jspecify.annotations.Nullable;

/**
 * Loads OpenBLAS through this bundle's private copy of JavaCPP. JavaCPP only unpacks the files: its own search would, after an update of
 * this bundle, find our OpenBLAS taken by the old class loader and load whichever one the system has. OpenBLAS picks its kernels for the
 * processor, unless the environment names them in {@code OPENBLAS_CORETYPE}.
 */
final class OpenBlasLibrary {
    /** What the binding links to, in order, on any platform. */
    private static final List<String> DEPENDENCIES = List.of(
            "libgcc_s.so.1",
            "libquadmath.so.0",
            "libgfortran.so.5",
            "libopenblas.so.0",
            "libgcc_s.1.1.dylib",
            "libquadmath.0.dylib",
            "libgfortran.dylib",
            "libgfortran.5.dylib",
            "libopenblas.0.dylib",
            "libopenblas.dll");

    private OpenBlasLibrary() {}

    /** JavaCPP reads its settings from system properties. They are taken back afterwards, since the host may use it too. */
    static DenseRoutines load() {
        List<Runnable> undo = new ArrayList<>();
        try {
            borrow("org.bytedeco.javacpp.loadLibraries", "false", undo);
            // Its collector thread would never end, and would pin this bundle's classes.
            borrow("org.bytedeco.javacpp.noPointerGC", "true", undo);
            borrow(
                    "org.bytedeco.javacpp.cachedir",
                    System.getProperty("org.bytedeco.javacpp.cachedir", cacheFolder()),
                    undo);
            for (String name : DEPENDENCIES) {
                loadDependency(name);
            }
            loadBinding("javacpp", "jnijavacpp");
            loadBinding("openblas", "jniopenblas_nolapack");
            // Initialised any later, these classes would start JavaCPP's search.
            MethodHandles.lookup().ensureInitialized(openblas_nolapack.class);
            MethodHandles.lookup().ensureInitialized(DoublePointer.class);
            openblas_nolapack.blas_set_num_threads(1);
            return new OpenBlasRoutines();
        } catch (IOException | IllegalAccessException e) {
            throw new IllegalStateException("OpenBLAS could not be unpacked and bound.", e);
        } finally {
            undo.forEach(Runnable::run);
        }
    }

    /** A library that another class loader holds serves this one too. */
    private static void loadDependency(String name) throws IOException {
        URL resource = resource("openblas", name);
        if (resource != null) {
            loadUnlessTaken(unpack(resource, name.replace("openblas", "openblas_nolapack")));
        }
    }

    /** Each class loader needs a copy of a binding to itself. A copy comes free when its class loader is collected. */
    private static void loadBinding(String project, String name) throws IOException {
        URL resource = resource(project, System.mapLibraryName(name));
        if (resource == null) {
            throw new UnsatisfiedLinkError("This bundle was not built for " + Loader.getPlatform() + ".");
        }
        int copy = 0;
        while (!loadUnlessTaken(unpack(resource, System.mapLibraryName(name + copy)))) {
            copy++;
        }
    }

    private static boolean loadUnlessTaken(File library) {
        try {
            System.load(library.getAbsolutePath());
            return true;
        } catch (UnsatisfiedLinkError error) {
            if (String.valueOf(error.getMessage()).contains("in another classloader")) {
                return false;
            }
            throw error;
        }
    }

    private static @Nullable URL resource(String project, String name) {
        return Loader.class.getResource("/org/bytedeco/" + project + "/" + Loader.getPlatform() + "/" + name);
    }

    private static File unpack(URL resource, String name) throws IOException {
        return Loader.cacheResource(new URL(resource, resource + "#" + name));
    }

    /** Inside a framework JavaCPP would unpack all versions of all libraries into one folder. */
    private static String cacheFolder() throws IOException {
        String name = "ddr-contact-openblas-" + Loader.getVersion("org.bytedeco", "openblas");
        return Path.of(System.getProperty("user.home"), ".javacpp", "cache", name)
                .toString();
    }

    private static void borrow(String key, String value, List<Runnable> undo) {
        String previous = System.setProperty(key, value);
        undo.add(previous == null ? () -> System.clearProperty(key) : () -> System.setProperty(key, previous));
    }
}
