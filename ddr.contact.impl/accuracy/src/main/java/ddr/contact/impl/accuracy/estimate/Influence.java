package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import ddr.contact.impl.accuracy.refine.Rims;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How much an error in each cell bears on the fractures' means. Their error is the product of two errors of energy: the solution's, and
 * that of the field of a load on the fracture (Becker and Rannacher, 2001). That field is not solved for. It is modelled as a crack's:
 * singular at the rims and at the fronts of slip, and fading as a dipole's.
 */
public final class Influence {
    /** The relative error of a cell grows with its size over its distance from a rim, up to this ratio. */
    private static final double SATURATED = 2;

    /** The indicator overstates the error of the cells on a rim, once a layer is cut from them, by the inverse of this. */
    private static final double ON_RIM = 0.3;

    private final Mesh mesh;
    private final OptionalInt axis;
    private final double radius;
    private final double[] distances;
    private final Vector3[] sources;
    private final Queue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));

    /** Takes which faces are open or slip, and the axis of a slab. */
    public Influence(Problem problem, IntPredicate moves, OptionalInt slab) {
        mesh = problem.mesh();
        axis = slab;
        distances = new double[mesh.vertexCount()];
        sources = new Vector3[distances.length];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        double area = problem.fractures().stream()
                .flatMap(fracture -> fracture.groups().stream())
                .mapToDouble(group -> IntStream.range(0, group.size())
                        .mapToDouble(k -> mesh.faceArea(group.member(k)))
                        .sum())
                .max()
                .orElse(0);
        DoubleSummaryStatistics extent = IntStream.range(0, distances.length)
                .mapToDouble(vertex -> mesh.vertex(vertex).get(slab.orElse(0)))
                .summaryStatistics();
        radius = slab.isPresent() ? area / (extent.getMax() - extent.getMin()) / 2 : Math.sqrt(area / Math.PI);
        IntPredicate isFracture = face -> problem.fractureOf(face) >= 0;
        IntStream.concat(Arrays.stream(Rims.edges(mesh, isFracture)), Arrays.stream(Rims.edges(mesh, moves)))
                .forEach(edge -> IntStream.of(0, 1).forEach(end -> start(mesh.edgeVertex(edge, end), 0)));
        IntStream.range(0, mesh.faceCount())
                .filter(isFracture)
                .forEach(face -> start(mesh.faceVertices().get(face, 0), radius / 2));
        spread();
    }

    /** Returns a cell's share in the error of the means, up to a factor, from its squared error of energy. */
    public double weigh(int cell, double squaredError, int order) {
        double distance = Double.POSITIVE_INFINITY;
        double size = 0;
        boolean onRim = false;
        for (int k = 0; k < mesh.cellVertices().size(cell); k++) {
            int vertex = mesh.cellVertices().get(cell, k);
            Vector3 source = Objects.requireNonNullElse(sources[vertex], mesh.vertex(vertex));
            distance = Math.min(
                    distance,
                    distances[vertex]
                            - source.minus(mesh.vertex(vertex)).norm()
                            + across(source.minus(mesh.cellCentre(cell))));
            size = Math.max(size, 2 * across(mesh.vertex(vertex).minus(mesh.cellCentre(cell))));
            onRim |= distances[vertex] == 0;
        }
        double far = distance / radius;
        double energy = mesh.cellVolume(cell) / (far * Math.pow(1 + far, axis.isPresent() ? 3 : 5));
        return Math.sqrt((onRim ? ON_RIM : 1) * squaredError * energy)
                * Math.pow(Math.min(SATURATED, size / distance), order);
    }

    private double across(Vector3 line) {
        return axis.isPresent() ? line.cross(Vector3.unit(axis.getAsInt())).norm() : line.norm();
    }

    private void start(int vertex, double offset) {
        queue.add(new Reached(vertex, offset, mesh.vertex(vertex), offset));
    }

    /** Dijkstra's method, with each distance measured straight to the source that it came from. */
    private void spread() {
        int[] ends = new int[2 * mesh.edgeCount()];
        Arrays.setAll(ends, k -> mesh.edgeVertex(k / 2, k % 2));
        IndexLists edges = new IndexLists(
                        IntStream.rangeClosed(0, mesh.edgeCount())
                                .map(edge -> 2 * edge)
                                .toArray(),
                        ends)
                .transpose(mesh.vertexCount());
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (sources[next.vertex] == null) {
                sources[next.vertex] = next.source;
                distances[next.vertex] = next.distance;
                for (int k = 0; k < edges.size(next.vertex); k++) {
                    int other =
                            ends[2 * edges.get(next.vertex, k)] + ends[2 * edges.get(next.vertex, k) + 1] - next.vertex;
                    if (sources[other] == null) {
                        queue.add(new Reached(
                                other,
                                next.offset
                                        + mesh.vertex(other).minus(next.source).norm(),
                                next.source,
                                next.offset));
                    }
                }
            }
        }
    }

    private record Reached(int vertex, double distance, Vector3 source, double offset) {}
}
