package ddr.contact.impl.results.report;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.results.format.FractureSurface;
import java.util.List;
import java.util.stream.IntStream;

/** Shows the fractures of a plane mesh, which are lines, as bands in that plane. */
final class SectionView {
    /** Half the width of a band, as a share of the fractures' extent. */
    private static final double HALF_WIDTH = 0.008;

    private SectionView() {}

    /** Lays the points at the back of the slab to one side of their fracture, and those at the front to the other. */
    static List<Vector3> points(FractureSurface surface, SplitMesh split) {
        List<Vector3> points = IntStream.range(0, surface.pointCount())
                .mapToObj(surface::point)
                .toList();
        if (split.mesh().thickness().isEmpty() || points.isEmpty()) {
            return points;
        }
        Vector3[] normals = new Vector3[points.size()];
        for (int face = 0; face < split.fractureFaceCount(); face++) {
            for (int k = 0; k < surface.polygons().size(face); k++) {
                normals[surface.polygons().get(face, k)] = split.normal(face);
            }
        }
        double level = split.mesh().cellCentre(0).z();
        double width = HALF_WIDTH
                * points.stream()
                        .mapToDouble(point -> point.minus(points.get(0)).norm())
                        .max()
                        .orElseThrow();
        return IntStream.range(0, points.size())
                .mapToObj(k -> {
                    Vector3 point = points.get(k);
                    return new Vector3(point.x(), point.y(), level)
                            .plus(normals[k].times(Math.copySign(width, point.z() - level)));
                })
                .toList();
    }
}
