package ddr.contact.impl.scheme.bubble;

import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The first-order scheme: few unknowns, but it locks as Poisson's ratio nears 0.5. */
@Component(
        property = {
            Discretisation.SCHEME + "=" + BubbleScheme.NAME,
            Discretisation.ORDER + ":Integer=" + BubbleScheme.DEGREE,
            "service.ranking:Integer=100"
        })
public final class BubbleScheme implements Discretisation {
    static final String NAME = "bubble";
    static final int DEGREE = 1;

    /** A cell's diameter over its thickness, from which the stabilisation, which scales with the diameter, stiffens it notably. */
    private static final double STRETCHED = 10;

    @Override
    public String scheme() {
        return NAME;
    }

    @Override
    public int order() {
        return DEGREE;
    }

    @Override
    public DiscreteSpace discretise(SplitMesh mesh) {
        return new BubbleSpace(mesh);
    }

    /** A tetrahedron's stabilisation acts on its bubbles alone, so only other cells count. */
    @Override
    public List<String> warnings(SplitMesh split) {
        Mesh mesh = split.mesh();
        double[] ratios = IntStream.range(0, mesh.cellCount())
                .filter(cell -> mesh.cellShape(cell) != CellShape.TETRAHEDRON
                        && mesh.thickness().isEmpty())
                .mapToDouble(cell -> aspectRatio(mesh, cell))
                .filter(ratio -> ratio > STRETCHED)
                .toArray();
        return ratios.length == 0
                ? List.of()
                : List.of(
                        "The scheme bubble is too stiff on stretched cells, and may give jumps that are far too small. "
                                + ratios.length + " of "
                                + mesh.cellCount() + " cells have an aspect ratio above " + Math.round(STRETCHED)
                                + ", up to "
                                + Math.round(Arrays.stream(ratios).max().orElseThrow())
                                + ". Use the scheme ddr, or cells of even sides.");
    }

    private static double aspectRatio(Mesh mesh, int cell) {
        double largest = 0;
        for (int k = 0; k < mesh.cellFaces().size(cell); k++) {
            largest = Math.max(largest, mesh.faceArea(mesh.cellFaces().get(cell, k)));
        }
        return mesh.cellDiameter(cell) * largest / mesh.cellVolume(cell);
    }
}
