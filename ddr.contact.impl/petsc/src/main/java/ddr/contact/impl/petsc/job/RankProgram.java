package ddr.contact.impl.petsc.job;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.BundleReference;

/** Gives the ranks their classes. */
final class RankProgram {
    private RankProgram() {}

    /** In a framework this bundle has no file of its own, so it is copied to one. */
    static String classPath(Path jar) throws IOException {
        if (!(RankProgram.class.getClassLoader() instanceof BundleReference loader)) {
            return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(entry -> Path.of(entry).toAbsolutePath().toString())
                    .collect(Collectors.joining(File.pathSeparator));
        }
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            out.setLevel(0);
            for (URL entry : Collections.list(loader.getBundle().findEntries("/", "*.*", true))) {
                if (!entry.getPath().endsWith("/")) {
                    out.putNextEntry(new ZipEntry(entry.getPath().substring(1)));
                    try (InputStream in = entry.openStream()) {
                        in.transferTo(out);
                    }
                }
            }
        }
        return jar.toString();
    }
}
