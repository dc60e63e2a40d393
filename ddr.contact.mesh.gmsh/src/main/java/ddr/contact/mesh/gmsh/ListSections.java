package ddr.contact.mesh.gmsh;

import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;

/** Nodes and elements as formats 1 and 2 write them: in one list each, after a count that is text even in binary files. */
final class ListSections {
    private final TextNumbers text;
    private final Numbers numbers;
    private final Nodes nodes;
    private final Elements elements;

    ListSections(TextNumbers text, Numbers numbers, Nodes nodes, Elements elements) {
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
                throw text.input.mistake("Element " + label + " should have " + type.nodes() + " nodes. Save the mesh again.");
            }
            readVertices(label, type, group);
        }
    }

    void readElements() throws IOException {
        int left = readCount(Elements.MAX_COUNT, "elements");
        while (left > 0) {
            left -= numbers instanceof BinaryNumbers ? readRun(left) : readLine();
        }
    }

    private int readLine() throws IOException {
        long label = text.integer();
        ElementType type = ElementType.of(text.small(), text.input);
        readVertices(label, type, readGroup(tagCount()));
        return 1;
    }

    /** Binary elements come in runs of one type. */
    private int readRun(int left) throws IOException {
        ElementType type = ElementType.of(numbers.small(), numbers.input);
        int count = numbers.small();
        if (count < 0 || count > left) {
            throw numbers.input.mistake("A run of " + count + " elements does not fit the section's count. Save the mesh again.");
        }
        int tagCount = tagCount();
        for (int k = 0; k < count; k++) {
            long label = numbers.integer();
            readVertices(label, type, readGroup(tagCount));
        }
        return count;
    }

    private int tagCount() throws IOException {
        return numbers.count(numbers.integer(), Entities.MAX_COUNT, "tags for one element");
    }

    /** The first tag is the group; the others tell the entity and the partitions. */
    private int readGroup(int tagCount) throws IOException {
        int group = tagCount > 0 ? numbers.small() : 0;
        numbers.skipIntegers(tagCount - 1L);
        return group;
    }

    private void readVertices(long label, ElementType type, int group) throws IOException {
        int[] vertices = new int[type.nodes()];
        for (int k = 0; k < vertices.length; k++) {
            long node = numbers.integer();
            vertices[k] = type.family().dimension >= 2 ? nodes.vertex(node, label, numbers.input) : -1;
        }
        numbers.endRecord();
        elements.addRepeated(label, type, vertices, group == 0 ? new int[0] : new int[] {Math.abs(group)});
    }

    private int readCount(int limit, String what) throws IOException {
        int count = text.count(text.size(), limit, what);
        text.endRecord();
        return count;
    }
}
