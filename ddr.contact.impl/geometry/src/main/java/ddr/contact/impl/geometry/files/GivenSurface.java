package ddr.contact.impl.geometry.files;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import java.util.List;
import java.util.Optional;

/**
 * A surface as it was given: a shape, or else triangles.
 *
 * @param label what tells it from the others of its file; empty if it is alone and goes by the file's name
 */
public record GivenSurface(String label, Optional<Geometry.Shape> shape, List<List<Vector3>> polygons) {
    public static GivenSurface of(String label, Geometry.Shape shape) {
        return new GivenSurface(label, Optional.of(shape), List.of());
    }

    static GivenSurface of(String label, List<List<Vector3>> polygons) {
        return new GivenSurface(label, Optional.empty(), polygons);
    }
}
