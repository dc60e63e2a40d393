package ddr.contact.api.mesh.build;

import ddr.contact.api.IndexLists;
import ddr.contact.api.mesh.Mesh;
import java.util.Arrays;

/** Finds the copies of vertices or edges that fractures set apart, by union-find over the pairs (cell, entity). */
public final class Sides {
    private final int[] parent;
    private final IndexLists ofCells;
    private final int[] originals;

    public Sides(Mesh mesh, IndexLists cellEntities, IndexLists faceEntities, int[] fractureIndex) {
        int[] starts = new int[mesh.cellCount() + 1];
        Arrays.setAll(starts, cellEntities::start);
        parent = new int[starts[mesh.cellCount()]];
        Arrays.setAll(parent, pair -> pair);
        for (int face = 0; face < mesh.faceCount(); face++) {
            int first = mesh.faceCell(face, 0);
            int second = mesh.faceCell(face, 1);
            for (int k = 0; second >= 0 && fractureIndex[face] < 0 && k < faceEntities.size(face); k++) {
                int entity = faceEntities.get(face, k);
                int a = root(starts[first] + cellEntities.indexOf(first, entity));
                int b = root(starts[second] + cellEntities.indexOf(second, entity));
                parent[Math.max(a, b)] = Math.min(a, b);
            }
        }
        int[] copies = new int[parent.length];
        int[] found = new int[parent.length];
        int count = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int pair = starts[cell]; pair < starts[cell + 1]; pair++) {
                int root = root(pair);
                if (root == pair) {
                    found[count] = cellEntities.get(cell, pair - starts[cell]);
                    copies[pair] = count++;
                } else {
                    copies[pair] = copies[root];
                }
            }
        }
        ofCells = new IndexLists(starts, copies);
        originals = Arrays.copyOf(found, count);
    }

    public IndexLists ofCells() {
        return ofCells;
    }

    public int[] originals() {
        return originals;
    }

    private int root(int pair) {
        int at = pair;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
