package ddr.contact.impl.linear;

import ddr.contact.api.IndexLists;
import ddr.contact.api.SparseRows;
import ddr.contact.api.Vector3;
import ddr.contact.api.linear.ElementMatrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * A cube of cubic cells, cut right through by a horizontal fracture. In each cell, bars join all corners and face centres. On the
 * fracture the upper face centre is traded for the jump, as the contact solver does. Nodes are numbered at random.
 */
final class Lattice implements ElementMatrices {
    final AtomicInteger requests = new AtomicInteger();
    private final int cells;
    private final List<Site> sites = new ArrayList<>();
    private final Map<Site, Integer> nodes = new HashMap<>();
    private final List<Site> corners;
    private double stiffness = 1;
    private double spacing = 1;
    private Vector3 origin = Vector3.ZERO;
    private double incompressibility = 1;
    private double contrast = 1;
    private double volumeRatio;

    Lattice(int cells) {
        this.cells = cells;
        IntStream.range(0, cells * cells * cells)
                .boxed()
                .flatMap(cell -> sitesOf(cell).stream())
                .distinct()
                .forEach(sites::add);
        Collections.shuffle(sites, new Random(cells));
        sites.forEach(site -> nodes.put(site, nodes.size()));
        corners = sites.stream().filter(Site::isCorner).toList();
    }

    Lattice inUnits(double newStiffness, double newSpacing, Vector3 newOrigin) {
        stiffness = newStiffness;
        spacing = newSpacing;
        origin = newOrigin;
        return this;
    }

    /** Stiffens the bars between the centres of level and upright faces, which multigrid cannot cope with. */
    Lattice withStiffBars(double factor) {
        contrast = factor;
        return this;
    }

    Lattice claiming(double claimed) {
        incompressibility = claimed;
        return this;
    }

    /** Makes each cell resist the flux through its faces' centres. */
    Lattice withVolumeTerms(double ratio) {
        volumeRatio = ratio;
        return claiming(ratio);
    }

    double stiffness() {
        return stiffness;
    }

    int[] bottomNodes() {
        return IntStream.range(0, nodeCount())
                .filter(node -> sites.get(node).z == 0)
                .toArray();
    }

    int[] topNodes() {
        return IntStream.range(0, nodeCount())
                .filter(node -> sites.get(node).z == 2 * cells)
                .toArray();
    }

    DMatrixRMaj dense() {
        DMatrixRMaj dense = new DMatrixRMaj(3 * nodeCount(), 3 * nodeCount());
        for (int cell = 0; cell < cells * cells * cells; cell++) {
            int[] local = nodesOf(cell);
            double[] matrix = matrixOf(cell);
            int width = 3 * local.length;
            for (int i = 0; i < width; i++) {
                for (int j = 0; j < width; j++) {
                    dense.add(3 * local[i / 3] + i % 3, 3 * local[j / 3] + j % 3, matrix[i * width + j]);
                }
            }
        }
        return dense;
    }

    @Override
    public int nodeCount() {
        return sites.size();
    }

    @Override
    public IndexLists elementNodes() {
        int[][] lists = IntStream.range(0, cells * cells * cells)
                .mapToObj(this::nodesOf)
                .toArray(int[][]::new);
        int[] starts = new int[lists.length + 1];
        for (int cell = 0; cell < lists.length; cell++) {
            starts[cell + 1] = starts[cell] + lists[cell].length;
        }
        return new IndexLists(
                starts, Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray());
    }

    @Override
    public Vector3 elementCentre(int element) {
        return origin.plus(centre(element).position().times(spacing));
    }

    @Override
    public Source newSource() {
        return new Source() {
            @Override
            public double[] matrix(int element) {
                requests.incrementAndGet();
                return matrixOf(element);
            }

            @Override
            public double volumeTerm(int element, double[] vector) {
                double[] flux = fluxOf(element);
                System.arraycopy(flux, 0, vector, 0, flux.length);
                return volumeRatio;
            }
        };
    }

    @Override
    public int[] contactNodes() {
        return IntStream.range(0, nodeCount())
                .filter(node -> isJump(sites.get(node)))
                .toArray();
    }

    @Override
    public int vertexCount() {
        return corners.size();
    }

    @Override
    public Vector3 vertex(int vertex) {
        return origin.plus(corners.get(vertex).position().times(spacing));
    }

    @Override
    public SparseRows vertexInterpolation() {
        Map<Site, Integer> vertices = new HashMap<>();
        corners.forEach(corner -> vertices.put(corner, vertices.size()));
        SparseRows.Builder rows = SparseRows.builder();
        for (Site site : sites) {
            for (Site corner : site.corners()) {
                rows.add(vertices.get(corner), site.isCorner() ? 1 : 0.25);
                if (isJump(site)) {
                    rows.add(vertices.get(corner.below()), -0.25);
                }
            }
            rows.endRow();
        }
        return rows.build();
    }

    @Override
    public double incompressibility() {
        return incompressibility;
    }

    private boolean isJump(Site site) {
        return site.upper && site.z == 2 * (cells / 2) && !site.isCorner();
    }

    private Site centre(int cell) {
        int layer = cell / (cells * cells);
        return new Site(2 * (cell % cells) + 1, 2 * (cell / cells % cells) + 1, 2 * layer + 1, layer >= cells / 2);
    }

    /** The first site is the centre of the lower face. */
    private List<Site> sitesOf(int cell) {
        Site centre = centre(cell);
        List<Site> all = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            all.addAll(List.of(centre.moved(0, 0, side), centre.moved(0, side, 0), centre.moved(side, 0, 0)));
        }
        all.addAll(centre.corners());
        return all;
    }

    private int[] nodesOf(int cell) {
        List<Site> all = sitesOf(cell);
        if (isJump(all.get(0))) {
            all.add(all.get(0).below());
        }
        return all.stream().mapToInt(nodes::get).toArray();
    }

    private double[] matrixOf(int cell) {
        List<Site> all = sitesOf(cell);
        boolean traded = isJump(all.get(0));
        int width = 3 * (all.size() + (traded ? 1 : 0));
        double[] matrix = new double[width * width];
        double[] flux = fluxOf(cell);
        Arrays.setAll(matrix, k -> volumeRatio * flux[k / width] * flux[k % width]);
        for (int a = 0; a < all.size(); a++) {
            for (int b = 0; b < a; b++) {
                int[] ends = traded && b == 0 ? new int[] {a, b, all.size()} : new int[] {a, b};
                addBar(all.get(a).position().minus(all.get(b).position()), ends, matrix, width);
            }
        }
        return matrix;
    }

    private double[] fluxOf(int cell) {
        List<Site> all = sitesOf(cell);
        double[] flux = new double[3 * nodesOf(cell).length];
        for (int k = 0; k < flux.length; k++) {
            // The node that a jump adds comes last, and moves the lower face too.
            Site site = all.get(k / 3 % all.size());
            flux[k] = site.isCorner()
                    ? 0
                    : Math.sqrt(stiffness)
                            * site.position().minus(centre(cell).position()).get(k % 3);
        }
        return flux;
    }

    /** The bar stretches by the motion of its first end, less the sum of the others. */
    private void addBar(Vector3 bar, int[] ends, double[] matrix, int width) {
        double factor = (bar.dot(bar) == 2 && bar.z() != 0 && ends[0] < 6 ? contrast : 1) * stiffness / bar.dot(bar);
        for (int i = 0; i < 3 * ends.length; i++) {
            for (int j = 0; j < 3 * ends.length; j++) {
                double sign = (i < 3) == (j < 3) ? 1 : -1;
                matrix[(3 * ends[i / 3] + i % 3) * width + 3 * ends[j / 3] + j % 3] +=
                        sign * factor * bar.get(i % 3) * bar.get(j % 3);
            }
        }
    }

    /** A point in half cells, and the block it belongs to. */
    private record Site(int x, int y, int z, boolean upper) {
        Site moved(int dx, int dy, int dz) {
            return new Site(x + dx, y + dy, z + dz, upper);
        }

        Site below() {
            return new Site(x, y, z, false);
        }

        boolean isCorner() {
            return x % 2 == 0 && y % 2 == 0 && z % 2 == 0;
        }

        Vector3 position() {
            return new Vector3(x, y, z);
        }

        List<Site> corners() {
            return IntStream.range(0, 8)
                    .mapToObj(k ->
                            moved(x % 2 * (2 * (k % 2) - 1), y % 2 * (2 * (k / 2 % 2) - 1), z % 2 * (2 * (k / 4) - 1)))
                    .distinct()
                    .toList();
        }
    }
}
