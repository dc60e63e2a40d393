package ddr.contact.api.mesh;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.build.Extrusion;
import ddr.contact.api.mesh.build.FlatMesh;
import ddr.contact.api.mesh.build.Ints;
import ddr.contact.api.mesh.build.Lists;
import ddr.contact.api.mesh.build.MeshInput;
import ddr.contact.api.mesh.build.StandardCell;
import java.util.List;
import java.util.Objects;

/**
 * Builds a {@link Mesh} from vertices, cells and groups. Not thread-safe.
 *
 * <p>Cells keep their numbers. Vertices keep their order, but those that no cell uses are dropped. Cells may be inverted and faces may
 * turn either way. A warped face is cut into triangles, and so is a quadrilateral that meets two triangles. An opened crack is sewn
 * up where groups hold its two lips, where a group with vertices of its own lies in it, or where a group of cells of no thickness fills it.
 * Those cells are dropped, so that later ones move up, and their group becomes one of faces.
 *
 * <p>With no cells, faces that lie in one plane of constant z are a plane mesh; see {@link Mesh#thickness}. Its groups of faces become
 * groups of cells, and its groups of edges become groups of faces.
 */
public final class MeshBuilder {
    /** The most cells that a mesh can have. */
    public static final int MAX_CELLS = 20_000_000;

    /** The most vertices that can be added, used or not. */
    public static final int MAX_VERTICES = 100_000_000;

    private static final int MAX_FACE_VERTICES = 1000;
    private static final int MAX_CELL_CORNERS = 30_000;
    private static final double MAX_COORDINATE = 1e30;

    private final MeshInput draft = new MeshInput();

    /** Starts an empty mesh. */
    public MeshBuilder() {}

    /**
     * Adds a vertex and returns its number, counted from 0.
     *
     * @throws InputException if a coordinate is not finite or beyond 1e30
     */
    public int addVertex(double x, double y, double z) {
        if (!(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE && Math.abs(z) <= MAX_COORDINATE)) {
            throw new InputException(
                    "A node lies at (" + x + ", " + y + ", " + z + "), but coordinates must be finite and at most "
                            + MAX_COORDINATE + " in size. Check the geometry and mesh again.");
        }
        checkLimit(draft.vertexCount + 1, MAX_VERTICES, "nodes");
        return draft.addVertex(x, y, z);
    }

    /**
     * Adds a standard cell and returns its number, counted from 0. One that repeats a vertex, such as a hexahedron collapsed into a
     * wedge, becomes a polyhedron.
     *
     * @param vertices in the order of the shape, or in its mirror image
     */
    public int addCell(CellShape shape, int... vertices) {
        int expected = StandardCell.of(shape).vertexCount();
        if (vertices.length != expected) {
            throw new IllegalArgumentException(
                    "A " + shape + " has " + expected + " vertices, not " + vertices.length + ".");
        }
        checkVertices(vertices);
        checkLimit(draft.cells.count() + 1, MAX_CELLS, "cells");
        return draft.addCell(shape, vertices);
    }

    /**
     * Adds any polyhedron, convex or not, and returns its number among the cells.
     *
     * @param faces the vertices around each face, turning either way; each edge must belong to exactly two faces
     */
    public int addPolyhedron(int[]... faces) {
        int corners = 0;
        for (int[] face : faces) {
            checkFace(face);
            corners += Math.max(1, face.length);
            checkLimit(corners, MAX_CELL_CORNERS, "face corners in one cell");
        }
        checkLimit(draft.cells.count() + 1, MAX_CELLS, "cells");
        int[] polygons = new int[faces.length];
        for (int k = 0; k < faces.length; k++) {
            polygons[k] = draft.polygons.add(faces[k]);
        }
        return draft.addCell(CellShape.POLYHEDRON, polygons);
    }

    /** Gives the nodes on the edges of a standard cell of high order. They serve only to warn if the cell is curved. */
    public MeshBuilder edgeNodes(int cell, int... vertices) {
        if (draft.shapes.get(cell) == CellShape.POLYHEDRON) {
            throw new IllegalArgumentException(
                    "Cell " + cell + " is a polyhedron, which has no nodes but its corners.");
        }
        checkVertices(vertices);
        for (int vertex : vertices) {
            if (!draft.linesUp(cell, vertex)) {
                draft.curvedCells.set(cell);
                break;
            }
        }
        return this;
    }

    /** Sets the number by which messages call a cell; otherwise that is the cell's own. */
    public MeshBuilder label(int cell, long label) {
        draft.labels[Objects.checkIndex(cell, draft.cells.count())] = label;
        return this;
    }

    /** Names the group of edges (dimension 1), of faces (dimension 2) or of cells (dimension 3) with this tag. It then exists even if it stays empty. */
    public MeshBuilder name(int dimension, int tag, String name) {
        if (dimension < 1 || dimension > 3) {
            throw new IllegalArgumentException("A group has dimension 1, 2 or 3, not " + dimension + ".");
        }
        List.of(draft.curveNames, draft.surfaceNames, draft.volumeNames)
                .get(dimension - 1)
                .put(tag, Objects.requireNonNull(name));
        return this;
    }

    /** Puts a cell in the group of cells with this tag. A cell can be in several groups, and counts once in each. */
    public MeshBuilder tagCell(int tag, int cell) {
        Objects.checkIndex(cell, draft.cells.count());
        draft.cellsByTag.computeIfAbsent(tag, unused -> new Ints(0)).add(cell);
        return this;
    }

    /** Puts the face with these vertices around it in the group of faces with this tag. If no cell has it, it counts as detached. */
    public MeshBuilder tagFace(int tag, int... vertices) {
        checkFace(vertices);
        draft.facesByTag.computeIfAbsent(tag, unused -> new Lists(0, 0)).add(vertices);
        return this;
    }

    /** Puts a vertex in a node set. The group of faces with this tag gets every face whose vertices are all in the set. */
    public MeshBuilder tagVertex(int tag, int vertex) {
        Objects.checkIndex(vertex, draft.vertexCount);
        draft.verticesByTag.computeIfAbsent(tag, unused -> new Ints(0)).add(vertex);
        return this;
    }

    /** Adds a face that is in no group. Only a plane mesh has a use for it. */
    public MeshBuilder addFace(int... vertices) {
        checkFace(vertices);
        draft.plainFaces.add(vertices);
        return this;
    }

    /** Puts an edge in the group of edges with this tag. Only a plane mesh has a use for it. */
    public MeshBuilder tagEdge(int tag, int from, int to) {
        int[] ends = {from, to};
        checkVertices(ends);
        draft.edgesByTag.computeIfAbsent(tag, unused -> new Lists(0, 0)).add(ends);
        return this;
    }

    /** Tells whether what has been added is a plane mesh. */
    public boolean isPlane() {
        return draft.cells.count() == 0 && new Extrusion(draft).isPlane();
    }

    /** Adds to {@link Mesh#warnings}. */
    public MeshBuilder warning(String message) {
        draft.warnings.add(Objects.requireNonNull(message));
        return this;
    }

    /** Adds to {@link Mesh#defects}. */
    public MeshBuilder defect(String message) {
        draft.defects.add(Objects.requireNonNull(message));
        return this;
    }

    /** Builds the mesh like {@link #build(Monitor)}; only an interrupt cancels. */
    public Mesh build() {
        return build(Monitor.NONE);
    }

    /**
     * Builds the mesh, in time proportional to its size. The builder stays usable. Flat or overlapping cells, hanging nodes and volumes
     * that touch without sharing nodes do not stop it, so that the mesh can be inspected: they are its {@link Mesh#defects}.
     *
     * @throws InputException if there is no cell, or the faces of one do not enclose a volume
     */
    public Mesh build(Monitor monitor) {
        if (isPlane()) {
            return new FlatMesh(new Extrusion(draft).slab(), monitor);
        }
        if (draft.cells.count() == 0) {
            throw new InputException(
                    "The mesh has no volume cells. Add tetrahedra, hexahedra, prisms, pyramids or polyhedra.");
        }
        return new FlatMesh(draft, monitor);
    }

    private void checkFace(int[] vertices) {
        checkLimit(vertices.length, MAX_FACE_VERTICES, "nodes around one face");
        checkVertices(vertices);
    }

    private void checkVertices(int[] vertices) {
        for (int vertex : vertices) {
            Objects.checkIndex(vertex, draft.vertexCount);
        }
    }

    private static void checkLimit(int count, int limit, String what) {
        if (count > limit) {
            throw new InputException("The mesh is past the limit of " + limit + " " + what + ". Use a coarser mesh.");
        }
    }
}
