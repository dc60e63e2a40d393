package ddr.contact.impl.results.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** The software that produced a result. */
public final class Versions {
    private Versions() {}

    public static Map<String, String> current() throws IOException {
        Properties built = new Properties();
        try (InputStream in = Objects.requireNonNull(Versions.class.getResourceAsStream("build.properties"))) {
            built.load(in);
        }
        Map<String, String> versions = new LinkedHashMap<>();
        versions.put("ddr_contact", built.getProperty("version", "unknown"));
        versions.put("java", System.getProperty("java.version"));
        versions.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        return versions;
    }
}
