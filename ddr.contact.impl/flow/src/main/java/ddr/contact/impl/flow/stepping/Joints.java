package ddr.contact.impl.flow.stepping;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.flow.space.FlowFace;
import ddr.contact.impl.flow.space.FlowModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What stays the same of the conducting fracture faces: their neighbours, and how readily they and the rock around them give way. */
final class Joints {
    /** A closed face acts as a crack of this diameter, over its own size. */
    private static final double OWN_DIAMETER = 1.5;

    final List<FlowFace> faces;
    final int[] conducting;

    private final Mesh mesh;
    private final boolean plane;
    private final int[][] neighbours;
    /** The mean opening of a crack per pressure and diameter, or somewhat less. */
    private final double[] compliances;

    Joints(FlowModel model) {
        mesh = model.problem.mesh();
        plane = model.nodes.shapes.isPlane();
        faces = model.nodes.fractures;
        conducting = IntStream.range(0, faces.size())
                .filter(index -> faces.get(index).conducts())
                .toArray();
        Map<Integer, List<Integer>> atEdges = new HashMap<>();
        for (int index : conducting) {
            Arrays.stream(model.nodes.shapes.edges(faces.get(index).face()))
                    .forEach(edge -> atEdges.computeIfAbsent(edge, unused -> new ArrayList<>(2))
                            .add(index));
        }
        neighbours = faces.stream()
                .map(face -> Arrays.stream(model.nodes.shapes.edges(face.face()))
                        .flatMap(edge ->
                                atEdges.getOrDefault(edge, List.of()).stream().mapToInt(Integer::intValue))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
        compliances = faces.stream()
                .mapToDouble(face -> IntStream.of(0, 1)
                                .mapToObj(side -> model.problem.elasticity(mesh.faceCell(face.face(), side)))
                                .mapToDouble(rock -> (rock.lame() + 2 * rock.shear())
                                        / (4 * rock.shear() * (rock.lame() + rock.shear())))
                                .average()
                                .orElseThrow()
                        * (plane ? 1 : 0.5))
                .toArray();
    }

    /** Returns the faces that share an edge with one, itself included. */
    int[] around(int index) {
        return neighbours[index];
    }

    double law(int index, String key, double otherwise) {
        return FlowFace.law(faces.get(index).fracture(), key, centre(index), otherwise);
    }

    /** Returns how far each face moves per traction if it moves alone. */
    double[] ownCompliances() {
        return IntStream.range(0, faces.size())
                .mapToDouble(index -> compliances[index] * diameter(index))
                .toArray();
    }

    /** Raises the compliance of some faces to that of the connected patch which they form. */
    void raiseToPatches(IntPredicate moves, double[] values) {
        BitSet seen = new BitSet();
        for (int seed : conducting) {
            if (moves.test(seed) && !seen.get(seed)) {
                seen.set(seed);
                List<Integer> patch = new ArrayList<>(List.of(seed));
                for (int done = 0; done < patch.size(); done++) {
                    for (int other : neighbours[patch.get(done)]) {
                        if (moves.test(other) && !seen.get(other)) {
                            seen.set(other);
                            patch.add(other);
                        }
                    }
                }
                double area = patch.stream()
                        .mapToDouble(index -> faces.get(index).area())
                        .sum();
                Vector3 middle = patch.stream()
                        .map(index -> centre(index).times(faces.get(index).area() / area))
                        .reduce(Vector3.ZERO, Vector3::plus);
                double reach = patch.stream()
                        .mapToDouble(index -> centre(index).minus(middle).norm())
                        .max()
                        .orElseThrow();
                patch.forEach(index ->
                        values[index] = Math.max(values[index], compliances[index] * (diameter(index) + 2 * reach)));
            }
        }
    }

    private double diameter(int index) {
        return plane
                ? faces.get(index).area()
                : OWN_DIAMETER * Math.sqrt(faces.get(index).area());
    }

    private Vector3 centre(int index) {
        return mesh.faceCentre(faces.get(index).face());
    }
}
