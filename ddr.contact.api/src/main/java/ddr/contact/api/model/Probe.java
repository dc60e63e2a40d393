package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import java.util.List;

/**
 * A point at which each step reports displacement and pressure.
 *
 * @param fractures if there are any, their point nearest to {@code at} is used, and the pressure is the fracture's
 */
public record Probe(String name, Vector3 at, List<Group> fractures) {
    /** Throws {@link InputException} unless the groups are interior surfaces. */
    public Probe {
        fractures = fractures.isEmpty() ? List.of() : GroupRules.fractures(fractures);
    }
}
