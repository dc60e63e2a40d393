package ddr.contact.impl.exodus;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hands the blocks, side sets and node sets of one file to a builder. */
final class ExodusMesh {
    private final NetCdf file;
    private final Monitor monitor;
    private final MeshBuilder builder = new MeshBuilder();

    /** By the place of their first element in the file, counted from 1, which is how side sets refer to elements. */
    private final NavigableMap<Integer, ElementBlock> blocks = new TreeMap<>();

    /** The three kinds of set are numbered apart in the file, and share the surfaces' tags here. */
    private final Set<Integer> surfaceTags = new HashSet<>();

    private final Set<String> surfaceNames = new HashSet<>();
    private int nodeCount;
    private boolean inSpace;

    ExodusMesh(NetCdf file, Monitor monitor) {
        this.file = file;
        this.monitor = monitor;
    }

    Mesh read() {
        if (!file.has("eb_prop1") || !(file.has("coord") || file.has("coordx"))) {
            throw new InputException(
                    "This HDF5 or netCDF file holds no Exodus II mesh. If it is MED or CGNS, convert it to .msh with Gmsh.");
        }
        readNodes();
        List<ExodusSet> sideSets = sets("ss");
        sideSets.forEach(set -> surfaceTags.add(set.id));
        sets("eb").stream().filter(set -> file.has("connect" + set.place)).forEach(this::readBlock);
        for (ExodusSet set : sideSets) {
            builder.name(inSpace ? 2 : 1, set.id, set.name);
            surfaceNames.add(set.name);
            if (file.has("elem_ss" + set.place)) {
                readSides(set);
            }
        }
        for (ExodusSet set : sets("ns")) {
            if (file.has("node_ns" + set.place) && (set.name.isEmpty() || !surfaceNames.contains(set.name))) {
                int tag = claim(set, "nodeset_");
                Arrays.stream(vertices("node_ns" + set.place)).forEach(vertex -> builder.tagVertex(tag, vertex));
            }
        }
        return builder.build(monitor);
    }

    private void readNodes() {
        List<double[]> axes = new ArrayList<>();
        if (file.has("coordx")) {
            Stream.of("coordx", "coordy", "coordz")
                    .filter(file::has)
                    .map(file::values)
                    .forEach(axes::add);
        } else {
            double[] all = file.values("coord");
            int count = width("coord");
            for (int from = 0; from < all.length && axes.size() < 4; from += count) {
                axes.add(Arrays.copyOfRange(all, from, from + count));
            }
        }
        if (axes.size() < 2 || axes.size() > 3 || axes.stream().anyMatch(axis -> axis.length != axes.get(0).length)) {
            throw NetCdf.damaged("its coordinates are not those of a mesh in 2D or 3D");
        }
        inSpace = axes.size() == 3;
        nodeCount = axes.get(0).length;
        for (int node = 0; node < nodeCount; node++) {
            builder.addVertex(axes.get(0)[node], axes.get(1)[node], inSpace ? axes.get(2)[node] : 0);
        }
    }

    private void readBlock(ExodusSet set) {
        String variable = "connect" + set.place;
        int width = width(variable);
        ExodusElement type = ExodusElement.of(
                file.text(variable, "elem_type"), file.shape(variable).length == 2 ? width : 0, inSpace);
        ElementBlock block = new ElementBlock(type, width, vertices(variable));
        int first = blocks.isEmpty()
                ? 1
                : blocks.lastKey() + blocks.lastEntry().getValue().size();
        blocks.put(first, block);
        boolean isSurface = inSpace ? !type.hasVolume() && type.corners > 2 : type == ExodusElement.BAR;
        int tag = isSurface ? claim(set, "block_") : set.id;
        if (!isSurface && type.corners > 2) {
            builder.name(inSpace ? 3 : 2, tag, set.name);
        }
        for (int element = 0; element < block.size(); element++) {
            monitor.checkCancelled();
            int[] nodes = block.nodes(element);
            int[] corners = Arrays.copyOf(nodes, type.corners);
            if (type.hasVolume()) {
                int cell = builder.addCell(CellShape.valueOf(type.name()), corners);
                builder.tagCell(tag, cell).label(cell, (long) first + element);
                if (width >= type.corners + type.edges) {
                    builder.edgeNodes(cell, Arrays.copyOfRange(nodes, type.corners, type.corners + type.edges));
                }
            } else {
                add(tag, corners);
            }
        }
    }

    private void readSides(ExodusSet set) {
        double[] elements = file.values("elem_ss" + set.place);
        double[] sides = file.values("side_ss" + set.place);
        for (int k = 0; k < elements.length; k++) {
            Map.Entry<Integer, ElementBlock> block = blocks.floorEntry((int) elements[k]);
            if (k >= sides.length
                    || block == null
                    || elements[k] - block.getKey() >= block.getValue().size()) {
                throw NetCdf.damaged("side set " + set.id + " names an element that is not there");
            }
            add(
                    set.id,
                    block.getValue()
                            .type
                            .side((int) sides[k], block.getValue().nodes((int) elements[k] - block.getKey())));
        }
    }

    private void add(int tag, int[] corners) {
        if (corners.length > 2) {
            builder.tagFace(tag, corners);
        } else if (corners.length == 2) {
            builder.tagEdge(tag, corners[0], corners[1]);
        }
    }

    /** A set keeps its number unless a side set has it. */
    private int claim(ExodusSet set, String prefix) {
        int tag = set.id;
        while (!surfaceTags.add(tag)) {
            tag++;
        }
        builder.name(inSpace ? 2 : 1, tag, set.name.isEmpty() && tag != set.id ? prefix + set.id : set.name);
        return tag;
    }

    private List<ExodusSet> sets(String kind) {
        double[] ids = file.has(kind + "_prop1") ? file.values(kind + "_prop1") : new double[0];
        double[] letters = file.has(kind + "_names") ? file.values(kind + "_names") : new double[0];
        int width = letters.length / Math.max(1, ids.length);
        return IntStream.range(0, ids.length)
                .mapToObj(k -> {
                    ByteArrayOutputStream name = new ByteArrayOutputStream();
                    Arrays.stream(letters, k * width, (k + 1) * width)
                            .takeWhile(letter -> letter != 0)
                            .forEach(letter -> name.write((int) letter));
                    return new ExodusSet(
                            k + 1,
                            (int) ids[k],
                            name.toString(StandardCharsets.UTF_8).strip());
                })
                .toList();
    }

    private int[] vertices(String variable) {
        int[] vertices = Arrays.stream(file.values(variable))
                .mapToInt(node -> (int) node - 1)
                .toArray();
        if (Arrays.stream(vertices).anyMatch(vertex -> vertex < 0 || vertex >= nodeCount)) {
            throw NetCdf.damaged(variable + " names a node that is not there");
        }
        return vertices;
    }

    private int width(String variable) {
        int[] shape = file.shape(variable);
        return shape.length == 0 ? 1 : Math.max(1, shape[shape.length - 1]);
    }

    private record ExodusSet(int place, int id, String name) {}

    private record ElementBlock(ExodusElement type, int width, int[] vertices) {
        int size() {
            return vertices.length / width;
        }

        int[] nodes(int element) {
            return Arrays.copyOfRange(vertices, element * width, (element + 1) * width);
        }
    }
}
