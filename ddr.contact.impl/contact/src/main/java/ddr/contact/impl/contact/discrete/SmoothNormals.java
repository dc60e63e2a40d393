package ddr.contact.impl.contact.discrete;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The normals of the smooth surface through a fracture's vertices. Around each face a quadric is fitted, which is exact for planes,
 * cylinders, cones and spheres: the surfaces along which a block can slide without straining.
 */
public final class SmoothNormals {
    /** Faces that meet at a greater angle lie on two sides of a crease, or on two fractures. */
    private static final double CREASE = Math.cos(Math.toRadians(40));

    private static final double FLAT = 1e-9;
    private static final int TERMS = 9;

    /** At a rim two rings of faces are too few to fix a quadric. */
    private static final int ENOUGH_FACES = 16;

    /** Makes the size of the quadratic terms the same in every frame. */
    private static final double MIXED = Math.sqrt(2);

    /** Makes the fit the least curved one where the vertices leave a choice. */
    private static final double RIDGE = 1e-13;

    private final SplitMesh split;
    private final Mesh mesh;
    private final IntUnaryOperator fractureOf;
    private final Map<Integer, List<Integer>> facesAt = new HashMap<>();
    private final @Nullable Vector3[] normals;

    SmoothNormals(SplitMesh split, IntUnaryOperator fractureOf) {
        this.split = split;
        this.fractureOf = fractureOf;
        mesh = split.mesh();
        normals = new Vector3[split.fractureFaceCount()];
    }

    /** The normal at the barycentre of a fracture face, on the side of the face's own. */
    public Vector3 at(int face) {
        Vector3 normal = normals[face];
        if (normal == null) {
            for (int index = facesAt.isEmpty() ? 0 : normals.length; index < normals.length; index++) {
                for (int vertex : corners(index).toArray()) {
                    facesAt.computeIfAbsent(vertex, key -> new ArrayList<>()).add(index);
                }
            }
            normal = fit(face);
            normals[face] = normal;
        }
        return normal;
    }

    private Vector3 fit(int face) {
        Vector3 normal = split.normal(face);
        Set<Integer> ring = neighbours(Set.of(face));
        if (ring.stream().allMatch(other -> split.normal(other).cross(normal).norm() < FLAT)) {
            return normal;
        }
        Vector3 centre = mesh.faceCentre(split.fractureFace(face));
        Set<Integer> near = neighbours(ring);
        for (int more = 0; more < 2 && near.size() < ENOUGH_FACES; more++) {
            near = neighbours(near);
        }
        List<Vector3> points = near.stream()
                .flatMapToInt(this::corners)
                .distinct()
                .mapToObj(vertex -> mesh.vertex(vertex).minus(centre))
                .toList();
        double size = points.get(0).norm();
        Vector3 first = points.get(0).minus(normal.times(points.get(0).dot(normal)));
        first = first.times(1 / first.norm());
        Vector3 second = normal.cross(first);
        DMatrixRMaj terms = new DMatrixRMaj(points.size() + TERMS, TERMS);
        DMatrixRMaj heights = new DMatrixRMaj(terms.numRows, 1);
        for (int k = 0; k < points.size(); k++) {
            double u = points.get(k).dot(first) / size;
            double v = points.get(k).dot(second) / size;
            double w = points.get(k).dot(normal) / size;
            double weight = 1 / (1 + u * u + v * v);
            double[] row = {1, u, v, u * u, MIXED * u * v, v * v, MIXED * u * w, MIXED * v * w, w * w};
            for (int term = 0; term < TERMS; term++) {
                terms.set(k, term, weight * row[term]);
            }
            heights.set(k, weight * w);
        }
        for (int term = 0; term < TERMS; term++) {
            terms.set(points.size() + term, term, term < 3 ? RIDGE : Math.sqrt(RIDGE));
        }
        DMatrixRMaj quadric = new DMatrixRMaj(TERMS, 1);
        CommonOps_DDRM.solve(terms, heights, quadric);
        Vector3 gradient = normal.minus(first.times(quadric.get(1))).minus(second.times(quadric.get(2)));
        return 1 / gradient.norm() > CREASE ? gradient.times(1 / gradient.norm()) : normal;
    }

    /** The faces that share a vertex with some, and continue their surface. */
    private Set<Integer> neighbours(Set<Integer> faces) {
        Set<Integer> found = new TreeSet<>();
        for (int face : faces) {
            corners(face)
                    .forEach(vertex -> facesAt.getOrDefault(vertex, List.of()).stream()
                            .filter(other -> continues(face, other))
                            .forEach(found::add));
        }
        return found;
    }

    /** Only faces of one group count as one surface. */
    private boolean continues(int face, int other) {
        return fractureOf.applyAsInt(face) == fractureOf.applyAsInt(other)
                && Math.abs(split.normal(face).dot(split.normal(other))) > CREASE;
    }

    private IntStream corners(int face) {
        IndexLists vertices = mesh.faceVertices();
        return IntStream.range(0, vertices.size(split.fractureFace(face)))
                .map(k -> vertices.get(split.fractureFace(face), k));
    }
}
