package ddr.contact.impl.mesh.vtu;

import java.util.List;
import java.util.Optional;

/** One piece of a grid, with its arrays. */
record Piece(Tag tag, List<Tag> points, List<Tag> cells, List<Tag> cellData, List<Tag> pointData) {
    Tag pointArray() {
        return points.stream()
                .findFirst()
                .orElseThrow(() -> tag.mistake("There is no array of points. Save the mesh again."));
    }

    boolean has(String name) {
        return named(cells, name).isPresent();
    }

    Tag cellArray(String name) {
        return named(cells, name)
                .orElseThrow(() -> tag.mistake("The cells lack their array \"" + name + "\". Save the mesh again."));
    }

    /** Finds an array by its exact name, or else in another letter case. */
    static Optional<Tag> named(List<Tag> arrays, String name) {
        return arrays.stream()
                .filter(array -> array.name().equals(name))
                .findFirst()
                .or(() -> arrays.stream()
                        .filter(array -> array.name().equalsIgnoreCase(name))
                        .findFirst());
    }
}
