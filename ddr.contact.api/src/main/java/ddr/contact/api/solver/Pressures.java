package ddr.contact.api.solver;

/**
 * Pressures that take the place of a problem's own in one {@link Simulation#attempt}. Where one is NaN, the problem's own holds.
 * Start from {@link #NONE}; each {@code with} method returns a changed copy. Immutable.
 */
public final class Pressures {
    /** Leaves every pressure to the problem. */
    public static final Pressures NONE = new Pressures(new double[0], new double[0]);

    private final double[] cells;
    private final double[] faces;

    private Pressures(double[] cells, double[] faces) {
        this.cells = cells;
        this.faces = faces;
    }

    /** Copies the change of pore pressure since the initial state, one value for each cell. */
    public Pressures withCells(double[] changes) {
        return new Pressures(changes.clone(), faces);
    }

    /** Copies the fluid pressure on each fracture face, numbered as in {@link Solution#split}. */
    public Pressures withFaces(double[] pressures) {
        return new Pressures(cells, pressures.clone());
    }

    /** Returns how many values {@link #withCells} was given, or 0. */
    public int cellCount() {
        return cells.length;
    }

    /** Returns how many values {@link #withFaces} was given, or 0. */
    public int faceCount() {
        return faces.length;
    }

    /** Returns the change of pore pressure in a cell, or NaN. */
    public double inCell(int cell) {
        return cells.length == 0 ? Double.NaN : cells[cell];
    }

    /** Returns the fluid pressure on a fracture face, or NaN. */
    public double onFace(int face) {
        return faces.length == 0 ? Double.NaN : faces[face];
    }
}
