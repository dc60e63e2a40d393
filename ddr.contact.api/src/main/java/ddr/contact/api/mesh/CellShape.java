package ddr.contact.api.mesh;

/** The kind of a cell. It fixes the order of {@link Mesh#cellVertices}: that of Gmsh's first-order elements, positively oriented. */
public enum CellShape {
    /** Vertices 0, 1, 2 turn anticlockwise as seen from vertex 3. */
    TETRAHEDRON,
    /** Vertices 0 to 3 turn anticlockwise as seen from vertices 4 to 7, which lie over them in order. */
    HEXAHEDRON,
    /** Vertices 0, 1, 2 turn anticlockwise as seen from vertices 3 to 5, which lie over them in order. */
    PRISM,
    /** Vertices 0 to 3 turn anticlockwise as seen from vertex 4. */
    PYRAMID,
    /** Any polyhedron, known by its faces; its vertices are in no particular order. */
    POLYHEDRON
}
