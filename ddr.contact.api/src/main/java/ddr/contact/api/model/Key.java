package ddr.contact.api.model;

import ddr.contact.api.Vector3;

/**
 * A key that a bundle adds to case files. Each method that narrows it returns a changed copy. Immutable.
 *
 * <p>A name such as {@code outer.inner} stands for the key {@code inner} of the inline table {@code outer}.
 */
public final class Key {
    private final String name;
    private final Kind kind;
    private final Range range;
    private final boolean steady;

    private Key(String name, Kind kind, Range range, boolean steady) {
        this.name = name;
        this.kind = kind;
        this.range = range;
        this.steady = steady;
    }

    /** What a key holds. */
    public enum Kind {
        /** A number or a formula of x, y, z and t, read as a {@link ScalarField}. */
        FIELD,
        /** A {@link Double}. */
        NUMBER,
        /** An {@link Integer}. */
        WHOLE_NUMBER,
        /** A field for each of x, y and z, or one for all, read as a {@link VectorField}. */
        AXES,
        /** Three numbers, read as a {@link Vector3}. On a plane mesh, two will do. */
        VECTOR,
        /** A {@link String}. */
        TEXT,
        /** A {@link Boolean}. */
        FLAG,
        /** Surface groups of the mesh, named as by the key {@code on}. */
        SURFACES
    }

    /** The values that a field or a number may take. */
    public enum Range {
        /** Any finite value. */
        ANY,
        /** Zero or more. */
        NOT_NEGATIVE,
        /** More than zero. */
        POSITIVE;

        /** Tells whether a value is finite and in this range. */
        public boolean holds(double value) {
            return Double.isFinite(value) && (this == ANY || value > 0 || (this == NOT_NEGATIVE && value == 0));
        }

        /** Returns the range in words, to follow "give". */
        public String words() {
            return switch (this) {
                case ANY -> "a finite number";
                case NOT_NEGATIVE -> "0 or more";
                case POSITIVE -> "more than 0";
            };
        }
    }

    /**
     * Returns a key that takes any value of its kind.
     *
     * @param name lower-case letters, digits and underscores, with at most one dot
     */
    public static Key of(String name, Kind kind) {
        if (!name.matches("[a-z][a-z0-9_]*(\\.[a-z][a-z0-9_]*)?")) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name a key; use lower-case letters, digits and _.");
        }
        return new Key(name, kind, Range.ANY, false);
    }

    /** Narrows the values. */
    public Key in(Range values) {
        return new Key(name, kind, values, steady);
    }

    /** Forbids a field to depend on time. */
    public Key steady() {
        return new Key(name, kind, range, true);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns what the key holds. */
    public Kind kind() {
        return kind;
    }

    /** Returns the values that it may take. */
    public Range range() {
        return range;
    }

    /** Tells whether a field may not depend on time. */
    public boolean isSteady() {
        return steady;
    }
}
