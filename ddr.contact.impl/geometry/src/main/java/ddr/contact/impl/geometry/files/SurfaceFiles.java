package ddr.contact.impl.geometry.files;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.impl.geometry.shape.Bounds;
import ddr.contact.impl.text.Decoding;
import ddr.contact.impl.text.InputFiles;
import ddr.contact.impl.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Tells the kinds of surface file apart by their content. */
public final class SurfaceFiles {
    private static final int LARGEST = 500;
    private static final int HEAD = 1 << 16;

    private SurfaceFiles() {}

    /** Returns the surfaces in the order of the file. */
    public static List<GivenSurface> read(Path file, Bounds box, Monitor monitor) {
        Consumer<String> warnings = message -> monitor.warning(Words.printable(file.toString()) + ": " + message);
        return InputFiles.naming(file, () -> {
            byte[] bytes = InputFiles.bytes(file, LARGEST);
            List<GivenSurface> surfaces = read(bytes, box, warnings, monitor);
            surfaces.stream()
                    .map(GivenSurface::label)
                    .filter(label -> label.chars().anyMatch(letter -> letter > '~'))
                    .findFirst()
                    .filter(label -> Decoding.unicode(bytes).isEmpty())
                    .ifPresent(label -> warnings.accept("The file is not in UTF-8, so a name such as "
                            + Words.quote(label) + " may be misread. If so, save it as UTF-8."));
            if (surfaces.isEmpty()) {
                throw new InputException("The file holds no surface. Check that it is the right one.");
            }
            return surfaces;
        });
    }

    private static List<GivenSurface> read(byte[] bytes, Bounds box, Consumer<String> warnings, Monitor monitor) {
        if (Triangulations.isBinaryStl(bytes)) {
            return Triangulations.binaryStl(bytes);
        }
        String text = Decoding.text(bytes);
        Predicate<String> has = pattern -> Pattern.compile("(?im)" + pattern)
                .matcher(text)
                .region(0, Math.min(HEAD, text.length()))
                .find();
        if (has.test("\\A\\s*\\{")) {
            return new MapTraces(box, warnings).read(text);
        }
        if (has.test("^\\h*GOCAD\\h")) {
            return Triangulations.gocad(new WordLines(text, monitor), warnings);
        }
        if (has.test("^\\h*BEGIN\\h+(FORMAT|FRACTURE|TESSFRACTURE)")) {
            return FracMan.read(new WordLines(text, monitor));
        }
        if (has.test("^\\h*facet\\h+normal")) {
            return Triangulations.textStl(new WordLines(text, monitor));
        }
        if (has.test("^\\h*v\\h+[-+.\\d]")) {
            return Triangulations.obj(new WordLines(text, monitor));
        }
        return SurfaceTables.read(bytes, warnings, monitor);
    }
}
