package ddr.contact.impl.contact.support;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.discrete.Matrix3;
import java.util.ArrayList;
import java.util.List;

/** A node whose displacement is prescribed in some directions, perhaps by several supports. */
public final class HeldNode {
    /** Normals of one support that differ by less are the facets of one smooth surface, and by more meet at a corner. */
    private static final double SAME_SURFACE_COSINE = Math.cos(Math.toRadians(25));

    private static final double FLAT_COSINE = Math.cos(1e-3);

    /** A direction that leaves the span of the others by less than this angle adds nothing to them. */
    private static final double INDEPENDENT_SINE = 1e-3;

    private final int node;
    private final int face;
    private final List<Hold> holds = new ArrayList<>(3);
    private Matrix3 free = Matrix3.IDENTITY;
    private Matrix3 pseudoInverse = Matrix3.ZERO;

    HeldNode(int node, int face) {
        this.node = node;
        this.face = face;
    }

    public int node() {
        return node;
    }

    /** A boundary face that holds the node. */
    int face() {
        return face;
    }

    List<Hold> holds() {
        return holds;
    }

    /** The projector on the directions left free. */
    public Matrix3 free() {
        return free;
    }

    /** Adds one face's Dirichlet condition, and returns the hold that it joins; a new one takes the given number. */
    Hold add(Support support, Vector3 direction, double area, int number) {
        for (Hold hold : holds) {
            if (hold.support.equals(support) && hold.direction().dot(direction) > SAME_SURFACE_COSINE) {
                hold.curved |= hold.direction().dot(direction) < FLAT_COSINE;
                return hold.join(direction, area);
            }
        }
        Hold hold = new Hold(support, number).join(direction, area);
        holds.add(hold);
        return hold;
    }

    /** To be called once every face has been added. */
    void complete() {
        Matrix3 gram = Matrix3.ZERO;
        for (Hold hold : holds) {
            gram = gram.plus(Matrix3.outer(hold.direction(), hold.direction()));
            Vector3 rest = free.times(hold.direction());
            if (rest.norm() > INDEPENDENT_SINE) {
                free = free.minus(Matrix3.outer(rest, rest).times(1 / rest.dot(rest)));
            }
        }
        if (free.x().x() + free.y().y() + free.z().z() < 0.5) {
            free = Matrix3.ZERO;
        }
        pseudoInverse = gram.plus(free).inverse().minus(free);
    }

    /** The least displacement that best meets the holds' values. */
    Vector3 displacement(double[] values) {
        Vector3 sum = Vector3.ZERO;
        for (Hold hold : holds) {
            sum = sum.plus(hold.direction().times(values[hold.number]));
        }
        Vector3 fitted = pseudoInverse.times(sum);
        return fitted.minus(free.times(fitted));
    }

    /** A hold's share of the node's reaction. */
    Vector3 share(Hold hold, Vector3 reaction) {
        return hold.direction().times(hold.direction().dot(pseudoInverse.times(reaction)));
    }

    /** One direction in which one support holds the node. */
    static final class Hold {
        private final Support support;
        private final int number;
        private Vector3 directionSum = Vector3.ZERO;
        private double area;
        private boolean curved;

        Hold(Support support, int number) {
            this.support = support;
            this.number = number;
        }

        Support support() {
            return support;
        }

        int number() {
            return number;
        }

        /** The area of the faces that prescribe it. */
        double area() {
            return area;
        }

        boolean isCurved() {
            return curved;
        }

        Vector3 direction() {
            return directionSum.times(1 / directionSum.norm());
        }

        private Hold join(Vector3 direction, double faceArea) {
            directionSum = directionSum.plus(direction.times(faceArea));
            area += faceArea;
            return this;
        }
    }
}
