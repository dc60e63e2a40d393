package ddr.contact.api.mesh.build;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a plane mesh into a slab of one layer. Its faces become cells, and its edges faces. */
public final class Extrusion {
    /** Of the mesh's extent: how far a vertex may lie off the plane. */
    private static final double OFF_PLANE = 1e-9;

    private final MeshInput plane;
    private final VertexSets polygons = new VertexSets(0, 0);
    private final MeshInput slab = new MeshInput();

    public Extrusion(MeshInput plane) {
        this.plane = plane;
        loops(plane.plainFaces).forEach(polygons::intern);
        new TreeMap<>(plane.facesByTag).forEach((tag, faces) -> {
            Ints cells = slab.cellsByTag.computeIfAbsent(tag, unused -> new Ints(0));
            loops(faces).forEach(loop -> cells.add(polygons.intern(loop)));
        });
    }

    /** Tells whether there are faces, and all lie in one plane of constant z. */
    public boolean isPlane() {
        DoubleSummaryStatistics heights = extent(2);
        return heights.getCount() > 0 && span(heights) <= OFF_PLANE * Math.max(span(extent(0)), span(extent(1)));
    }

    /** The slab is as thick as a typical cell is wide, so that its cells are well shaped in any units. */
    public MeshInput slab() {
        Lists faces = polygons.lists();
        double[] widths = loops(faces).mapToDouble(this::width).sorted().toArray();
        double thickness = widths[widths.length / 2];
        double level = plane.at(faces.get(0, 0)).z();
        for (double z : new double[] {level - thickness / 2, level + thickness / 2}) {
            IntStream.range(0, plane.vertexCount).mapToObj(plane::at).forEach(at -> slab.addVertex(at.x(), at.y(), z));
        }
        loops(faces).forEach(this::addCell);
        plane.edgesByTag.forEach((tag, edges) -> {
            Lists walls = slab.facesByTag.computeIfAbsent(tag, unused -> new Lists(0, 0));
            IntStream.range(0, edges.count()).forEach(edge -> walls.add(wall(edges.get(edge, 0), edges.get(edge, 1))));
        });
        plane.verticesByTag.forEach((tag, vertices) -> {
            Ints both = slab.verticesByTag.computeIfAbsent(tag, unused -> new Ints(0));
            for (int vertex : vertices.toArray()) {
                both.add(vertex);
                both.add(vertex + plane.vertexCount);
            }
        });
        slab.volumeNames.putAll(plane.surfaceNames);
        slab.surfaceNames.putAll(plane.curveNames);
        slab.warnings.addAll(plane.warnings);
        slab.defects.addAll(plane.defects);
        slab.thickness = OptionalDouble.of(thickness);
        return slab;
    }

    private void addCell(int[] back) {
        int[] front =
                Arrays.stream(back).map(vertex -> vertex + plane.vertexCount).toArray();
        if (back.length <= 4) {
            slab.addCell(
                    back.length == 3 ? CellShape.PRISM : CellShape.HEXAHEDRON,
                    IntStream.concat(Arrays.stream(back), Arrays.stream(front)).toArray());
        } else {
            Stream<int[]> walls =
                    IntStream.range(0, back.length).mapToObj(k -> wall(back[k], back[(k + 1) % back.length]));
            slab.addCell(
                    CellShape.POLYHEDRON,
                    Stream.concat(Stream.of(back, front), walls)
                            .mapToInt(slab.polygons::add)
                            .toArray());
        }
    }

    private int[] wall(int from, int to) {
        return new int[] {from, to, to + plane.vertexCount, from + plane.vertexCount};
    }

    private double width(int[] loop) {
        Vector3 first = plane.at(loop[0]);
        return Math.sqrt(Math.abs(IntStream.range(2, loop.length)
                .mapToDouble(k -> plane.at(loop[k - 1])
                        .minus(first)
                        .cross(plane.at(loop[k]).minus(first))
                        .z())
                .sum()));
    }

    private DoubleSummaryStatistics extent(int axis) {
        return loops(polygons.lists())
                .flatMapToInt(Arrays::stream)
                .mapToDouble(vertex -> plane.at(vertex).get(axis))
                .summaryStatistics();
    }

    private static double span(DoubleSummaryStatistics values) {
        return values.getMax() - values.getMin();
    }

    private static Stream<int[]> loops(Lists faces) {
        return IntStream.range(0, faces.count())
                .mapToObj(faces::copy)
                .map(Loops::collapsed)
                .filter(loop -> loop.length > 0);
    }
}
