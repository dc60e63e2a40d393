package ddr.contact.example.plugins;

import ddr.contact.api.InputException;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.SplitMesh;
import org.osgi.service.component.annotations.Component;

/** Linear finite elements on tetrahedra, with a bubble on the + side of each fracture face. */
@Component(property = {"scheme=tetra", "order:Integer=1", "service.ranking:Integer=10"})
public final class TetraScheme implements Discretisation {
    @Override
    public String scheme() {
        return "tetra";
    }

    @Override
    public int order() {
        return 1;
    }

    @Override
    public DiscreteSpace discretise(SplitMesh split) {
        for (int cell = 0; cell < split.mesh().cellCount(); cell++) {
            if (split.mesh().cellShape(cell) != CellShape.TETRAHEDRON) {
                throw new InputException("The scheme tetra takes tetrahedra only. Use another for this mesh.");
            }
        }
        return new TetraSpace(split);
    }
}
