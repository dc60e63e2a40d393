package ddr.contact.impl.results.unfinished;

import ddr.contact.api.io.Case;
import ddr.contact.impl.results.format.Run;
import ddr.contact.impl.results.format.Versions;
import ddr.contact.impl.text.Fingerprint;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What must be the same for a run to go on from the steps of another. Threads and the linear method may differ. */
public final class RunIdentity {
    private static final String HEADING =
            "An unfinished run of DDR Contact. Go on with solve --resume, or delete this folder.";

    private final Map<String, String> parts = new LinkedHashMap<>();

    /** Takes stock of a run. */
    public RunIdentity(Run run, Case source) throws IOException {
        parts.put("case file", Fingerprint.of(source.text().replace("\r\n", "\n")));
        parts.put("set of parameters", Fingerprint.of(new TreeMap<>(source.parameters()).toString()));
        parts.put("mesh", Fingerprint.of(source.problem().mesh()));
        source.data().forEach((name, data) -> parts.put("data " + name, Long.toHexString(data.checksum())));
        parts.put("scheme", Fingerprint.of(run.solution().scheme()));
        parts.put("tolerance", Double.toString(run.options().tolerance()));
        parts.put("load rule", run.options().load().name());
        parts.put("version of DDR Contact", String.valueOf(Versions.current().get("ddr_contact")));
    }

    /** Returns the content of the file that records it. */
    public String text() {
        return parts.entrySet().stream().map(RunIdentity::line).collect(Collectors.joining("\n", HEADING + "\n", "\n"));
    }

    /** Names the first thing in which the record of another run differs. */
    public Optional<String> differenceFrom(List<String> lines) {
        return parts.entrySet().stream()
                .filter(part -> !lines.contains(line(part)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static String line(Map.Entry<String, String> part) {
        return part.getKey() + ": " + part.getValue();
    }
}
