package ddr.contact.impl.results.format;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.solver.Solution;
import java.util.Arrays;
import java.util.List;

/** The fracture faces as a mesh of their own: polygons over the points that they use. Immutable. */
public final class FractureSurface {
    private final Mesh mesh;
    private final int[] vertices;
    private final IndexLists polygons;
    private final List<String> names;
    private final int[] fractureOf;

    /** Extracts the surface, with its faces numbered as in the solution. */
    public FractureSurface(Solution solution) {
        SplitMesh split = solution.split();
        mesh = split.mesh();
        IndexLists loops = mesh.faceVertices();
        int count = split.fractureFaceCount();
        int[] starts = new int[count + 1];
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + loops.size(split.fractureFace(i));
        }
        int[] corners = new int[starts[count]];
        int[] used = new int[corners.length];
        int[] pointOf = new int[mesh.vertexCount()];
        Arrays.fill(pointOf, -1);
        int points = 0;
        for (int i = 0; i < count; i++) {
            int face = split.fractureFace(i);
            int size = loops.size(face);
            boolean alongNormal = mesh.faceCell(face, 0) == split.plusCell(i);
            for (int k = 0; k < size; k++) {
                int vertex = loops.get(face, alongNormal ? k : size - 1 - k);
                if (pointOf[vertex] < 0) {
                    used[points] = vertex;
                    pointOf[vertex] = points++;
                }
                corners[starts[i] + k] = pointOf[vertex];
            }
        }
        vertices = Arrays.copyOf(used, points);
        polygons = new IndexLists(starts, corners);
        names = List.copyOf(solution.fractures().keySet());
        fractureOf = firstGroups(split, List.copyOf(solution.fractures().values()));
    }

    /** Returns the number of points. */
    public int pointCount() {
        return vertices.length;
    }

    /** Returns the position of a point. */
    public Vector3 point(int point) {
        return mesh.vertex(vertices[point]);
    }

    /** Returns the points of each face, anticlockwise about its normal. */
    public IndexLists polygons() {
        return polygons;
    }

    /** Returns the names of the fractures. */
    public List<String> names() {
        return names;
    }

    /** Returns the place in {@link #names} of the first fracture that holds a face, or -1. */
    public int fractureOf(int face) {
        return fractureOf[face];
    }

    private static int[] firstGroups(SplitMesh split, List<Group> groups) {
        int[] first = new int[split.fractureFaceCount()];
        Arrays.fill(first, -1);
        for (int place = groups.size() - 1; place >= 0; place--) {
            Group group = groups.get(place);
            for (int k = 0; k < group.size(); k++) {
                first[split.fractureIndex(group.member(k))] = place;
            }
        }
        return first;
    }
}
