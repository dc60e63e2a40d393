package ddr.contact.impl.results.unfinished;

import ddr.contact.api.IndexLists;
import ddr.contact.api.io.Case;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.results.format.Run;
import ddr.contact.impl.results.format.Versions;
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
        parts.put("case file", digest(source.text().replace("\r\n", "\n")));
        parts.put("set of parameters", digest(new TreeMap<>(source.parameters()).toString()));
        parts.put("mesh", digest(source.problem().mesh()));
        source.data().forEach((name, data) -> parts.put("data " + name, Long.toHexString(data.checksum())));
        parts.put("scheme", digest(run.solution().scheme()));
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

    private static String digest(String text) {
        Hash hash = new Hash();
        text.chars().forEach(hash::add);
        return hash.toString();
    }

    /** Of the mesh as it was read, so that moving or packing its file changes nothing. */
    private static String digest(Mesh mesh) {
        Hash hash = new Hash();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                hash.add(Double.doubleToLongBits(mesh.vertex(vertex).get(axis)));
            }
        }
        IndexLists corners = mesh.cellVertices();
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < corners.size(cell); k++) {
                hash.add(corners.get(cell, k));
            }
        }
        for (Group group : mesh.groups()) {
            (group.dimension() + " " + group.tag() + " " + group.name()).chars().forEach(hash::add);
            for (int k = 0; k < group.size(); k++) {
                hash.add(group.member(k));
            }
        }
        return hash.toString();
    }

    /** It has to notice accidents only, and a cryptographic one would take longer to load than a small run takes to write. */
    private static final class Hash {
        private long state;

        void add(long value) {
            state = (state + value + 1) * 0x9E3779B97F4A7C15L;
            state ^= state >>> 29;
        }

        @Override
        public String toString() {
            return Long.toHexString(state);
        }
    }
}
