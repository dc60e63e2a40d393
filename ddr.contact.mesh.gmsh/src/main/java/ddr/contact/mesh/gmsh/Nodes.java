package ddr.contact.mesh.gmsh;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;
import java.util.Arrays;

/** The nodes of a file, by tag. */
final class Nodes {
    private final MeshBuilder builder;
    private final TagIndex index = new TagIndex();
    private double[] coordinates = new double[48];

    Nodes(MeshBuilder builder) {
        this.builder = builder;
    }

    /** Reads the position of a node. A tag may come again, as where partitions meet, but not with another position. */
    void read(long tag, SectionNumbers numbers) throws IOException {
        double x = numbers.real();
        double y = numbers.real();
        double z = numbers.real();
        int known = index.get(tag);
        if (known < 0) {
            add(tag, x, y, z, numbers.input);
        } else if (coordinates[3 * known] != x || coordinates[3 * known + 1] != y || coordinates[3 * known + 2] != z) {
            throw numbers.input.mistake(
                    "Node " + tag + " is given twice, at different places. Give each node a tag of its own.");
        }
    }

    int vertex(long tag, long element, Input input) throws IOException {
        int vertex = index.get(tag);
        if (vertex < 0) {
            throw input.peek() == Input.END
                    ? input.truncated()
                    : input.mistake("Element " + element + " uses node " + tag
                            + ", which is not among the nodes before it. Save the mesh again.");
        }
        return vertex;
    }

    private void add(long tag, double x, double y, double z, Input input) {
        int vertex;
        try {
            vertex = builder.addVertex(x, y, z);
        } catch (InputException e) {
            throw input.mistake(String.join(" ", e.mistakes()));
        }
        index.put(tag, vertex);
        if (3 * vertex == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * coordinates.length);
        }
        coordinates[3 * vertex] = x;
        coordinates[3 * vertex + 1] = y;
        coordinates[3 * vertex + 2] = z;
    }

    /** Returns the vertex of a node, or -1. Lines may use nodes that a mesh in 3D has dropped. */
    int find(long tag) {
        return index.get(tag);
    }
}
