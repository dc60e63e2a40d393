package ddr.contact.impl.linear;

/** A renumbering of nodes. */
final class Permutation {
    final int[] oldOfNew;
    final int[] newOfOld;

    Permutation(int[] oldOfNew) {
        this.oldOfNew = oldOfNew;
        newOfOld = new int[oldOfNew.length];
        for (int node = 0; node < oldOfNew.length; node++) {
            newOfOld[oldOfNew[node]] = node;
        }
    }

    static Permutation identity(int size) {
        int[] order = new int[size];
        for (int node = 0; node < size; node++) {
            order[node] = node;
        }
        return new Permutation(order);
    }

    int size() {
        return oldOfNew.length;
    }

    int oldOf(int node) {
        return oldOfNew[node];
    }

    int newOf(int old) {
        return newOfOld[old];
    }
}
