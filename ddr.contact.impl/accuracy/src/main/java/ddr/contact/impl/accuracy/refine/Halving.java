package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.mesh.Mesh;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A way to cut cells in two. */
interface Halving {
    /**
     * Cuts a cell as {@link Subdivision#cut} does, with any others that must go with it, and tells whether it could.
     *
     * @param halved is told of each cell just after its cut
     */
    boolean halve(int cell, IntConsumer halved);

    /** Tells whether the cuts of its neighbours call for a cell to be cut too. */
    default boolean mustFollow(int cell) {
        return false;
    }

    /** Takes the axis of a slab, which is never cut across. */
    static Halving of(Subdivision parts, OptionalInt slab) {
        Mesh mesh = parts.mesh;
        int corners = slab.isPresent() ? 6 : 4;
        return IntStream.range(0, mesh.cellCount())
                        .allMatch(cell -> mesh.cellVertices().size(cell) == corners)
                ? new EdgeBisection(parts, slab)
                : new WidthBisection(parts, slab);
    }
}
