package ddr.contact.mesh.gmsh;

import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;
import java.util.Arrays;

/** Nodes and elements as formats 4.0 and 4.1 write them: in one block for each entity and type. */
final class BlockSections {
    private final SectionNumbers numbers;
    private final boolean format40;

    BlockSections(SectionNumbers numbers, boolean format40) {
        this.numbers = numbers;
        this.format40 = format40;
    }

    void readNodes(Nodes nodes) throws IOException {
        for (int left = readHeader(MeshBuilder.MAX_VERTICES, "nodes"); left > 0; left--) {
            Block block = readBlock(MeshBuilder.MAX_VERTICES, "nodes");
            int parameters = block.kind == 0 || (format40 && block.dimension == 3) ? 0 : block.dimension;
            long[] tags = readTags(format40 ? 0 : block.count);
            for (int k = 0; k < block.count; k++) {
                nodes.read(format40 ? numbers.integer() : tags[k], numbers);
                numbers.skipReals(parameters);
            }
        }
    }

    void readElements(Nodes nodes, Entities entities, Elements elements) throws IOException {
        for (int left = readHeader(Elements.MAX_COUNT, "elements"); left > 0; left--) {
            Block block = readBlock(Elements.MAX_COUNT, "elements");
            ElementType type = ElementType.of(block.kind, numbers.input);
            boolean wanted = !entities.isGhost(block.dimension, block.entity);
            int[] groups = type.family().dimension == block.dimension
                    ? entities.open(block.dimension, block.entity)
                    : new int[0];
            int[] vertices = new int[type.nodes()];
            for (int k = 0; k < block.count; k++) {
                long label = readElement(nodes, vertices, wanted && type.family().dimension >= 2);
                if (wanted) {
                    elements.add(label, type, vertices, groups);
                }
            }
        }
    }

    private long readElement(Nodes nodes, int[] vertices, boolean resolve) throws IOException {
        long label = tag();
        for (int k = 0; k < vertices.length; k++) {
            long node = tag();
            vertices[k] = resolve ? nodes.vertex(node, label, numbers.input) : nodes.find(node);
        }
        numbers.endRecord();
        return label;
    }

    /** Returns the number of blocks. */
    private int readHeader(int limit, String what) throws IOException {
        int blocks = numbers.count(numbers.size(), Entities.MAX_COUNT, "blocks");
        numbers.count(numbers.size(), limit, what);
        if (!format40) {
            numbers.size();
            numbers.size();
        }
        return blocks;
    }

    private Block readBlock(int limit, String what) throws IOException {
        int entity = format40 ? numbers.small() : 0;
        int dimension = numbers.dimension();
        entity = format40 ? entity : numbers.small();
        return new Block(dimension, entity, numbers.small(), numbers.count(numbers.size(), limit, what));
    }

    private long[] readTags(int count) throws IOException {
        long[] tags = new long[1];
        for (int k = 0; k < count; k++) {
            if (k == tags.length) {
                tags = Arrays.copyOf(tags, 2 * k);
            }
            tags[k] = numbers.size();
        }
        return tags;
    }

    private long tag() throws IOException {
        return format40 ? numbers.integer() : numbers.size();
    }

    /** The kind is the type of elements; for nodes it tells whether they have parametric coordinates. */
    private record Block(int dimension, int entity, int kind, int count) {}
}
