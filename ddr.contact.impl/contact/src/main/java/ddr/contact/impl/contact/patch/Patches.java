package ddr.contact.impl.contact.patch;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.contact.newton.NodeSpace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Makes the patch around a face, and keeps the latest. */
final class Patches {
    /** The nodes of a patch: enough to hold the cells at a wedge or a chip, and few enough to solve in milliseconds. */
    private static final int NODES = 80;

    private static final int KEPT = 32;

    private final Stiffness stiffness;
    private final NodeSpace space;
    private final int[] pivots;
    private final Neighbourhoods neighbourhoods;
    private final Map<Integer, Integer> faceOfNode = new HashMap<>();
    private final Map<List<?>, Optional<Patch>> kept = new LinkedHashMap<>();

    Patches(Stiffness stiffness, NodeSpace space) {
        this.stiffness = stiffness;
        this.space = space;
        pivots = stiffness.contactNodes();
        neighbourhoods = new Neighbourhoods(stiffness, space.heldNodes());
        Arrays.stream(pivots).forEach(node -> faceOfNode.put(node, faceOfNode.size()));
    }

    Optional<Patch> around(List<Integer> faces, int growth) {
        if (kept.size() > KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return kept.computeIfAbsent(List.of(faces, growth), key -> make(faces, growth));
    }

    /** Returns the forces that a patch's faces take when nodes of the whole model move. */
    double[] forces(Patch patch, Map<Integer, Vector3> moves) {
        return neighbourhoods.forces(
                Arrays.stream(patch.faces()).map(space::node).toArray(), moves);
    }

    private Optional<Patch> make(List<Integer> seeds, int growth) {
        Set<Integer> nodes = neighbourhoods.around(
                seeds.stream().mapToInt(face -> pivots[face]).toArray(), NODES << growth);
        int[] faces = nodes.stream()
                .filter(faceOfNode::containsKey)
                .mapToInt(faceOfNode::get)
                .toArray();
        if (space.nodeCount() < stiffness.nodeCount()) {
            return Patch.condense(faces, new int[0], condensed(faces));
        }
        int[] rock = nodes.stream()
                .filter(node -> !faceOfNode.containsKey(node))
                .mapToInt(node -> node)
                .toArray();
        return Patch.condense(
                faces,
                rock,
                neighbourhoods.matrix(IntStream.concat(Arrays.stream(faces).map(space::node), Arrays.stream(rock))
                        .toArray()));
    }

    /** Where the rock is condensed already, its matrix is read off column by column. */
    private DMatrixRMaj condensed(int[] faces) {
        DMatrixRMaj matrix = new DMatrixRMaj(3 * faces.length, 3 * faces.length);
        double[] unit = new double[3 * space.nodeCount()];
        double[] column = new double[unit.length];
        for (int j = 0; j < matrix.numCols; j++) {
            Arrays.fill(unit, 0);
            unit[3 * space.node(faces[j / 3]) + j % 3] = 1;
            space.system().multiply(unit, column);
            for (int i = 0; i < matrix.numRows; i++) {
                matrix.set(i, j, column[3 * space.node(faces[i / 3]) + i % 3]);
            }
        }
        return matrix;
    }
}
