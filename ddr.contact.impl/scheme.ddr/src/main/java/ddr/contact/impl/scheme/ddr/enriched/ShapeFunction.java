package ddr.contact.impl.scheme.ddr.enriched;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A function on a tetrahedron: a sum of products of its barycentric coordinates and of powers of &radic;s. Here s is the sum of the
 * coordinates of the corners that are not on a rim, so it grows as the distance from the rim, and is continuous from cell to cell.
 */
final class ShapeFunction {
    static final ShapeFunction ONE = new ShapeFunction(List.of(new Term(1, 0, 0)));

    /** The gamma function at half of each index. */
    private static final double[] GAMMA = gammas(40);

    private final List<Term> terms;

    /**
     * One product.
     *
     * @param powers those of the four coordinates, a byte each
     * @param root the power of &radic;s
     */
    private record Term(double factor, int powers, int root) {
        int power(int corner) {
            return (powers >> (Byte.SIZE * corner)) & 0xff;
        }

        int degree(int corners) {
            int sum = 0;
            for (int corner = 0; corner < CellNodes.CORNERS; corner++) {
                sum += CellNodes.has(corners, corner) ? power(corner) : 0;
            }
            return sum;
        }

        /** Dirichlet's integral, times the mean of the power of s under the beta distribution that is left. */
        double mean(int corners, int rim) {
            if (degree(~corners) > 0) {
                return 0;
            }
            int all = Integer.bitCount(corners) + degree(corners);
            int away = Integer.bitCount(corners & ~rim) + degree(corners & ~rim);
            double mean = factor * GAMMA[2 * Integer.bitCount(corners)] / GAMMA[2 * all + root];
            for (int corner = 0; corner < CellNodes.CORNERS; corner++) {
                mean *= GAMMA[2 * power(corner) + 2];
            }
            return root == 0 ? mean : mean * GAMMA[2 * away + root] / GAMMA[2 * away];
        }
    }

    private ShapeFunction(List<Term> terms) {
        this.terms = terms;
    }

    /** Returns the product of the coordinates of some corners. */
    static ShapeFunction product(int corners) {
        int powers = IntStream.range(0, CellNodes.CORNERS)
                .map(corner -> CellNodes.has(corners, corner) ? 1 << (Byte.SIZE * corner) : 0)
                .sum();
        return new ShapeFunction(List.of(new Term(1, powers, 0)));
    }

    static ShapeFunction coordinate(int corner) {
        return product(1 << corner);
    }

    ShapeFunction plus(double factor, ShapeFunction other) {
        return new ShapeFunction(Stream.concat(
                        terms.stream(),
                        other.terms.stream().map(term -> new Term(factor * term.factor, term.powers, term.root)))
                .toList());
    }

    ShapeFunction times(ShapeFunction other) {
        List<Term> products = new ArrayList<>();
        for (Term one : terms) {
            for (Term two : other.terms) {
                products.add(new Term(one.factor * two.factor, one.powers + two.powers, one.root + two.root));
            }
        }
        return new ShapeFunction(products);
    }

    /** Returns what a polynomial becomes if it keeps its course around the rim, but grows away from it as &radic;s. */
    ShapeFunction rooted(int rim) {
        return new ShapeFunction(terms.stream()
                .map(term -> rim == 0 || term.degree(~rim) == 0
                        ? term
                        : new Term(term.factor, term.powers, 1 - 2 * term.degree(~rim)))
                .toList());
    }

    /** Returns the derivative along the edge from corner 0 to another. */
    ShapeFunction derivative(int corner, int rim) {
        double rise = (CellNodes.has(rim, 0) ? 1 : 0) - (CellNodes.has(rim, corner) ? 1 : 0);
        List<Term> parts = new ArrayList<>();
        for (Term term : terms) {
            parts.add(new Term(term.factor * term.power(corner), term.powers - (1 << (Byte.SIZE * corner)), term.root));
            parts.add(new Term(-term.factor * term.power(0), term.powers - 1, term.root));
            parts.add(new Term(term.factor * rise * term.root / 2, term.powers, term.root - 2));
        }
        parts.removeIf(term -> term.factor == 0);
        return new ShapeFunction(parts);
    }

    /** Returns the exact mean on a corner, an edge, a face or the cell. */
    double mean(int corners, int rim) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.mean(corners, rim);
        }
        return sum;
    }

    private static double[] gammas(int count) {
        double[] values = Arrays.copyOf(new double[] {Double.NaN, Math.sqrt(Math.PI), 1}, count);
        for (int twice = 3; twice < count; twice++) {
            values[twice] = (twice / 2.0 - 1) * values[twice - 2];
        }
        return values;
    }
}
