package ddr.contact.impl.vtk;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.impl.mesh.vtu.GridPiece;
import ddr.contact.impl.text.InputFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows one VTK file to all the pieces that it holds or lists. */
public final class GridFiles {
    /** In megabytes. */
    public static final int LARGEST = 1900;

    private static final int MOST_FILES = 100_000;
    private static final int MOST_LEVELS = 8;
    private static final int HEAD = 4096;
    private static final Pattern TYPE = Pattern.compile("<VTKFile\\s[^>]*?(?<!\\w)type\\s*=\\s*[\"'](\\w+)");

    private final Consumer<String> warnings;
    private final Monitor monitor;
    private int files;

    /** Takes what to tell of files outside the folder of the one that lists them. */
    public GridFiles(Consumer<String> warnings, Monitor monitor) {
        this.warnings = warnings;
        this.monitor = monitor;
    }

    /** A piece with the name of its block, which may be empty, and its time in a series, or else NaN. */
    public record GridBlock(GridPiece piece, String name, double time) {}

    /** Tells by its first bytes whether a file is VTK's. */
    public static boolean recognises(byte[] bytes) {
        return LegacyFile.recognises(bytes) || !type(bytes).isEmpty();
    }

    /** Returns the pieces, in the order listed. */
    public List<GridBlock> read(Path file, byte[] bytes) {
        return read(file, bytes, new Listing.Item("", "", Double.NaN), 0);
    }

    static String type(byte[] bytes) {
        Matcher root = TYPE.matcher(new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1));
        return root.find() ? root.group(1) : "";
    }

    private List<GridBlock> read(Path file, byte[] bytes, Listing.Item as, int level) {
        if (LegacyFile.recognises(bytes)) {
            return List.of(new GridBlock(new LegacyFile(bytes, monitor).read(), as.name(), as.time()));
        }
        return switch (type(bytes)) {
            case "UnstructuredGrid", "PolyData" ->
                GridPiece.parse(bytes, monitor).stream()
                        .map(piece -> new GridBlock(piece, as.name(), as.time()))
                        .toList();
            case "vtkMultiBlockDataSet", "PUnstructuredGrid", "PPolyData", "Collection" ->
                Listing.items(bytes, as).stream()
                        .flatMap(item -> follow(file, item, level + 1).stream())
                        .toList();
            default ->
                throw new InputException(
                        "This is no unstructured grid of VTK. In ParaView, apply Merge Blocks or Append Datasets and save the result as .vtu.");
        };
    }

    private List<GridBlock> follow(Path from, Listing.Item item, int level) {
        monitor.checkCancelled();
        if (level > MOST_LEVELS || ++files > MOST_FILES) {
            throw new InputException("The files list each other past the limit of " + MOST_LEVELS + " levels or "
                    + MOST_FILES + " files. Does one list itself?");
        }
        Path file = InputFiles.namedBy(from, item.file(), warnings);
        return InputFiles.naming(file, () -> read(file, InputFiles.bytes(file, LARGEST), item, level));
    }
}
