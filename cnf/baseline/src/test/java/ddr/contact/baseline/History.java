package ddr.contact.baseline;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The git history of a project. */
record History(Path project) {
    private static final String HASH = "[0-9a-f]{40,64}";

    /** Returns the named commit or, if a rebase or squash has dropped it, the one that wrote its hash into the file. */
    String surviving(String commit, String file) throws InterruptedException {
        if (!commit.matches(HASH) || holds(commit) || isShallow()) {
            return commit;
        }
        return git("log", "-1", "--format=%H", "-S" + commit, "--", file)
                .filter(found -> !found.isEmpty())
                .orElse(commit);
    }

    /** Returns why a commit cannot be had here through no fault of its name, and fails if the name is wrong. */
    Optional<String> obstacleTo(String commit) throws InterruptedException {
        if (commit.equals("none")) {
            return Optional.of("cnf/baseline/baseline.txt names no commit, so no release is protected.");
        }
        if (!commit.matches(HASH)) {
            throw new IllegalArgumentException(
                    "The baseline is \"" + commit + "\". Give a commit's full hash, or none.");
        }
        if (git("ls-files", "--error-unmatch", "pom.xml").isEmpty()) {
            return Optional.of("there is no git history here, or no git. Build in a clone.");
        }
        if (holds(commit)) {
            return Optional.empty();
        }
        if (isShallow()) {
            return Optional.of("this shallow clone lacks commit " + commit + ". Run git fetch --unshallow.");
        }
        throw new IllegalArgumentException(
                "The baseline " + commit + " is not in the history. Name the released commit.");
    }

    /** Writes the files that a folder held in a commit below the target, and touches neither the work tree nor the index. */
    void export(String commit, String folder, Path target) throws IOException, InterruptedException {
        Path archive = Files.createDirectories(target).resolve("export.zip").toAbsolutePath();
        if (git("archive", "--output=" + archive, commit, folder).isEmpty()) {
            throw new IOException("git cannot export " + folder + " from commit " + commit + ".");
        }
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(target.resolve(entry.getName()));
                } else {
                    Files.copy(zip, target.resolve(entry.getName()));
                }
            }
        }
    }

    /** Returns what git printed, or nothing if it failed or is missing. */
    Optional<String> git(String... arguments) throws InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
                .directory(project.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        // Within a git hook these would point at another repository than the project's.
        command.environment().keySet().removeAll(Set.of("GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"));
        try {
            Process process = command.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? Optional.of(output.strip()) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private boolean holds(String commit) throws InterruptedException {
        return git("cat-file", "-e", commit + "^{commit}").isPresent();
    }

    private boolean isShallow() throws InterruptedException {
        return git("rev-parse", "--is-shallow-repository").equals(Optional.of("true"));
    }
}
