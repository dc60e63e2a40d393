package ddr.contact.shell.commands;

import ddr.contact.api.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** A bundle in a file. */
record BundleJar(Path file, String symbolicName) {

    static BundleJar at(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            Manifest manifest = jar.getManifest();
            String header =
                    manifest == null ? null : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
            if (header == null) {
                throw new InputException(
                        file + " is no OSGi bundle: it has no Bundle-SymbolicName. Build it with bnd.");
            }
            return new BundleJar(file, header.split(";", 2)[0].strip());
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be read as a jar (" + e.getMessage() + "). Give a bundle's .jar file.", e);
        }
    }

    /** Starts the bundle, in place of any of the same name. If it cannot start, that one goes back to what was first installed. */
    Bundle start(BundleContext context) throws BundleException, IOException {
        Optional<Bundle> namesake = Arrays.stream(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst();
        return namesake.isPresent() ? replace(namesake.get()) : startOrRemove(install(context));
    }

    private Bundle replace(Bundle bundle) throws BundleException, IOException {
        try (InputStream content = Files.newInputStream(file)) {
            bundle.update(content);
        }
        try {
            bundle.start();
            return bundle;
        } catch (BundleException e) {
            try {
                bundle.update();
            } catch (BundleException notRestored) {
                e.addSuppressed(notRestored);
            }
            throw e;
        }
    }

    private Bundle install(BundleContext context) throws BundleException, IOException {
        try (InputStream content = Files.newInputStream(file)) {
            return context.installBundle(file.toUri().toString(), content);
        }
    }

    private static Bundle startOrRemove(Bundle bundle) throws BundleException {
        try {
            bundle.start();
            return bundle;
        } catch (BundleException e) {
            bundle.uninstall();
            throw e;
        }
    }
}
