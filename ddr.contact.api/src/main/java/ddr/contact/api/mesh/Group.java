package ddr.contact.api.mesh;

import org.osgi.annotation.versioning.ProviderType;

/** A named set of cells or faces of one mesh. Immutable, and equal only to itself. */
@ProviderType
public interface Group {
    /** Returns 3 for cells and 2 for faces. Tags and names may repeat across dimensions. */
    int dimension();

    /** Returns the group's number in its file. */
    int tag();

    /** Returns the group's name, or its tag in decimal digits if it has none. */
    String name();

    /** Returns how many elements were given: a warped quadrilateral counts once, and so does one that is no face of any cell. */
    int elementCount();

    /** Returns the number of cells or faces. */
    int size();

    /** Returns the k-th cell or face, in ascending order. */
    int member(int k);

    /** Returns where the group lies; a group of cells is {@link Position#INTERIOR}. */
    Position position();

    /** Returns how many of the given elements are no face of any cell. */
    int detachedCount();

    /** Where the elements of a group lie. */
    enum Position {
        /** Each lies between two cells. */
        INTERIOR,
        /** Each is a face of one cell. */
        BOUNDARY,
        /** None is a face of a cell. */
        DETACHED,
        /** More than one of these. */
        MIXED
    }

    /** Returns how the group came about. */
    default Origin origin() {
        return Origin.ELEMENTS;
    }

    /** How a group came about. */
    enum Origin {
        /** Its cells or faces were listed. */
        ELEMENTS,
        /** Vertices were listed, and it has the faces whose vertices are all among them. */
        NODES,
        /** The mesh was open along it, and has been sewn up there. */
        SEAM
    }
}
