package ddr.contact.impl.contact.discrete;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.DiscreteSpace;
import java.util.Arrays;

/**
 * Trades one node of each fracture face, its pivot, for the mean of the paper's jump (3.2) over the face, so that contact acts on single nodes. With v
 * the scheme's nodes and x the solver's, v = T x, and T is the identity but in the pivots' rows.
 */
public final class JumpBasis {
    private final SparseRows jumps;
    private final int[] pivots;
    private final int[] faceOfPivot;

    /** The rows of T that belong to pivots, one for each fracture face. */
    private final SparseRows pivotRows;

    JumpBasis(DiscreteSpace space) {
        jumps = space.meanJumps();
        IndexLists columns = jumps.columns();
        pivots = new int[columns.count()];
        faceOfPivot = new int[space.nodeCount()];
        Arrays.fill(faceOfPivot, -1);
        SparseRows.Builder rows = SparseRows.builder();
        for (int face = 0; face < pivots.length; face++) {
            pivots[face] = columns.get(face, 0);
            faceOfPivot[pivots[face]] = face;
            rows.add(pivots[face], 1 / jumps.weight(face, 0));
            for (int k = 1; k < columns.size(face); k++) {
                rows.add(columns.get(face, k), -jumps.weight(face, k) / jumps.weight(face, 0));
            }
            rows.endRow();
        }
        pivotRows = rows.build();
    }

    public int pivot(int face) {
        return pivots[face];
    }

    public int[] pivots() {
        return pivots.clone();
    }

    /** Returns T x. */
    public double[] toScheme(double[] x) {
        double[] v = x.clone();
        for (int face = 0; face < pivots.length; face++) {
            for (int axis = 0; axis < 3; axis++) {
                v[3 * pivots[face] + axis] = pivotRows.apply(face, x, axis);
            }
        }
        return v;
    }

    /** Multiplies by the transpose of T, in place. */
    public void transformLoad(double[] load) {
        for (int face = 0; face < pivots.length; face++) {
            Vector3 onPivot = Nodal.get(load, pivots[face]);
            Nodal.set(load, pivots[face], Vector3.ZERO);
            for (int k = 0; k < pivotRows.columns().size(face); k++) {
                Nodal.add(load, pivotRows.columns().get(face, k), onPivot.times(pivotRows.weight(face, k)));
            }
        }
    }

    /** Turns an interpolation of the scheme's nodes into one of the solver's. */
    SparseRows transformInterpolation(SparseRows interpolation) {
        SparseRows.Builder rows = SparseRows.builder();
        for (int node = 0; node < faceOfPivot.length; node++) {
            int face = faceOfPivot[node];
            if (face < 0) {
                addRow(rows, interpolation, node, 1);
            }
            for (int k = 0; face >= 0 && k < jumps.columns().size(face); k++) {
                addRow(rows, interpolation, jumps.columns().get(face, k), jumps.weight(face, k));
            }
            rows.endRow();
        }
        return rows.build();
    }

    /** Returns the nodes of each cell, followed by those that its pivots bring in from across a fracture. */
    IndexLists elementNodes(IndexLists cellNodes) {
        int[] starts = new int[cellNodes.count() + 1];
        int[] nodes =
                new int[cellNodes.start(cellNodes.count()) + 2 * jumps.columns().start(pivots.length)];
        int[] lastCell = new int[faceOfPivot.length];
        Arrays.fill(lastCell, -1);
        int size = 0;
        for (int cell = 0; cell < cellNodes.count(); cell++) {
            for (int k = 0; k < cellNodes.size(cell); k++) {
                lastCell[cellNodes.get(cell, k)] = cell;
                nodes[size++] = cellNodes.get(cell, k);
            }
            for (int k = 0; k < cellNodes.size(cell); k++) {
                int face = faceOfPivot[cellNodes.get(cell, k)];
                for (int m = 1; face >= 0 && m < jumps.columns().size(face); m++) {
                    int node = jumps.columns().get(face, m);
                    if (lastCell[node] != cell) {
                        lastCell[node] = cell;
                        nodes[size++] = node;
                    }
                }
            }
            starts[cell + 1] = size;
        }
        return new IndexLists(starts, nodes);
    }

    /** Replaces an element's matrix M by the transpose of T times M times T. Its first {@code ownNodes} are the cell's own. */
    void transformMatrix(IndexLists elementNodes, int element, int ownNodes, double[] matrix) {
        int size = 3 * elementNodes.size(element);
        for (int local = 0; local < ownNodes; local++) {
            int face = faceOfPivot[elementNodes.get(element, local)];
            if (face >= 0) {
                substitute(elementNodes, element, face, matrix, size, 1);
                substitute(elementNodes, element, face, matrix, 1, size);
            }
        }
    }

    /** The same for an element's load. */
    void transformVector(IndexLists elementNodes, int element, int ownNodes, double[] vector) {
        for (int local = 0; local < ownNodes; local++) {
            int face = faceOfPivot[elementNodes.get(element, local)];
            if (face >= 0) {
                Vector3 onPivot = Nodal.get(vector, local);
                Nodal.set(vector, local, Vector3.ZERO);
                for (int k = 0; k < pivotRows.columns().size(face); k++) {
                    Nodal.add(
                            vector,
                            elementNodes.indexOf(element, pivotRows.columns().get(face, k)),
                            onPivot.times(pivotRows.weight(face, k)));
                }
            }
        }
    }

    /** Spreads the pivot's rows, or with the strides swapped its columns, over the nodes that it is made of; itself last. */
    private void substitute(IndexLists elementNodes, int element, int face, double[] matrix, int across, int along) {
        int size = Math.max(across, along);
        int from = 3 * elementNodes.indexOf(element, pivots[face]);
        for (int k = pivotRows.columns().size(face) - 1; k >= 0; k--) {
            int to = 3 * elementNodes.indexOf(element, pivotRows.columns().get(face, k));
            double weight = pivotRows.weight(face, k);
            for (int axis = 0; axis < 3; axis++) {
                for (int i = 0; i < size; i++) {
                    int target = (to + axis) * across + i * along;
                    matrix[target] =
                            (k == 0 ? 0 : matrix[target]) + weight * matrix[(from + axis) * across + i * along];
                }
            }
        }
    }

    private static void addRow(SparseRows.Builder rows, SparseRows source, int row, double factor) {
        for (int k = 0; k < source.columns().size(row); k++) {
            rows.add(source.columns().get(row, k), factor * source.weight(row, k));
        }
    }
}
