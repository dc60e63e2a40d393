package ddr.contact.mesh.gmsh;

import ddr.contact.api.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hands the elements of a file to the builder, and remembers which groups they filled. */
final class Elements {
    /** The limit for elements of all dimensions, with their repetitions. */
    static final int MAX_COUNT = 10 * MeshBuilder.MAX_CELLS;

    private final MeshBuilder builder;
    private final Set<Integer> surfaceGroups = new HashSet<>();
    private final Set<Integer> volumeGroups = new HashSet<>();
    private final TagIndex cellsByHash = new TagIndex();
    private final List<int[]> sortedCorners = new ArrayList<>();
    private boolean hasCells;

    Elements(MeshBuilder builder) {
        this.builder = builder;
    }

    /** Adds an element that comes once, with all its groups. */
    void add(long label, ElementType type, int[] vertices, int[] groups) {
        if (type.family().dimension == 3) {
            tagCell(addCell(label, type, vertices), groups);
        } else if (type.family().dimension == 1) {
            Arrays.stream(vertices[0] < 0 || vertices[1] < 0 ? new int[0] : groups)
                    .forEach(group -> builder.tagEdge(group, vertices[0], vertices[1]));
        } else if (type.family().dimension == 2) {
            if (groups.length == 0 && !hasCells) {
                builder.addFace(Arrays.copyOf(vertices, type.family().corners));
            }
            for (int group : groups) {
                builder.tagFace(group, Arrays.copyOf(vertices, type.family().corners));
                surfaceGroups.add(group);
            }
        }
    }

    /** Adds an element of an old format, which comes once for each of its groups, under a new number and perhaps reversed. */
    void addRepeated(long label, ElementType type, int[] vertices, int[] groups) {
        if (type.family().dimension < 3) {
            add(label, type, vertices, groups);
            return;
        }
        int[] corners = Arrays.copyOf(vertices, type.family().corners);
        Arrays.sort(corners);
        long hash = 0;
        for (int corner : corners) {
            hash = TagIndex.scramble(hash ^ corner);
        }
        int cell = cellsByHash.get(hash);
        while (cell >= 0 && !Arrays.equals(sortedCorners.get(cell), corners)) {
            cell = cellsByHash.get(++hash);
        }
        if (cell < 0) {
            cell = addCell(label, type, vertices);
            cellsByHash.put(hash, cell);
            sortedCorners.add(corners);
        }
        tagCell(cell, groups);
    }

    /** Format 2 does not say how many partitions there are, so this may be the whole mesh. */
    void warnOfOnePartition() {
        builder.warning("All cells are in one partition. If the file is one of several, save the mesh as one file, with"
                + " Mesh.PartitionSplitMeshFiles = 0.");
    }

    boolean hasCells() {
        return hasCells;
    }

    boolean hasGroups() {
        return !surfaceGroups.isEmpty() || !volumeGroups.isEmpty();
    }

    boolean fills(int dimension, int group) {
        return (dimension == 2 ? surfaceGroups : volumeGroups).contains(group);
    }

    private int addCell(long label, ElementType type, int[] vertices) {
        int corners = type.family().corners;
        int cell = builder.addCell(
                type.family().shape(), corners == vertices.length ? vertices : Arrays.copyOf(vertices, corners));
        builder.label(cell, label);
        if (type.edgeNodes() > 0) {
            builder.edgeNodes(cell, Arrays.copyOfRange(vertices, corners, corners + type.edgeNodes()));
        }
        hasCells = true;
        return cell;
    }

    private void tagCell(int cell, int[] groups) {
        for (int group : groups) {
            builder.tagCell(group, cell);
            volumeGroups.add(group);
        }
    }
}
