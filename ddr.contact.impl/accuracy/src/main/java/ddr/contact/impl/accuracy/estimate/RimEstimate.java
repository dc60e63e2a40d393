package ddr.contact.impl.accuracy.estimate;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Solution;
import ddr.contact.impl.accuracy.refine.Rims;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A rough error of the mean jumps, from the fractures' faces alone. The jump grows as the root of the distance from a rim, so its square
 * on the faces there, over its mean square, goes with the share of the fracture that the mesh cannot resolve. Where slip ends short of a
 * rim it is smooth, and what counts is how much it changes from face to face.
 */
public final class RimEstimate {
    /** The weights of the rims and of the changes, fitted to the examples. */
    private static final double AT_RIMS = 0.35;

    private static final double WITHIN = 0.15;

    /** The straight rims of a slab are resolved better by faces of the same width. */
    private static final double AT_STRAIGHT_RIMS = 0.08;

    /** A scheme of first order errs in the whole rock, by about this times the root of the error of second order. */
    private static final double FIRST_ORDER = 1.8;

    private static final int MOST_STEPS = 8;

    private RimEstimate() {}

    /** An edge of a fracture face, with the fracture face across it, or -1 on a rim. */
    private record Border(double length, int other) {}

    /** Returns the estimate for each fracture, relative to the largest mean jump. */
    public static Map<String, Double> of(Solution solution, int order) {
        SplitMesh split = solution.split();
        int[] rim = Rims.edges(split.mesh(), face -> split.fractureIndex(face) >= 0);
        List<List<Border>> borders = borders(split, rim);
        double atRims = areParallel(split.mesh(), rim) ? AT_STRAIGHT_RIMS : AT_RIMS;
        Map<String, Double> errors = new LinkedHashMap<>();
        double largest = 0;
        int count = solution.steps().size();
        for (int k = 1; k <= Math.min(MOST_STEPS, count); k++) {
            List<FaceResult> faces = solution.steps()
                    .get(k * count / Math.min(MOST_STEPS, count) - 1)
                    .faces();
            for (Map.Entry<String, Group> fracture : solution.fractures().entrySet()) {
                Sums sums = new Sums();
                for (int member = 0; member < fracture.getValue().size(); member++) {
                    int face = fracture.getValue().member(member);
                    sums.add(
                            split.mesh().faceArea(face),
                            faces,
                            split.fractureIndex(face),
                            borders.get(split.fractureIndex(face)));
                }
                largest = Math.max(largest, sums.jump / sums.area);
                errors.merge(fracture.getKey(), sums.jump / sums.area * sums.relativeError(atRims, order), Math::max);
            }
        }
        double scale = largest;
        errors.replaceAll((name, error) -> scale > 0 ? error / scale : 0);
        return errors;
    }

    /** Returns the fracture faces at each of their edges. */
    static Map<Integer, List<Integer>> facesAtEdges(SplitMesh split) {
        Mesh mesh = split.mesh();
        Map<Integer, List<Integer>> atEdges = new TreeMap<>();
        for (int index = 0; index < split.fractureFaceCount(); index++) {
            int face = split.fractureFace(index);
            for (int k = 0; k < mesh.faceEdges().size(face); k++) {
                atEdges.computeIfAbsent(mesh.faceEdges().get(face, k), unused -> new ArrayList<>(2))
                        .add(index);
            }
        }
        return atEdges;
    }

    private static boolean areParallel(Mesh mesh, int[] edges) {
        List<Vector3> lines = Arrays.stream(edges)
                .mapToObj(edge -> mesh.vertex(mesh.edgeVertex(edge, 0)).minus(mesh.vertex(mesh.edgeVertex(edge, 1))))
                .toList();
        return lines.stream()
                .allMatch(line -> line.cross(lines.get(0)).norm()
                        < 1e-6 * line.norm() * lines.get(0).norm());
    }

    private static List<List<Border>> borders(SplitMesh split, int[] rim) {
        Mesh mesh = split.mesh();
        List<List<Border>> borders = Stream.<List<Border>>generate(ArrayList::new)
                .limit(split.fractureFaceCount())
                .toList();
        facesAtEdges(split).forEach((edge, faces) -> {
            double length = mesh.vertex(mesh.edgeVertex(edge, 0))
                    .minus(mesh.vertex(mesh.edgeVertex(edge, 1)))
                    .norm();
            if (faces.size() == 2 || Arrays.binarySearch(rim, edge) >= 0) {
                borders.get(faces.get(0)).add(new Border(length, faces.size() == 2 ? faces.get(1) : -1));
            }
        });
        return borders;
    }

    private static final class Sums {
        double area;
        double jump;
        double squares;
        double rim;
        double squaresOnRim;
        double inner;
        double changes;

        void add(double faceArea, List<FaceResult> faces, int index, List<Border> borders) {
            double size = faces.get(index).jump().norm();
            area += faceArea;
            jump += faceArea * size;
            squares += faceArea * size * size;
            for (Border border : borders) {
                if (border.other < 0) {
                    rim += border.length;
                    squaresOnRim += border.length * size * size;
                } else {
                    inner += faceArea;
                    changes += faceArea
                            * Math.pow(size - faces.get(border.other).jump().norm(), 2);
                }
            }
        }

        double relativeError(double atRims, int order) {
            double unresolved =
                    (rim > 0 ? atRims * squaresOnRim / rim : 0) + (inner > 0 ? WITHIN * changes / inner : 0);
            double share = squares == 0 ? 0 : unresolved / (squares / area);
            return Math.min(1, order > 1 ? share : FIRST_ORDER * Math.sqrt(share));
        }
    }
}
