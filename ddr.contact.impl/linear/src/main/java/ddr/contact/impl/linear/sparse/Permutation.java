package ddr.contact.impl.linear.sparse;

/** A renumbering of nodes. */
public final class Permutation {
    public final int[] oldOfNew;
    public final int[] newOfOld;

    public Permutation(int[] oldOfNew) {
        this.oldOfNew = oldOfNew;
        newOfOld = new int[oldOfNew.length];
        for (int node = 0; node < oldOfNew.length; node++) {
            newOfOld[oldOfNew[node]] = node;
        }
    }

    public static Permutation identity(int size) {
        int[] order = new int[size];
        for (int node = 0; node < size; node++) {
            order[node] = node;
        }
        return new Permutation(order);
    }

    public int size() {
        return oldOfNew.length;
    }

    public int oldOf(int node) {
        return oldOfNew[node];
    }

    public int newOf(int old) {
        return newOfOld[old];
    }
}
