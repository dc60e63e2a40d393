package ddr.contact.shell.commands;

import ddr.contact.api.IndexLists;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The measures of a mesh.
 *
 * @param shapes how many cells there are of each shape present
 * @param aspects the spread of {@link #aspectRatio}
 * @param worstCell the cell with the largest aspect ratio
 */
record MeshFacts(
        double volume,
        List<Double> lower,
        List<Double> upper,
        Map<CellShape, Integer> shapes,
        Spread diameters,
        Spread aspects,
        int worstCell) {

    record Spread(double min, double median, double max) {
        static Spread of(double[] values) {
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            return new Spread(sorted[0], sorted[sorted.length / 2], sorted[sorted.length - 1]);
        }
    }

    static MeshFacts of(Mesh mesh) {
        Map<CellShape, Integer> shapes = new EnumMap<>(CellShape.class);
        double[] diameters = new double[mesh.cellCount()];
        double[] aspects = new double[mesh.cellCount()];
        int worst = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            shapes.merge(mesh.cellShape(cell), 1, Integer::sum);
            diameters[cell] = mesh.cellDiameter(cell);
            aspects[cell] = aspectRatio(mesh, cell);
            worst = aspects[cell] > aspects[worst] ? cell : worst;
        }
        List<DoubleSummaryStatistics> extents =
                IntStream.range(0, 3).mapToObj(axis -> extent(mesh, axis)).toList();
        return new MeshFacts(
                IntStream.range(0, mesh.cellCount())
                                .mapToDouble(mesh::cellVolume)
                                .sum()
                        / mesh.thickness().orElse(1),
                extents.stream().map(DoubleSummaryStatistics::getMin).toList(),
                extents.stream().map(DoubleSummaryStatistics::getMax).toList(),
                shapes,
                Spread.of(diameters),
                Spread.of(aspects),
                worst);
    }

    /**
     * Returns the diameter over 6 V / S, which is the diameter of the ball that touches every face, if there is one. The measure suits
     * any polyhedron: 1.73 for a cube, 2.45 for a regular tetrahedron, and infinite for a flat cell.
     */
    private static double aspectRatio(Mesh mesh, int cell) {
        IndexLists faces = mesh.cellFaces();
        double surface = 0;
        for (int k = 0; k < faces.size(cell); k++) {
            surface += mesh.faceArea(faces.get(cell, k));
        }
        double volume = mesh.cellVolume(cell);
        return volume > 0 ? mesh.cellDiameter(cell) * surface / (6 * volume) : Double.POSITIVE_INFINITY;
    }

    private static DoubleSummaryStatistics extent(Mesh mesh, int axis) {
        return IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex -> mesh.vertex(vertex).get(axis))
                .summaryStatistics();
    }
}
