package ddr.contact.impl.data;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.DataField;
import ddr.contact.impl.mesh.vtu.GridArray;
import ddr.contact.impl.mesh.vtu.GridPiece;
import ddr.contact.impl.text.Words;
import ddr.contact.impl.vtk.GridFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a field of one component of one array of a VTK file or series. */
final class GridField {
    /** What VTK means by the components of a vector, of a symmetric tensor and of a full one. */
    private static final Map<Integer, List<String>> USUAL_COMPONENTS = Map.of(
            2,
            List.of("x", "y"),
            3,
            List.of("x", "y", "z"),
            6,
            List.of("xx", "yy", "zz", "xy", "yz", "xz"),
            9,
            List.of("xx", "xy", "xz", "yx", "yy", "yz", "zx", "zy", "zz"));

    private final Optional<String> value;
    private final Optional<String> component;
    private final Monitor monitor;
    private @Nullable GridCells lastCells;
    private long checksum;

    GridField(Optional<String> value, Optional<String> component, Monitor monitor) {
        this.value = value;
        this.component = component;
        this.monitor = monitor;
    }

    DataField read(List<GridFiles.GridBlock> blocks, OptionalDouble outside) {
        Map<Double, List<GridPiece>> byTime = new TreeMap<>();
        blocks.forEach(block -> byTime.computeIfAbsent(block.time(), unused -> new ArrayList<>())
                .add(block.piece()));
        if (byTime.isEmpty() || (byTime.size() > 1 && byTime.containsKey(Double.NaN))) {
            throw new InputException(
                    "The file has no cells, or lists files both with and without a timestep. Save it again.");
        }
        List<Snapshot> snapshots = byTime.values().stream().map(this::snapshot).toList();
        double[] times = byTime.keySet().stream().mapToDouble(time -> time).toArray();
        return new Series(
                times.length == 1 ? Optional.empty() : Optional.of(new Axis(times)),
                snapshots,
                false,
                outside,
                Series.checksum(checksum, times));
    }

    /** Blocks that lack the array are left out. */
    private Snapshot snapshot(List<GridPiece> pieces) {
        GridArray chosen = choose(pieces.stream()
                .flatMap(piece -> piece.arrays().stream())
                .filter(array -> !array.name().startsWith("vtk"))
                .toList());
        List<GridPiece> holders =
                pieces.stream().filter(piece -> find(piece, chosen).isPresent()).toList();
        List<double[]> points = holders.stream().map(GridPiece::points).toList();
        List<double[]> values = holders.stream()
                .map(piece -> pick(find(piece, chosen).orElseThrow()))
                .toList();
        double[] allPoints = points.stream().flatMapToDouble(Arrays::stream).toArray();
        double[] allValues = values.stream().flatMapToDouble(Arrays::stream).toArray();
        if (!Arrays.stream(allValues).allMatch(Double::isFinite)) {
            throw new InputException("The array " + Words.quote(chosen.name())
                    + " has values that are not finite. Remove those cells, with Threshold in ParaView.");
        }
        checksum = Series.checksum(Series.checksum(checksum, allPoints), allValues);
        List<GridCells.CellOutline> outlines = new ArrayList<>();
        for (int k = 0; k < holders.size(); k++) {
            int firstPoint = points.subList(0, k).stream()
                    .mapToInt(some -> some.length / 3)
                    .sum();
            int firstValue =
                    values.subList(0, k).stream().mapToInt(some -> some.length).sum();
            holders.get(k)
                    .forEachOutline((faces, cell) -> outlines.add(new GridCells.CellOutline(
                            Arrays.stream(faces)
                                    .map(face -> Arrays.stream(face)
                                            .map(point -> firstPoint + point)
                                            .toArray())
                                    .toArray(int[][]::new),
                            firstValue + cell)));
        }
        lastCells = lastCells != null && lastCells.isMadeOf(allPoints, outlines)
                ? lastCells
                : new GridCells(allPoints, outlines, monitor);
        return lastCells.snapshot(allValues, chosen.onPoints());
    }

    private GridArray choose(List<GridArray> arrays) {
        List<String> names = arrays.stream().map(GridArray::name).distinct().toList();
        List<String> fitting = value.map(name -> Words.matching(name, names)).orElse(names);
        if (fitting.size() != 1) {
            throw new InputException(
                    names.isEmpty()
                            ? "The file has no arrays. Save it with the data."
                            : value.map(name -> "There is no one array " + Words.quote(name) + ". ")
                                            .orElse("") + "Set value to one of " + Words.list(names) + ".");
        }
        return arrays.stream()
                .filter(array -> array.name().equals(fitting.get(0)))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<GridArray> find(GridPiece piece, GridArray like) {
        return piece.arrays().stream()
                .filter(array -> array.name().equals(like.name()) && array.onPoints() == like.onPoints())
                .findFirst();
    }

    private double[] pick(GridArray array) {
        int width = array.components().size();
        List<String> own = array.components().stream().map(Words::fold).toList();
        List<String> numbers =
                IntStream.range(0, width).mapToObj(Integer::toString).toList();
        List<String> names = own.contains("") ? USUAL_COMPONENTS.getOrDefault(width, numbers) : own;
        String typed = Words.fold(component.orElse(width == 1 ? "0" : ""));
        int place = IntStream.of(
                        names.indexOf(typed),
                        names.indexOf(typed.replaceFirst("^([xyz])([xyz])$", "$2$1")),
                        numbers.indexOf(typed))
                .filter(found -> found >= 0)
                .findFirst()
                .orElseThrow(() -> new InputException("The array " + Words.quote(array.name()) + " has " + width
                        + " components. Set component to one of " + Words.list(names) + "."));
        double[] all = array.values().get();
        return IntStream.range(0, all.length / width)
                .mapToDouble(k -> all[k * width + place])
                .toArray();
    }
}
