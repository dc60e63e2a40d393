package ddr.contact.impl.polytope.contract;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.CellKernel;
import ddr.contact.api.discretisation.DiscreteSpace;
import ddr.contact.api.discretisation.Discretisation;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.SplitMesh;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** One cell under a scheme. Every array that the kernel writes starts as NaN, since callers reuse theirs. */
public record Element(int order, Mesh mesh, DiscreteSpace space, CellKernel kernel, int cell) {
    /** Takes the first cell of a mesh with no fractures. */
    public static Element of(Discretisation scheme, Mesh mesh) {
        DiscreteSpace space = scheme.discretise(new SplitMesh(mesh, face -> false));
        return new Element(scheme.order(), mesh, space, space.newKernel(), 0);
    }

    public Element {
        kernel.select(cell);
    }

    public int size() {
        return 3 * (space.cellNodes().size(cell) + space.interiorNodeCount());
    }

    public int[] faces() {
        return IntStream.range(0, mesh.cellFaces().size(cell))
                .map(k -> mesh.cellFaces().get(cell, k))
                .toArray();
    }

    public Vector3 outwardNormal(int face) {
        return mesh.faceNormal(face).times(mesh.faceCell(face, 0) == cell ? 1 : -1);
    }

    public Integrals integrals() {
        return new Integrals(mesh, cell);
    }

    public RealMatrix stiffness(double shear, double lame) {
        double[] entries = written(size() * size(), matrix -> kernel.stiffness(shear, lame, matrix));
        double[][] rows = new double[size()][];
        Arrays.setAll(rows, row -> Arrays.copyOfRange(entries, row * size(), (row + 1) * size()));
        return new Array2DRowRealMatrix(rows, false);
    }

    public double[] load(Consumer<double[]> adder) {
        double[] load = new double[size()];
        adder.accept(load);
        return load;
    }

    public UnaryOperator<Vector3> reconstruction(double[] displacement) {
        return polynomial(mesh.cellCentre(cell), coefficients -> kernel.reconstruct(displacement, coefficients));
    }

    public UnaryOperator<Vector3> trace(int face, double[] displacement) {
        return polynomial(mesh.faceCentre(face), coefficients -> kernel.trace(face, displacement, coefficients));
    }

    public static double[] written(int length, Consumer<double[]> writer) {
        double[] array = new double[length];
        Arrays.fill(array, Double.NaN);
        writer.accept(array);
        return array;
    }

    private UnaryOperator<Vector3> polynomial(Vector3 centre, Consumer<double[]> writer) {
        var polynomial = new PiecewisePolynomial(order, written(PiecewisePolynomial.pieceSize(order), writer));
        return point -> polynomial.value(0, point.minus(centre));
    }
}
