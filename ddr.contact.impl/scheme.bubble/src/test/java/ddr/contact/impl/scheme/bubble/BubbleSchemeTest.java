package ddr.contact.impl.scheme.bubble;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.polytope.contract.Element;
import ddr.contact.impl.polytope.contract.Pose;
import ddr.contact.impl.polytope.contract.SchemeContract;
import ddr.contact.impl.polytope.contract.Shape;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BubbleSchemeTest extends SchemeContract {
    @Override
    protected Discretisation scheme() {
        return new BubbleScheme();
    }

    @Override
    protected List<Vector3> nodeValues(Element element, UnaryOperator<Vector3> field) {
        IndexLists vertices = element.mesh().cellVertices();
        return IntStream.range(0, element.size() / 3)
                .mapToObj(k -> k < vertices.size(element.cell())
                        ? field.apply(element.mesh().vertex(vertices.get(element.cell(), k)))
                        : Vector3.ZERO)
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void energyIsThatOfTheReconstructionPlusItsGapsAtTheVertices(Shape shape) {
        Element element = element(shape, Pose.TURNED);
        Mesh mesh = element.mesh();
        double[] v = random(element.size());
        double[] gradient = Element.written(9, array -> element.kernel().meanGradient(v, array));
        double density = LAME * Math.pow(gradient[0] + gradient[4] + gradient[8], 2);
        for (int entry = 0; entry < 9; entry++) {
            density += SHEAR / 2 * Math.pow(gradient[entry] + gradient[entry % 3 * 3 + entry / 3], 2);
        }
        double energy = mesh.cellVolume(0) * density;
        for (int k = 0; k < mesh.vertexCount(); k++) {
            Vector3 gap = element.reconstruction(v)
                    .apply(mesh.vertex(mesh.cellVertices().get(0, k)))
                    .minus(Vector3.of(v, 3 * k));
            energy += (2 * SHEAR + LAME) * mesh.cellDiameter(0) * gap.dot(gap);
        }
        assertEquals(energy, dot(v, element.stiffness(SHEAR, LAME).operate(v)), ROUNDING * energy);
    }
}
