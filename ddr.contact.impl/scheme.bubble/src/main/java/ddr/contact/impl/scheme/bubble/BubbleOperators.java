package ddr.contact.impl.scheme.bubble;

import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.impl.polytope.Polygon;
import ddr.contact.impl.polytope.Polyhedron;
import ddr.contact.impl.polytope.Triples;
import java.util.Arrays;

/** The scalar operators of one cell: the means on its faces and in it, the constant gradient, and the stabilisation. */
final class BubbleOperators {
    private final SplitMesh split;
    private final double[] offset = new double[3];
    private int built = -1;
    private int nodeCount;
    private double[] weights = new double[0];
    private double[] faceMeans = new double[0];
    private double[] cellMean = new double[0];
    private double[] gradients = new double[0];
    private double[] stabilisation = new double[0];

    BubbleOperators(SplitMesh split) {
        this.split = split;
    }

    void build(Polyhedron cell) {
        if (built == cell.index()) {
            return;
        }
        built = cell.index();
        makeRoom(cell);
        cell.centreWeights(cellMean);
        int bubble = cell.vertexCount();
        for (int place = 0; place < cell.faceCount(); place++) {
            Polygon face = cell.face(place);
            face.centreWeights(weights);
            for (int k = 0; k < face.vertexCount(); k++) {
                addToFace(cell, place, face.corner(k), weights[k]);
            }
            if (BubbleSpace.hasBubble(split, built, face.index())) {
                addToFace(cell, place, bubble++, 1);
            }
        }
    }

    int nodeCount() {
        return nodeCount;
    }

    /** Returns a node's weight in the mean on a face, bubble included. */
    double faceMean(int place, int node) {
        return faceMeans[place * nodeCount + node];
    }

    /** Returns a node's weight in the mean on the cell. */
    double cellMean(int node) {
        return cellMean[node];
    }

    /** Returns the gradient of each node's basis function, as triples. */
    double[] gradients() {
        return gradients;
    }

    /** Returns the lower triangle of a weight times the squares of the bubbles and of the vertices' distances from the reconstruction. */
    double[] stabilisation(Polyhedron cell, double weight) {
        stabilisation = Triples.atLeast(stabilisation, nodeCount * nodeCount);
        Arrays.fill(stabilisation, 0, nodeCount * nodeCount, 0);
        // The reconstruction interpolates the vertices of a tetrahedron, unless a bubble tilts it.
        for (int vertex = 0; nodeCount > 4 && vertex < cell.vertexCount(); vertex++) {
            Triples.subtract(cell.points(), vertex, cell.centre(), 0, offset, 0);
            for (int node = 0; node < nodeCount; node++) {
                weights[node] = cellMean[node] + Triples.dot(gradients, node, offset, 0);
            }
            weights[vertex] -= 1;
            addSquare(weight);
        }
        for (int bubble = cell.vertexCount(); bubble < nodeCount; bubble++) {
            stabilisation[bubble * nodeCount + bubble] += weight;
        }
        return stabilisation;
    }

    private void addSquare(double weight) {
        for (int i = 0; i < nodeCount; i++) {
            double factor = weight * weights[i];
            for (int j = 0; j <= i; j++) {
                stabilisation[i * nodeCount + j] += factor * weights[j];
            }
        }
    }

    private void addToFace(Polyhedron cell, int place, int node, double weight) {
        faceMeans[place * nodeCount + node] = weight;
        Triples.add(weight / cell.measure(), cell.face(place).areaVector(), 0, gradients, node);
    }

    private void makeRoom(Polyhedron cell) {
        nodeCount = cell.vertexCount();
        for (int place = 0; place < cell.faceCount(); place++) {
            nodeCount += BubbleSpace.hasBubble(split, built, cell.face(place).index()) ? 1 : 0;
        }
        weights = Triples.atLeast(weights, nodeCount);
        cellMean = zeros(cellMean, nodeCount);
        gradients = zeros(gradients, 3 * nodeCount);
        faceMeans = zeros(faceMeans, cell.faceCount() * nodeCount);
    }

    private static double[] zeros(double[] storage, int length) {
        double[] array = Triples.atLeast(storage, length);
        Arrays.fill(array, 0, length, 0);
        return array;
    }
}
