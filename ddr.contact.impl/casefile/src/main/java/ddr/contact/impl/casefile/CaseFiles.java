package ddr.contact.impl.casefile;

import ddr.contact.impl.casefile.text.Advice;
import ddr.contact.impl.casefile.text.CaseText;
import ddr.contact.impl.casefile.toml.Value;
import ddr.contact.impl.text.FileNames;
import ddr.contact.impl.text.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the files that a case names. */
record CaseFiles(Path folder, CaseText text, SharedParts shared) {
    /** Returns the file, or notes why there is none. Takes the kind of file, such as "mesh". */
    Optional<Path> find(Value value, String kind) {
        Optional<String> given = value.requireString(kind.equals("mesh") ? "model.msh" : "table.csv");
        if (given.isEmpty()) {
            return Optional.empty();
        }
        String typed = given.get();

        Optional<Path> file = locate(typed);
        if (file.filter(Files::exists).isPresent()) {
            return file;
        }
        if (typed.equals(Advice.UNFILLED)) {
            value.mistake(value.key() + " is not filled in yet; give the path of the " + kind + " file.");
        } else if (file.isEmpty()) {
            value.mistake(Words.quote(typed) + " cannot be a path on this system; rename the file with plain letters.");
        } else if (typed.matches("[A-Za-z]:[\\\\/].*")
                && folder.getFileSystem().getSeparator().equals("/")) {
            value.mistake("The " + kind + " file " + Words.quote(typed)
                    + " is on a Windows drive; give its path relative to the case file.");
        } else {
            value.mistake("The " + kind + " file " + Words.printable(file.get().toString()) + " does not exist."
                    + FileNames.suggestion(file.get()) + " Its path is taken from the folder of the case file.");
        }
        return Optional.empty();
    }

    Optional<Path> locate(String typed) {
        try {
            List<Path> files = text.readings(typed).stream()
                    .map(reading -> FileNames.resolve(folder, reading))
                    .toList();
            return Optional.of(files.stream().filter(Files::exists).findFirst().orElse(files.get(0)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
