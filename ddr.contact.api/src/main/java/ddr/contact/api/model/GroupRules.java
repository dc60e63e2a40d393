package ddr.contact.api.model;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.Group;
import java.util.List;
import java.util.function.Function;

/** Refuses groups that cannot play the part they are given. */
final class GroupRules {
    private GroupRules() {}

    static List<Group> volumes(List<Group> groups) {
        refuse(
                groups,
                group -> group.dimension() == 3
                        ? emptiness(group)
                        : quoted(group) + " is a surface, but a material needs a volume group.");
        return List.copyOf(groups);
    }

    static List<Group> fractures(List<Group> groups) {
        return surfaces(
                groups,
                "a fracture",
                Group.Position.INTERIOR,
                " lies on the outer boundary, wholly or in part, but a fracture needs rock on both sides. Leave the boundary faces out"
                        + " of the group; if it should be interior, join the volumes with BooleanFragments.");
    }

    static List<Group> boundaries(List<Group> groups) {
        return surfaces(
                groups,
                "a boundary condition",
                Group.Position.BOUNDARY,
                " is an interior surface, wholly or in part, but a boundary condition needs the outer boundary. Leave the interior faces"
                        + " out of the group; to load a fracture, give it a fluid pressure.");
    }

    private static List<Group> surfaces(List<Group> groups, String role, Group.Position position, String misplaced) {
        if (groups.isEmpty()) {
            throw new InputException("No group is given for " + role + "; name at least one surface.");
        }
        refuse(groups, group -> {
            if (group.dimension() != 2) {
                return quoted(group) + " is a volume, but " + role + " needs a surface group.";
            }
            if (group.detachedCount() > 0) {
                return quoted(group) + " does not conform to the mesh: " + group.detachedCount() + " of its "
                        + group.elementCount()
                        + " elements are not faces of any cell. Embed the surface in the volume (BooleanFragments, or Surface In Volume)"
                        + " and mesh again.";
            }
            return group.size() == 0 || group.position() == position ? emptiness(group) : quoted(group) + misplaced;
        });
        return List.copyOf(groups);
    }

    private static String emptiness(Group group) {
        return group.size() > 0 ? "" : quoted(group) + " holds no elements. Check its definition and mesh again.";
    }

    private static void refuse(List<Group> groups, Function<Group, String> mistake) {
        List<String> mistakes =
                groups.stream().map(mistake).filter(text -> !text.isEmpty()).toList();
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes);
        }
    }

    private static String quoted(Group group) {
        return "Group \"" + group.name() + "\"";
    }
}
