package ddr.contact.impl.scheme.ddr.enriched;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The integrals of the nodes' functions on every tetrahedron that has the same corners on a rim. They are taken in the coordinates of a
 * simplex's frame, whose axes are its edges from corner 0. Threads share one.
 */
final class ReferenceCell {
    private final int rim;
    private final List<ShapeFunction> functions = new ArrayList<>();

    /** A column for each node, with the shares of the functions in the one that is 1 at that node and 0 at the others. */
    private final DMatrixRMaj nodal = new DMatrixRMaj(CellNodes.COUNT, CellNodes.COUNT);

    private final double[] products = new double[9 * CellNodes.COUNT * CellNodes.COUNT];
    private final double[] linearProducts = new double[products.length];
    private final Map<Integer, Projection> projections = new ConcurrentHashMap<>();

    /**
     * The nodes' functions on a face or the cell, with a row for each monomial and a column for each node.
     *
     * @param moments their means against the monomials
     * @param coefficients those of the polynomials that are nearest to them
     */
    record Projection(DMatrixRMaj moments, DMatrixRMaj coefficients) {}

    /** Takes at most two corners, since &radic;s has no finite energy beside a face. */
    ReferenceCell(int rim) {
        this.rim = rim;
        listFunctions();
        findNodalFunctions();
        List<List<ShapeFunction>> slopes = IntStream.range(1, CellNodes.CORNERS)
                .mapToObj(corner -> functions.stream()
                        .map(function -> function.derivative(corner, rim))
                        .toList())
                .toList();
        List<ShapeFunction> linear = monomials(new int[] {0, 1, 2, 3}, 1);
        List<Projection> linearSlopes = slopes.stream()
                .map(slope -> project(slope, linear, CellNodes.ALL_CORNERS))
                .toList();
        for (int a = 0; a < 3; a++) {
            for (int b = a; b < 3; b++) {
                DMatrixRMaj half =
                        CommonOps_DDRM.mult(means(slopes.get(a), slopes.get(b), CellNodes.ALL_CORNERS), nodal, null);
                store(CommonOps_DDRM.multTransA(nodal, half, null), a, b, products);
                store(
                        CommonOps_DDRM.multTransA(linearSlopes.get(a).moments, linearSlopes.get(b).coefficients, null),
                        a,
                        b,
                        linearProducts);
            }
        }
    }

    /** Returns the mean of node i's derivative along axis a times node j's along b, at {@code 9 (21 i + j) + 3 a + b}. */
    double[] products() {
        return products;
    }

    /** Returns the same for the linear parts of the derivatives. */
    double[] linearProducts() {
        return linearProducts;
    }

    /** Projects on the polynomials of a face or the cell, whose corners are in the order of its frame. */
    Projection projection(int[] corners, int degree) {
        int key = degree;
        for (int corner : corners) {
            key = (CellNodes.CORNERS + 1) * key + corner + 1;
        }
        return projections.computeIfAbsent(
                key,
                unused -> project(
                        functions,
                        monomials(corners, degree),
                        IntStream.of(corners).map(corner -> 1 << corner).sum()));
    }

    /** All quadratics stay, so that the smooth part of the solution loses no accuracy at a rim. */
    private void listFunctions() {
        for (int corners = 1; corners <= CellNodes.ALL_CORNERS; corners++) {
            ShapeFunction product = ShapeFunction.product(corners);
            functions.add(Integer.bitCount(corners) > 2 ? product.rooted(rim) : product);
            if (Integer.bitCount(corners) == 2) {
                int first = Integer.lowestOneBit(corners);
                ShapeFunction cubic =
                        product.times(ShapeFunction.product(first).plus(-1, ShapeFunction.product(corners - first)));
                functions.add((Integer.bitCount(corners & rim) == 1 ? product : cubic).rooted(rim));
            }
        }
    }

    private void findNodalFunctions() {
        for (int near = 0; near < CellNodes.CORNERS; near++) {
            measure(near, ShapeFunction.ONE, 1 << near);
            measure(CellNodes.FIRST_FACE + near, ShapeFunction.ONE, CellNodes.ALL_CORNERS - (1 << near));
            for (int far = 0; far < CellNodes.CORNERS; far++) {
                if (far != near) {
                    measure(
                            CellNodes.onEdge(near, far),
                            ShapeFunction.ONE
                                    .plus(CellNodes.LEAN, ShapeFunction.coordinate(near))
                                    .plus(-CellNodes.LEAN, ShapeFunction.coordinate(far)),
                            1 << near | 1 << far);
                }
            }
        }
        measure(CellNodes.CELL, ShapeFunction.ONE, CellNodes.ALL_CORNERS);
        CommonOps_DDRM.invert(nodal);
    }

    private void measure(int node, ShapeFunction weight, int corners) {
        CommonOps_DDRM.insert(means(List.of(weight), functions, corners), nodal, node, 0);
    }

    private Projection project(List<ShapeFunction> given, List<ShapeFunction> monomials, int corners) {
        DMatrixRMaj moments = CommonOps_DDRM.mult(means(monomials, given, corners), nodal, null);
        DMatrixRMaj coefficients = moments.createLike();
        CommonOps_DDRM.solve(means(monomials, monomials, corners), moments, coefficients);
        return new Projection(moments, coefficients);
    }

    private DMatrixRMaj means(List<ShapeFunction> rows, List<ShapeFunction> columns, int corners) {
        DMatrixRMaj means = new DMatrixRMaj(rows.size(), columns.size());
        for (int i = 0; i < rows.size(); i++) {
            for (int j = 0; j < columns.size(); j++) {
                means.set(i, j, rows.get(i).times(columns.get(j)).mean(corners, rim));
            }
        }
        return means;
    }

    private static List<ShapeFunction> monomials(int[] corners, int degree) {
        Cubics order = new Cubics(corners.length - 1);
        List<ShapeFunction> monomials = new ArrayList<>(List.of(ShapeFunction.ONE));
        for (int m = 1; m < order.count(degree); m++) {
            monomials.add(monomials
                    .get(order.parent(m))
                    .times(ShapeFunction.coordinate(corners[order.lastAxis(m) + 1])
                            .plus(-1.0 / corners.length, ShapeFunction.ONE)));
        }
        return monomials;
    }

    private static void store(DMatrixRMaj matrix, int a, int b, double[] table) {
        for (int i = 0; i < CellNodes.COUNT; i++) {
            for (int j = 0; j < CellNodes.COUNT; j++) {
                table[9 * (CellNodes.COUNT * i + j) + 3 * a + b] = matrix.get(i, j);
                table[9 * (CellNodes.COUNT * j + i) + 3 * b + a] = matrix.get(i, j);
            }
        }
    }
}
