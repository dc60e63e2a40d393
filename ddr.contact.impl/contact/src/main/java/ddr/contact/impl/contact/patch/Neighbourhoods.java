package ddr.contact.impl.contact.patch;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.linear.ElementMatrices;
import ddr.contact.impl.contact.discrete.Nodal;
import ddr.contact.impl.contact.discrete.Stiffness;
import ddr.contact.impl.contact.support.HeldNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** Finds the nodes around fracture faces, and the matrix among them. */
final class Neighbourhoods {
    private final Stiffness stiffness;
    private final IndexLists elementNodes;
    private final IndexLists nodeElements;
    private final ElementMatrices.Source source;
    private final BitSet held = new BitSet();

    Neighbourhoods(Stiffness stiffness, List<HeldNode> heldNodes) {
        this.stiffness = stiffness;
        elementNodes = stiffness.elementNodes();
        nodeElements = elementNodes.transpose(stiffness.nodeCount());
        source = stiffness.newSource();
        heldNodes.forEach(node -> held.set(node.node()));
    }

    /** The nodes of the cells at some nodes, and then of the cells nearest to those, until there are enough. Held ones are left out. */
    Set<Integer> around(int[] seeds, int enough) {
        Set<Integer> nodes = new LinkedHashSet<>();
        Set<Integer> met = new HashSet<>();
        List<Vector3> centres = Arrays.stream(seeds)
                .flatMap(this::elements)
                .mapToObj(stiffness::elementCentre)
                .toList();
        Queue<Candidate> queue = new PriorityQueue<>(
                Comparator.comparingDouble(Candidate::distance).thenComparingInt(Candidate::element));
        Arrays.stream(seeds)
                .flatMap(this::elements)
                .filter(met::add)
                .forEach(element -> queue.add(new Candidate(element, 0)));
        while (!queue.isEmpty() && (nodes.size() < enough || queue.element().distance == 0)) {
            int element = queue.remove().element;
            for (int k = 0; k < elementNodes.size(element); k++) {
                int node = elementNodes.get(element, k);
                if (!held.get(node) && nodes.add(node)) {
                    elements(node)
                            .filter(met::add)
                            .forEach(next -> queue.add(new Candidate(next, distance(next, centres))));
                }
            }
        }
        return nodes;
    }

    DMatrixRMaj matrix(int[] nodes) {
        Map<Integer, Integer> places = new HashMap<>();
        Arrays.stream(nodes).forEach(node -> places.put(node, places.size()));
        DMatrixRMaj matrix = new DMatrixRMaj(3 * nodes.length, 3 * nodes.length);
        for (int element :
                Arrays.stream(nodes).flatMap(this::elements).distinct().toArray()) {
            int[] local = IntStream.range(0, elementNodes.size(element))
                    .map(k -> places.getOrDefault(elementNodes.get(element, k), -1))
                    .toArray();
            double[] values = source.matrix(element);
            int width = 3 * local.length;
            for (int i = 0; i < width; i++) {
                for (int j = 0; local[i / 3] >= 0 && j < width; j++) {
                    if (local[j / 3] >= 0) {
                        matrix.add(3 * local[i / 3] + i % 3, 3 * local[j / 3] + j % 3, values[i * width + j]);
                    }
                }
            }
        }
        return matrix;
    }

    /** Returns the forces that some nodes take when others move. */
    double[] forces(int[] nodes, Map<Integer, Vector3> moves) {
        Map<Integer, Integer> places = new HashMap<>();
        Arrays.stream(nodes).forEach(node -> places.put(node, places.size()));
        double[] forces = new double[3 * nodes.length];
        for (int element :
                Arrays.stream(nodes).flatMap(this::elements).distinct().toArray()) {
            int width = 3 * elementNodes.size(element);
            double[] motion = new double[width];
            IntStream.range(0, width / 3)
                    .forEach(k -> Nodal.set(motion, k, moves.getOrDefault(elementNodes.get(element, k), Vector3.ZERO)));
            double[] values = Nodal.largest(motion) == 0 ? new double[0] : source.matrix(element);
            for (int i = 0; i < width && values.length > 0; i++) {
                Integer place = places.get(elementNodes.get(element, i / 3));
                for (int j = 0; place != null && j < width; j++) {
                    forces[3 * place + i % 3] += values[i * width + j] * motion[j];
                }
            }
        }
        return forces;
    }

    private IntStream elements(int node) {
        return IntStream.range(0, nodeElements.size(node)).map(k -> nodeElements.get(node, k));
    }

    private double distance(int element, List<Vector3> centres) {
        Vector3 centre = stiffness.elementCentre(element);
        return centres.stream()
                .mapToDouble(other -> other.minus(centre).norm())
                .min()
                .orElseThrow();
    }

    private record Candidate(int element, double distance) {}
}
