package ddr.contact.impl.contact.support;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One displacement component that is prescribed on one group.
 *
 * @param axis 0 to 2, or {@link #NORMAL}
 */
record Support(String name, Group group, int axis, ScalarField value) {
    static final int NORMAL = 3;

    static List<Support> of(Problem problem) {
        List<Support> supports = new ArrayList<>();
        Map<String, Group> named =
                Phrases.named(problem.boundaries().stream().flatMap(boundary -> boundary.groups().stream()));
        named.forEach((name, group) -> {
            for (Boundary boundary : problem.boundaries()) {
                for (int axis = 0; axis <= NORMAL && boundary.groups().contains(group); axis++) {
                    Optional<ScalarField> value =
                            axis == NORMAL ? boundary.normalDisplacement() : boundary.displacement(axis);
                    if (value.isPresent()) {
                        supports.add(new Support(name, group, axis, value.get()));
                    }
                }
            }
        });
        return supports;
    }

    Vector3 direction(Mesh mesh, int face) {
        return axis == NORMAL ? mesh.faceNormal(face) : Vector3.unit(axis);
    }

    // By identity: a host's field may compare slowly or oddly, and two entries that look alike are still two supports.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
