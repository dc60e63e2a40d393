package ddr.contact.api.mesh;

import ddr.contact.api.IndexLists;
import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A conforming mesh of polyhedra with plane faces, as made by a {@code MeshBuilder}. Vertices, edges, faces and cells are each
 * numbered from 0. The mesh is not split: a fracture face lies between two cells like any other. Immutable.
 */
@ProviderType
public interface Mesh {
    /** Returns the number of vertices; each is a corner of some cell. */
    int vertexCount();

    /** Returns the number of edges. */
    int edgeCount();

    /** Returns the number of faces. */
    int faceCount();

    /** Returns the number of cells. */
    int cellCount();

    /** Returns the position of a vertex. */
    Vector3 vertex(int vertex);

    /** Returns the vertex at end 0 or 1 of an edge. */
    int edgeVertex(int edge, int end);

    /** Returns the vertices of each face, anticlockwise about {@link #faceNormal}. */
    IndexLists faceVertices();

    /** Returns the edges of each face; edge k joins the face's vertices k and k + 1. */
    IndexLists faceEdges();

    /** Returns the cell on side 0 or 1 of a face. Side 1 of a boundary face is -1. */
    int faceCell(int face, int side);

    /** Returns the unit normal of a face that points out of its cell on side 0. */
    Vector3 faceNormal(int face);

    /** Returns the barycentre of a face. */
    Vector3 faceCentre(int face);

    /** Returns the area of a face. */
    double faceArea(int face);

    /** Returns the vertices of each cell, in the order that its {@link CellShape} gives. */
    IndexLists cellVertices();

    /** Returns the edges of each cell. */
    IndexLists cellEdges();

    /** Returns the faces of each cell. */
    IndexLists cellFaces();

    /** Returns the kind of a cell. One with a warped face that was cut into triangles is a {@link CellShape#POLYHEDRON}. */
    CellShape cellShape(int cell);

    /** Returns the barycentre of a cell. */
    Vector3 cellCentre(int cell);

    /** Returns the volume of a cell. */
    double cellVolume(int cell);

    /** Returns the largest distance between two vertices of a cell. */
    double cellDiameter(int cell);

    /** Returns the number by which the mesh's file knows a cell, for messages. */
    long cellLabel(int cell);

    /** Returns the groups of faces and of cells, by dimension and then by tag. */
    List<Group> groups();

    /**
     * Returns the one group of faces with this name.
     *
     * @throws InputException if there is none, or more than one
     */
    Group surface(String name);

    /**
     * Returns the one group of cells with this name.
     *
     * @throws InputException if there is none, or more than one
     */
    Group volume(String name);

    /**
     * Returns this mesh with one more group, the last of its dimension. The two meshes share everything else, their other groups too.
     *
     * @param dimension 2 for faces, 3 for cells
     * @param members the numbers of the faces or cells
     */
    default Mesh withGroup(int dimension, String name, int... members) {
        throw new UnsupportedOperationException("Only a mesh from a MeshBuilder takes more groups.");
    }

    /**
     * Returns the thickness of the slab that stands for a plane mesh, and nothing for a mesh in 3D. The slab has one layer of cells, with
     * the plane in its middle. It is solved in plane strain, and results are per unit thickness.
     */
    default OptionalDouble thickness() {
        return OptionalDouble.empty();
    }

    /** Returns what bears on accuracy, such as curved elements that were taken by their corners. */
    List<String> warnings();

    /** Returns why no problem can be posed on this mesh, each with its cure: flat cells, say. Empty for a sound mesh. */
    List<String> defects();
}
