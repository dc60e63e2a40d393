package ddr.contact.impl.linear.krylov;

/** A preconditioner for a sequence of systems that differ in their conditions. */
public interface Strategy extends Preconditioner, AutoCloseable {
    /** Gets ready for the next system. Returns false if that proves singular. */
    boolean prepare(NodeConstraints conditions);

    /** Tells whether conjugate gradients can rely on it. */
    default boolean isSymmetric() {
        return true;
    }

    /** Returns after how many steps without progress to give up. */
    int patience();

    @Override
    void close();
}
