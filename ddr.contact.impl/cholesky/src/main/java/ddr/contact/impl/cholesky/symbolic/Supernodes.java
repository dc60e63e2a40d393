package ddr.contact.impl.cholesky.symbolic;

import static ddr.contact.impl.cholesky.symbolic.EliminationTree.ROOT;

/**
 * The factor's block columns, in groups that share their rows. A supernode's front is its own columns followed by the rows below them.
 * It is stored as panels of limited width, each of which leaves out the rows above its own columns. Supernodes and panels are numbered
 * in postorder, and all sizes count nodes.
 */
public final class Supernodes {
    /** Wide enough for dense products to run at full speed, and narrow enough to share a supernode among workers. */
    private static final int PANEL_UNKNOWNS = 288;

    public final int blockSize;
    public final int count;

    /** The node of each column. */
    public final int[] order;

    /** The first column of each supernode. */
    public final int[] start;

    public final int[] parent;

    /** The number of rows under each supernode's columns. */
    public final int[] below;

    /** Whether a supernode holds changing nodes that were ordered last. Its ancestors then do too. */
    public final boolean[] late;

    /** The first panel of each supernode. */
    public final int[] firstPanel;

    /** The first column of each panel. */
    public final int[] panelStart;

    /** The supernode of each panel. */
    public final int[] owner;

    Supernodes(int blockSize, int[] order, int[] start, int[] parent, int[] below, boolean[] late) {
        this.blockSize = blockSize;
        this.order = order;
        this.start = start;
        this.parent = parent;
        this.below = below;
        this.late = late;
        count = parent.length;
        firstPanel = new int[count + 1];
        int widest = Math.max(1, PANEL_UNKNOWNS / blockSize);
        for (int s = 0; s < count; s++) {
            firstPanel[s + 1] = firstPanel[s] + (width(s) + widest - 1) / widest;
        }
        owner = new int[firstPanel[count]];
        panelStart = new int[owner.length + 1];
        for (int s = 0; s < count; s++) {
            int parts = firstPanel[s + 1] - firstPanel[s];
            for (int part = 0; part < parts; part++) {
                owner[firstPanel[s] + part] = s;
                panelStart[firstPanel[s] + part + 1] = start[s] + (int) ((part + 1L) * width(s) / parts);
            }
        }
    }

    public int width(int supernode) {
        return start[supernode + 1] - start[supernode];
    }

    public int height(int supernode) {
        return width(supernode) + below[supernode];
    }

    public long rowsBelow() {
        long sum = 0;
        for (int rows : below) {
            sum += rows;
        }
        return sum;
    }

    public int panels() {
        return owner.length;
    }

    public int panelWidth(int panel) {
        return panelStart[panel + 1] - panelStart[panel];
    }

    /** Returns the number of scalar columns in a panel. */
    public int panelUnknowns(int panel) {
        return panelWidth(panel) * blockSize;
    }

    /** Returns the row of its supernode's front at which a panel begins. */
    public int panelTop(int panel) {
        return panelStart[panel] - start[owner[panel]];
    }

    public int panelHeight(int panel) {
        return height(owner[panel]) - panelTop(panel);
    }

    /** Returns the number of scalars in a panel. */
    public long panelSize(int panel) {
        return (long) panelHeight(panel) * panelWidth(panel) * blockSize * blockSize;
    }

    public boolean isLatePanel(int panel) {
        return late[owner[panel]];
    }

    public int panelParent(int panel) {
        int supernode = owner[panel];
        if (panel + 1 < firstPanel[supernode + 1]) {
            return panel + 1;
        }
        return parent[supernode] == ROOT ? ROOT : firstPanel[parent[supernode]];
    }
}
