package ddr.contact.impl.verification;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.MeshBuilder;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** Meshes of the cube that start from n&sup3; equal cubes. */
public enum Family {
    /** The cubes themselves. */
    CARTESIAN,
    /** Each cube cut into six tetrahedra around its diagonal (0, 0, 0) to (1, 1, 1). */
    KUHN,
    /** The vertices off the fracture moved at random, always in the same way, and each warped face cut into two triangles. */
    HEXACUT;

    /** The largest size; its tetrahedra are still fewer than a mesh can hold. */
    private static final int LARGEST = 128;

    /** The largest move along an axis, in cube sides. It gives about the cell diameters that the paper lists. */
    private static final double PERTURBATION = 0.2;

    private static final int SEED = 1;

    /**
     * Refuses a size that has no mesh.
     *
     * @throws InputException unless it is even, so that the fracture lies on faces, and from 2 to 128
     */
    public static void checkSize(int size) {
        if (size < 2 || size > LARGEST || size % 2 != 0) {
            throw new InputException("A size of " + size + " has no mesh. Give even numbers from 2 to " + LARGEST
                    + ": the fracture at x = 0 must lie between cells.");
        }
    }

    /** Returns the mesh with this many cubes along an edge. */
    public Cube cube(int size, Monitor monitor) {
        checkSize(size);
        MeshBuilder builder = new MeshBuilder();
        int side = size + 1;
        RandomGenerator random = new MersenneTwister(SEED);
        for (int vertex = 0; vertex < side * side * side; vertex++) {
            int[] at = {vertex % side, vertex / side % side, vertex / (side * side)};
            double[] point = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                double move = moves(at, axis, size) ? PERTURBATION * (2 * random.nextDouble() - 1) : 0;
                point[axis] = 2 * (at[axis] + move) / size - 1;
            }
            builder.addVertex(point[0], point[1], point[2]);
        }
        for (int box = 0; box < size * size * size; box++) {
            addCells(builder, box % size + side * (box / size % size + side * (box / (size * size))), side);
        }
        return Cube.generated(this, size, builder, monitor);
    }

    private boolean moves(int[] at, int axis, int size) {
        return this == HEXACUT && at[0] != size / 2 && at[axis] > 0 && at[axis] < size;
    }

    private void addCells(MeshBuilder builder, int first, int side) {
        int y = side;
        int z = side * side;
        int last = first + 1 + y + z;
        if (this != KUHN) {
            builder.addCell(
                    CellShape.HEXAHEDRON,
                    first,
                    first + 1,
                    first + 1 + y,
                    first + y,
                    first + z,
                    first + 1 + z,
                    last,
                    first + y + z);
            return;
        }
        int[] steps = {1, y, z};
        for (int one : steps) {
            for (int other : steps) {
                if (one != other) {
                    builder.addCell(CellShape.TETRAHEDRON, first, first + one, first + one + other, last);
                }
            }
        }
    }
}
