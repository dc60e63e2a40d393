package ddr.contact.mesh.gmsh;

import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The geometric entities of format 4, through which elements belong to groups. */
final class Entities {
    static final int MAX_COUNT = 10_000_000;

    private static final int MAX_GROUPS = 1000;

    private final Map<Integer, int[]> curveGroups = new HashMap<>();
    private final Map<Integer, int[]> surfaceGroups = new HashMap<>();
    private final Map<Integer, int[]> volumeGroups = new HashMap<>();
    private final Set<Integer> ghosts = new HashSet<>();
    private final Set<Integer> unmeshedVolumes = new TreeSet<>();
    private final Set<Integer> partitionsWithVolumes = new HashSet<>();
    private long partitionCount;

    /** In format 4.0 a point has a box, and partitions are counted in {@code int}s. */
    void read(SectionNumbers numbers, boolean partitioned, boolean format40) throws IOException {
        if (partitioned) {
            readGhosts(numbers, format40);
        }
        int[] counts = new int[4];
        for (int dimension = 0; dimension <= 3; dimension++) {
            counts[dimension] = numbers.count(numbers.size(), MAX_COUNT, "entities");
        }
        for (int dimension = 0; dimension <= 3; dimension++) {
            for (int k = 0; k < counts[dimension]; k++) {
                int tag = numbers.small();
                int parentDimension = partitioned ? readParent(numbers, dimension, format40) : dimension;
                numbers.skipReals(dimension == 0 && !format40 ? 3 : 6);
                int[] groups = readGroups(numbers);
                numbers.skipIntegers(
                        dimension == 0 ? 0 : numbers.count(numbers.size(), MAX_COUNT, "bounding entities"));
                // A surface between partitions inherits the tags of its volume, and would pass for a fracture.
                if (dimension >= 1 && parentDimension <= dimension) {
                    groupsOf(dimension).put(tag, groups);
                }
                if (dimension == 3 && !partitioned) {
                    unmeshedVolumes.add(tag);
                }
            }
        }
    }

    /** Notes that an entity has elements, and returns its groups. */
    int[] open(int dimension, int tag) {
        if (dimension == 3) {
            unmeshedVolumes.remove(tag);
        }
        return groupsOf(dimension).getOrDefault(tag, new int[0]);
    }

    private Map<Integer, int[]> groupsOf(int dimension) {
        return dimension == 3 ? volumeGroups : dimension == 2 ? surfaceGroups : curveGroups;
    }

    /** Tells whether an entity holds copies of cells that belong to other partitions. */
    boolean isGhost(int dimension, int tag) {
        return dimension == 3 && ghosts.contains(tag);
    }

    boolean hasVolumes() {
        return !volumeGroups.isEmpty();
    }

    boolean hasVolumeGroups() {
        return volumeGroups.values().stream().anyMatch(groups -> groups.length > 0);
    }

    /** Tells of the parts of the model that the file lacks. */
    void reportGaps(MeshBuilder builder) {
        if (partitionCount > 1 && partitionsWithVolumes.size() == 1) {
            builder.defect("The file holds only one of the mesh's " + partitionCount
                    + " partitions. Save the mesh as one file, with" + " Mesh.PartitionSplitMeshFiles = 0.");
        }
        if (!unmeshedVolumes.isEmpty()) {
            builder.warning("Volume " + unmeshedVolumes.iterator().next() + " of the geometry has no cells in the file"
                    + (unmeshedVolumes.size() > 1 ? ", nor have " + (unmeshedVolumes.size() - 1) + " more" : "")
                    + ", so it is a void. If it should be rock, put it in a Physical Volume and mesh again.");
        }
    }

    private void readGhosts(SectionNumbers numbers, boolean format40) throws IOException {
        partitionCount = partitionSize(numbers, format40);
        for (int left = partitionSize(numbers, format40); left > 0; left--) {
            ghosts.add(numbers.small());
            numbers.integer();
        }
    }

    private int readParent(SectionNumbers numbers, int dimension, boolean format40) throws IOException {
        int parentDimension = numbers.small();
        int parent = numbers.small();
        for (int left = partitionSize(numbers, format40); left > 0; left--) {
            int partition = numbers.small();
            if (dimension == 3) {
                partitionsWithVolumes.add(partition);
                unmeshedVolumes.remove(parent);
            }
        }
        return parentDimension;
    }

    private static int partitionSize(SectionNumbers numbers, boolean format40) throws IOException {
        return numbers.count(format40 ? numbers.integer() : numbers.size(), MAX_COUNT, "partitions");
    }

    /** A minus sign only asks for the entity's elements to be reversed. */
    private static int[] readGroups(SectionNumbers numbers) throws IOException {
        int[] groups = new int[numbers.count(numbers.size(), MAX_GROUPS, "groups for one entity")];
        for (int k = 0; k < groups.length; k++) {
            groups[k] = Math.abs(numbers.small());
        }
        return groups;
    }
}
