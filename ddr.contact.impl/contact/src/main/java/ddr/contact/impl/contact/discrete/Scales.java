package ddr.contact.impl.contact.discrete;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.util.Arrays;

/** Measures nodal forces as stresses, so that the small cells of a graded mesh count as much as the large ones. */
public final class Scales {
    /** A sliver counts as this thick for its size. Its forces over its true section would drown those of the whole model. */
    private static final double THINNEST = 1e-2;

    private final double[] inverseAreas;

    public Scales(DiscreteModel model) {
        IndexLists nodes = model.space().cellNodes();
        inverseAreas = new double[model.space().nodeCount()];
        double[] largest = new double[inverseAreas.length];
        for (int cell = 0; cell < nodes.count(); cell++) {
            double area = crossSection(model.mesh(), cell);
            for (int k = 0; k < nodes.size(cell); k++) {
                largest[nodes.get(cell, k)] = Math.max(largest[nodes.get(cell, k)], area);
            }
        }
        Arrays.setAll(inverseAreas, node -> 1 / largest[node]);
    }

    private Scales(double[] inverseAreas) {
        this.inverseAreas = inverseAreas;
    }

    /** The scales of some nodes, numbered as listed. */
    public Scales of(int[] nodes) {
        return new Scales(
                Arrays.stream(nodes).mapToDouble(node -> inverseAreas[node]).toArray());
    }

    public static double crossSection(Mesh mesh, int cell) {
        double diameter = mesh.cellDiameter(cell);
        return Math.max(mesh.cellVolume(cell) / diameter, THINNEST * diameter * diameter);
    }

    public double squared(int node, Vector3 force) {
        return force.dot(force) * inverseAreas[node] * inverseAreas[node];
    }

    public double squared(double[] forces) {
        double sum = 0;
        for (int node = 0; node < inverseAreas.length; node++) {
            double x = forces[3 * node];
            double y = forces[3 * node + 1];
            double z = forces[3 * node + 2];
            sum += (x * x + y * y + z * z) * inverseAreas[node] * inverseAreas[node];
        }
        return sum;
    }
}
