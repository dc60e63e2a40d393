package ddr.contact.api.linear;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A system with all nodes eliminated but the contact nodes: the Schur complement of A. Its node k is the k-th of
 * {@link ElementMatrices#contactNodes}.
 */
@ConsumerType
public interface CondensedSystem extends LinearSystem {
    /** Takes a right side b of the whole system, and writes that of this one. */
    void load(double[] b, double[] condensed);

    /** Writes the values of all nodes, under the last load, from those of the contact nodes. Supported directions get zero. */
    void recover(double[] contactValues, double[] x);
}
