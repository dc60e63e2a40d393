package ddr.contact.impl.casefile;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The groups that every mesh has without naming them: its outer surface, and the parts of that on the sides of its bounding box. */
final class OuterSides {
    static final String OUTSIDE = "outside";
    static final List<String> NAMES = List.of("west", "east", "south", "north", "bottom", "top", OUTSIDE);

    /** As a share of a face's size. */
    static final double IN_PLANE = 1e-3;

    private OuterSides() {}

    /** In a plane mesh, bottom and top are the sides along y. */
    static int[] faces(Mesh mesh, String name) {
        boolean plane = mesh.thickness().isPresent();
        IntStream outer = IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.faceCell(face, 1) < 0
                        && !(plane && Math.abs(mesh.faceNormal(face).z()) > 0.5));
        if (name.equals(OUTSIDE)) {
            return outer.toArray();
        }
        int side = NAMES.indexOf(name);
        Vector3 outward = Vector3.unit(Math.min(side / 2, plane ? 1 : 2)).times(side % 2 == 0 ? -1 : 1);
        Vector3 farthest = IntStream.range(0, mesh.vertexCount())
                .mapToObj(mesh::vertex)
                .max(Comparator.comparingDouble(outward::dot))
                .orElseThrow();
        return outer.filter(face -> liesIn(mesh, face, farthest, outward, IN_PLANE))
                .toArray();
    }

    /** Takes a unit normal, and the tolerance as a share of the face's size. */
    static boolean liesIn(Mesh mesh, int face, Vector3 point, Vector3 normal, double share) {
        double area = mesh.faceArea(face);
        double tolerance =
                share * (mesh.thickness().isPresent() ? area / mesh.thickness().getAsDouble() : Math.sqrt(area));
        for (int k = 0; k < mesh.faceVertices().size(face); k++) {
            if (Math.abs(mesh.vertex(mesh.faceVertices().get(face, k))
                            .minus(point)
                            .dot(normal))
                    > tolerance) {
                return false;
            }
        }
        return true;
    }
}
