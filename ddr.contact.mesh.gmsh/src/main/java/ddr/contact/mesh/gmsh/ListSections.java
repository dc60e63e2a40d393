package ddr.contact.mesh.gmsh;

import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Nodes and elements as formats 1 and 2 write them: in one list each, after a count that is text even in binary files. */
final class ListSections {
    private final TextNumbers text;
    private final SectionNumbers numbers;
    private final Nodes nodes;
    private final Elements elements;
    private final Set<Long> cellPartitions = new HashSet<>();
    private final List<Face> facesOfNoPartition = new ArrayList<>();
    private boolean facesHavePartitions;

    ListSections(TextNumbers text, SectionNumbers numbers, Nodes nodes, Elements elements) {
        this.text = text;
        this.numbers = numbers;
        this.nodes = nodes;
        this.elements = elements;
    }

    void readNodes(boolean parametric) throws IOException {
        for (int left = readCount(MeshBuilder.MAX_VERTICES, "nodes"); left > 0; left--) {
            nodes.read(numbers.integer(), numbers);
            if (parametric) {
                int dimension = numbers.dimension();
                numbers.integer();
                numbers.skipReals(dimension == 3 ? 0 : dimension);
            }
            numbers.endRecord();
        }
    }

    void readFormat1Elements() throws IOException {
        for (int left = readCount(Elements.MAX_COUNT, "elements"); left > 0; left--) {
            long label = text.integer();
            ElementType type = ElementType.of(text.small(), text.input);
            int group = text.small();
            text.integer();
            if (text.integer() != type.nodes()) {
                throw text.input.mistake(
                        "Element " + label + " should have " + type.nodes() + " nodes. Save the mesh again.");
            }
            elements.addRepeated(label, type, readVertices(label, type), groups(group));
        }
    }

    void readElements() throws IOException {
        int left = readCount(Elements.MAX_COUNT, "elements");
        while (left > 0) {
            left -= numbers instanceof BinaryNumbers ? readRun(left) : readLine();
        }
        // Among partitioned faces, those of no partition lie between two. They carry the tag of their volume, and are
        // in no group.
        for (Face face : facesOfNoPartition) {
            if (!facesHavePartitions || cellPartitions.isEmpty() || !elements.fills(3, face.groups[0])) {
                elements.add(face.label, face.type, face.vertices, face.groups);
            }
        }
        if (cellPartitions.size() == 1) {
            elements.warnOfOnePartition();
        }
    }

    private int readLine() throws IOException {
        long label = text.integer();
        ElementType type = ElementType.of(text.small(), text.input);
        readElement(label, type, tagCount());
        return 1;
    }

    /** Binary elements come in runs of one type. */
    private int readRun(int left) throws IOException {
        ElementType type = ElementType.of(numbers.small(), numbers.input);
        int count = numbers.small();
        if (count < 0 || count > left) {
            throw numbers.input.mistake(
                    "A run of " + count + " elements does not fit the section's count. Save the mesh again.");
        }
        int tagCount = tagCount();
        for (int k = 0; k < count; k++) {
            readElement(numbers.integer(), type, tagCount);
        }
        return count;
    }

    private int tagCount() throws IOException {
        return numbers.count(numbers.integer(), Entities.MAX_COUNT, "tags for one element");
    }

    /** The tags are the group, the entity, the number of partitions, and those. */
    private void readElement(long label, ElementType type, int tagCount) throws IOException {
        int[] groups = groups(tagCount > 0 ? numbers.small() : 0);
        numbers.skipIntegers(Math.min(2, tagCount - 1));
        long partition = tagCount > 3 ? numbers.integer() : 0;
        numbers.skipIntegers(tagCount - 4L);
        int[] vertices = readVertices(label, type);
        int dimension = type.family().dimension;
        if (dimension == 2 && partition == 0 && groups.length > 0) {
            facesOfNoPartition.add(new Face(label, type, vertices, groups));
            return;
        }
        facesHavePartitions |= dimension == 2 && partition != 0;
        if (dimension == 3 && partition != 0) {
            cellPartitions.add(partition);
        }
        elements.addRepeated(label, type, vertices, groups);
    }

    private int[] readVertices(long label, ElementType type) throws IOException {
        int[] vertices = new int[type.nodes()];
        for (int k = 0; k < vertices.length; k++) {
            long node = numbers.integer();
            vertices[k] = type.family().dimension >= 2 ? nodes.vertex(node, label, numbers.input) : nodes.find(node);
        }
        numbers.endRecord();
        return vertices;
    }

    private static int[] groups(int tag) {
        return tag == 0 ? new int[0] : new int[] {Math.abs(tag)};
    }

    private int readCount(int limit, String what) throws IOException {
        int count = text.count(text.size(), limit, what);
        text.endRecord();
        return count;
    }

    private record Face(long label, ElementType type, int[] vertices, int[] groups) {}
}
