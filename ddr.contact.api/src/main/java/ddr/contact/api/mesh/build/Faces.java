package ddr.contact.api.mesh.build;

/** Matches the faces of cells, which are added in order. */
final class Faces {
    final Lists ofCells;

    /** Pairs of cells that have a face in common, yet do not lie on its two sides. */
    final Ints clashes = new Ints(0);

    private final VertexSets sets;
    private final Ints cells;

    Faces(int cellCount, int expectedFaces) {
        ofCells = new Lists(cellCount, 2 * expectedFaces);
        sets = new VertexSets(expectedFaces, 3 * expectedFaces);
        cells = new Ints(2 * expectedFaces);
    }

    /** Returns the vertices of the faces, anticlockwise from outside the cell on side 0. */
    Lists loops() {
        return sets.lists();
    }

    int count() {
        return loops().count();
    }

    int find(int[] vertices) {
        return sets.find(vertices);
    }

    int cell(int face, int side) {
        return cells.get(2 * face + side);
    }

    int[] cells() {
        return cells.toArray();
    }

    /** Adds a face, anticlockwise from outside, to the cell that {@link #closeCell} will end. */
    void add(int[] loop) {
        int cell = ofCells.count();
        int face = sets.intern(loop);
        if (2 * face < cells.size()) {
            boolean free = cell(face, 1) < 0 && cell(face, 0) != cell;
            if (free && runsAgainst(face, loop)) {
                cells.set(2 * face + 1, cell);
                ofCells.append(face);
                return;
            }
            clashes.add(cell(face, 0));
            clashes.add(cell);
            // A face of its own keeps the cell closed, so that the faulty mesh can still be measured.
            face = loops().add(loop);
        }
        cells.add(cell);
        cells.add(-1);
        ofCells.append(face);
    }

    void closeCell() {
        ofCells.close();
    }

    private boolean runsAgainst(int face, int[] loop) {
        Lists loops = loops();
        int at = loops.indexOf(face, loop[0]);
        for (int k = 1; k < loop.length; k++) {
            at = (at == 0 ? loop.length : at) - 1;
            if (loops.get(face, at) != loop[k]) {
                return false;
            }
        }
        return true;
    }
}
