package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The edges at which fractures end inside the rock, and {@link Clamps} on its surface, where the stress is singular. */
public final class Rims {
    /** The share of each edge from a rim at which a layer ends. */
    private static final double LAYER = 0.25;

    private Rims() {}

    /** Returns the edges that one fracture face alone has, but for those on the outer boundary. */
    public static int[] edges(Mesh mesh, IntPredicate isFracture) {
        int[] uses = new int[mesh.edgeCount()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            int weight = mesh.faceCell(face, 1) < 0 ? 2 : isFracture.test(face) ? 1 : 0;
            for (int k = 0; weight > 0 && k < mesh.faceEdges().size(face); k++) {
                uses[mesh.faceEdges().get(face, k)] += weight;
            }
        }
        return IntStream.range(0, uses.length).filter(edge -> uses[edge] == 1).toArray();
    }

    /** Cuts a thin layer from the cells on the rims. Along a rim the solution is smooth, so that gains as much as far smaller cells would. */
    public static FinerMesh layered(Problem problem, Monitor monitor) {
        Subdivision parts = subdivision(problem);
        int known = parts.points.size();
        for (int cell : IntStream.range(0, parts.cells.size())
                .filter(cell -> touchesRim(parts, cell))
                .toArray()) {
            monitor.checkCancelled();
            parts.cut(cell, vertex -> vertex >= known ? 0 : parts.rimVertices.get(vertex) ? -LAYER : 1 - LAYER);
        }
        FinerMesh layered = FinerMesh.of(parts, monitor);
        // In a polyhedron a layer need not be plane, and could fold.
        return layered.mesh().defects().isEmpty() ? layered : FinerMesh.same(problem.mesh());
    }

    /** Cuts the edges of tetrahedra that join two points of rims, since an enriched scheme would take them for rims too. */
    public static FinerMesh withoutChords(Problem problem, Monitor monitor) {
        Subdivision parts = subdivision(problem);
        EdgeBisection bisection = new EdgeBisection(parts, OptionalInt.empty());
        for (int cell = 0; cell < parts.cells.size(); cell++) {
            monitor.checkCancelled();
            for (EdgeBisection.Edge edge : bisection.edges(cell)) {
                if (parts.isChord(edge.from(), edge.to())) {
                    bisection.cut(edge, halved -> {});
                }
            }
        }
        return parts.cells.size() > parts.mesh.cellCount() ? FinerMesh.of(parts, monitor) : FinerMesh.same(parts.mesh);
    }

    /** Returns the vertices on all rims. */
    public static BitSet vertices(Problem problem) {
        BitSet vertices = new BitSet();
        for (int edge : all(problem)) {
            vertices.set(problem.mesh().edgeVertex(edge, 0));
            vertices.set(problem.mesh().edgeVertex(edge, 1));
        }
        return vertices;
    }

    static Subdivision subdivision(Problem problem) {
        return new Subdivision(problem.mesh(), all(problem));
    }

    private static int[] all(Problem problem) {
        return IntStream.concat(
                        IntStream.of(edges(problem.mesh(), face -> problem.fractureOf(face) >= 0)),
                        Clamps.rims(problem))
                .toArray();
    }

    static boolean touchesRim(Subdivision parts, int cell) {
        for (Subdivision.Panel face : parts.faces(cell)) {
            for (int vertex : face.loop) {
                if (parts.rimVertices.get(vertex)) {
                    return true;
                }
            }
        }
        return false;
    }
}
