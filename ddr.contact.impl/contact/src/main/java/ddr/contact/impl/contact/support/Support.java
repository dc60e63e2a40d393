package ddr.contact.impl.contact.support;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.impl.contact.discrete.DiscreteModel;
import ddr.contact.impl.contact.discrete.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One displacement component that is prescribed on one group.
 *
 * @param axis 0 to 2, or {@link #NORMAL}
 */
record Support(String name, int[] faces, int axis, ScalarField value) {
    static final int NORMAL = 3;

    /** The name of the rollers that keep a plane mesh in its plane. No group has an empty name. */
    static final String PLANE_STRAIN = "";

    static List<Support> of(DiscreteModel model) {
        Problem problem = model.problem();
        List<Support> supports = new ArrayList<>();
        Map<String, Group> named =
                Phrases.named(problem.boundaries().stream().flatMap(boundary -> boundary.groups().stream()));
        named.forEach((name, group) -> {
            for (Boundary boundary : problem.boundaries()) {
                for (int axis = 0; axis <= NORMAL && boundary.groups().contains(group); axis++) {
                    Optional<ScalarField> value =
                            axis == NORMAL ? boundary.normalDisplacement() : boundary.displacement(axis);
                    if (value.isPresent()) {
                        supports.add(new Support(
                                name,
                                IntStream.range(0, group.size())
                                        .map(group::member)
                                        .toArray(),
                                axis,
                                value.get()));
                    }
                }
            }
        });
        if (model.mesh().thickness().isPresent()) {
            supports.add(new Support(
                    PLANE_STRAIN,
                    IntStream.range(0, model.mesh().faceCount())
                            .filter(model::isOnSlabSide)
                            .toArray(),
                    2,
                    ScalarField.constant(0)));
        }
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
