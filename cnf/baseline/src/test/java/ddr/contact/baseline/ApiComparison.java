package ddr.contact.baseline;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds the API of a commit and that of the work tree in the same way, and has bnd compare them. */
final class ApiComparison {
    static final String SOURCES = "ddr.contact.api/src/main/java";

    private ApiComparison() {}

    /** Returns a message for each package whose version does not cover its changes. */
    static List<String> violations(Path project, String commit, Path scratch) throws Exception {
        new History(project).export(commit, SOURCES, scratch.resolve("release"));
        try (Builder older = builder(scratch.resolve("release").resolve(SOURCES), scratch.resolve("older"));
                Builder newer = builder(project.resolve(SOURCES), scratch.resolve("newer"))) {
            Set<Baseline.Info> packages =
                    new Baseline(newer, new DiffPluginImpl()).baseline(newer.build(), older.build(), null);
            if (packages.isEmpty()) {
                throw new IllegalStateException("No package is exported, so nothing was compared.");
            }
            return packages.stream()
                    .filter(info -> info.mismatch || info.packageDiff.getDelta() == Delta.REMOVED)
                    .map(ApiComparison::describe)
                    .sorted()
                    .toList();
        }
    }

    private static Builder builder(Path sources, Path classes) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("--release", "17", "-encoding", "UTF-8", "-proc:none", "-d", classes.toString()));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The API in " + sources + " does not compile.");
        }
        Builder builder = new Builder();
        builder.setBundleSymbolicName("ddr.contact.api");
        builder.setJar(new Jar(classes.toFile()));
        return builder;
    }

    private static String describe(Baseline.Info info) {
        if (info.packageDiff.getDelta() == Delta.REMOVED) {
            return info.packageName + " is no longer exported. Bring it back.";
        }
        String remedy = info.packageDiff.getDelta() == Delta.MAJOR
                ? " breaks its users. Undo this, which would need version "
                : " has changed. In its package-info.java, set @Version to ";
        return info.packageName + " " + info.newerVersion + remedy + info.suggestedVersion + ":"
                + info.packageDiff.getChildren().stream()
                        .flatMap(child -> changes(child, ""))
                        .collect(Collectors.joining());
    }

    private static Stream<String> changes(Diff diff, String owner) {
        if (diff.getDelta() == Delta.UNCHANGED || diff.getDelta() == Delta.IGNORED || diff.getType() == Type.VERSION) {
            return Stream.empty();
        }
        String name = owner + " " + diff.getName();
        return diff.getDelta() == Delta.ADDED || diff.getDelta() == Delta.REMOVED
                ? Stream.of("\n  " + diff.getDelta() + name)
                : diff.getChildren().stream().flatMap(child -> changes(child, name));
    }
}
