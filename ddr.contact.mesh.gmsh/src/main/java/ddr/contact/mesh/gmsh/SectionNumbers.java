package ddr.contact.mesh.gmsh;

import java.io.IOException;

/** The numbers of a section, as text or binary. The methods follow the C types of the Gmsh manual. */
abstract class SectionNumbers {
    final Input input;

    SectionNumbers(Input input) {
        this.input = input;
    }

    /** Reads an {@code int}. In text it may be larger, as the tags of some writers are. */
    abstract long integer() throws IOException;

    /** Reads a {@code size_t}. */
    abstract long size() throws IOException;

    abstract double real() throws IOException;

    /** Checks, where the encoding can show it, that an element has no more numbers. */
    abstract void endRecord() throws IOException;

    /** Reads an {@code int} that has to fit one. */
    final int small() throws IOException {
        long value = integer();
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw input.mistake(
                    value + " is too large here: the limit is " + Integer.MAX_VALUE + ". Use smaller tags for groups.");
        }
        return (int) value;
    }

    final int dimension() throws IOException {
        int dimension = small();
        if (dimension < 0 || dimension > 3) {
            throw input.mistake(dimension + " is no dimension, so the file is damaged. Save the mesh again.");
        }
        return dimension;
    }

    /** Checks a count that was read. Nothing is ever allocated by one, since it may be wrong. */
    final int count(long claimed, int limit, String what) {
        if (claimed < 0 || claimed > limit) {
            throw input.mistake("The file claims " + claimed + " " + what + ", but the limit is " + limit
                    + ". If it is not damaged, use a" + " smaller model.");
        }
        return (int) claimed;
    }

    final void skipReals(int count) throws IOException {
        for (int k = 0; k < count; k++) {
            real();
        }
    }

    final void skipIntegers(long count) throws IOException {
        for (long k = 0; k < count; k++) {
            integer();
        }
    }
}
