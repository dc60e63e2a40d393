package ddr.contact.example.plugins;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.model.VectorField;
import java.util.Arrays;

/** The matrix and the loads of one tetrahedron. Loads are taken at barycentres, which is enough at first order. */
final class TetraKernel implements CellKernel {
    private static final int CORNERS = 4;

    private final SplitMesh split;
    private final Mesh mesh;
    private final TetraSpace space;
    private int cell;
    /** The mean gradient of each node's shape function. */
    private Vector3[] gradients = new Vector3[0];

    TetraKernel(SplitMesh split, TetraSpace space) {
        this.split = split;
        this.space = space;
        mesh = split.mesh();
    }

    @Override
    public void select(int selected) {
        cell = selected;
        gradients = new Vector3[space.cellNodes().size(cell)];
        Arrays.fill(gradients, Vector3.ZERO);
        for (int k = 0; k < CORNERS; k++) {
            int face = mesh.cellFaces().get(cell, k);
            double outward = mesh.faceCell(face, 0) == cell ? 1 : -1;
            Vector3 flux = mesh.faceNormal(face).times(outward * mesh.faceArea(face) / mesh.cellVolume(cell));
            double[] means = faceMeans(face);
            Arrays.setAll(gradients, i -> gradients[i].plus(flux.times(means[i])));
        }
    }

    @Override
    public void stiffness(double shear, double lame, double[] matrix) {
        int size = 3 * gradients.length;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                Vector3 g = gradients[i / 3];
                Vector3 h = gradients[j / 3];
                double energy = lame * g.get(i % 3) * h.get(j % 3)
                        + shear * (g.get(j % 3) * h.get(i % 3) + (i % 3 == j % 3 ? g.dot(h) : 0));
                matrix[i * size + j] = mesh.cellVolume(cell) * energy;
            }
        }
        for (int i = 3 * CORNERS; i < size; i++) {
            for (int j = 3 * CORNERS + i % 3; j < size; j += 3) {
                matrix[i * size + j] += (2 * shear + lame) * mesh.cellDiameter(cell) * stabilisation(i / 3, j / 3);
            }
        }
    }

    /** The mean gradient does not tell a bubble from the vertices, so what it misses at the face and the corners is penalised. */
    private double stabilisation(int bubble, int other) {
        double sum = bubble == other ? 1 : 0;
        for (int k = 0; k < CORNERS; k++) {
            Vector3 offset = mesh.vertex(mesh.cellVertices().get(cell, k)).minus(mesh.cellCentre(cell));
            sum += gradients[bubble].dot(offset) * gradients[other].dot(offset);
        }
        return sum;
    }

    @Override
    public void addBodyForce(VectorField force, double time, LoadRule rule, double[] load) {
        Vector3 at = mesh.cellCentre(cell);
        Vector3 density = force.at(at.x(), at.y(), at.z(), time);
        for (int i = 0; i < CORNERS; i++) {
            add(load, i, density.times(mesh.cellVolume(cell) / CORNERS));
        }
    }

    @Override
    public void addStress(StressField stress, double time, double[] load) {
        Vector3 at = mesh.cellCentre(cell);
        Stress mean = stress.at(at.x(), at.y(), at.z(), time);
        for (int i = 0; i < gradients.length; i++) {
            add(load, i, mean.times(gradients[i]).times(-mesh.cellVolume(cell)));
        }
    }

    @Override
    public void addTraction(int face, VectorField traction, double time, double[] load) {
        Vector3 at = mesh.faceCentre(face);
        Vector3 force = traction.at(at.x(), at.y(), at.z(), time).times(mesh.faceArea(face));
        double[] means = faceMeans(face);
        for (int i = 0; i < means.length; i++) {
            add(load, i, force.times(means[i]));
        }
    }

    @Override
    public void boundaryValues(int face, ScalarField field, double time, double[] values) {
        for (int k = 0; k < 3; k++) {
            Vector3 at = mesh.vertex(mesh.faceVertices().get(face, k));
            values[k] = field.at(at.x(), at.y(), at.z(), time);
        }
    }

    @Override
    public void meanGradient(double[] displacement, double[] gradient) {
        Arrays.fill(gradient, 0, 9, 0);
        for (int i = 0; i < 3 * gradients.length; i++) {
            add(gradient, i % 3, gradients[i / 3].times(displacement[i]));
        }
    }

    @Override
    public void reconstruct(double[] displacement, double[] coefficients) {
        double[] means = new double[gradients.length];
        Arrays.fill(means, 0, CORNERS, 1.0 / CORNERS);
        writeAffine(means, displacement, coefficients);
    }

    @Override
    public void trace(int face, double[] displacement, double[] coefficients) {
        writeAffine(faceMeans(face), displacement, coefficients);
    }

    private void writeAffine(double[] means, double[] displacement, double[] coefficients) {
        Arrays.fill(coefficients, 0, PiecewisePolynomial.pieceSize(1), 0);
        for (int i = 0; i < gradients.length; i++) {
            Vector3 value = Vector3.of(displacement, 3 * i);
            add(coefficients, 0, value.times(means[i]));
            for (int axis = 0; axis < 3; axis++) {
                add(coefficients, 1 + axis, value.times(gradients[i].get(axis)));
            }
        }
    }

    /** Returns the mean of each node's shape function over one of the cell's faces. */
    private double[] faceMeans(int face) {
        double[] means = new double[gradients.length];
        for (int node : space.corners(cell, face)) {
            means[space.cellNodes().indexOf(cell, node)] = 1.0 / 3;
        }
        int fracture = split.fractureIndex(face);
        if (fracture >= 0 && split.plusCell(fracture) == cell) {
            means[space.cellNodes().indexOf(cell, split.vertexCount() + fracture)] = 1;
        }
        return means;
    }

    private static void add(double[] triples, int index, Vector3 value) {
        for (int axis = 0; axis < 3; axis++) {
            triples[3 * index + axis] += value.get(axis);
        }
    }
}
