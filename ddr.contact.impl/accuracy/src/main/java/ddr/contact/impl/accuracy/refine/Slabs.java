package ddr.contact.impl.accuracy.refine;

import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.PiecewisePolynomial;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.solver.Step;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the axis along which a model is one cell thick and nothing varies. Cuts across it would be wasted. */
public final class Slabs {
    /** The share of the squared gradient along the axis that the scheme itself may cause. */
    private static final double NO_VARIATION = 1e-3;

    private Slabs() {}

    /** Takes a step with its reconstruction. */
    public static OptionalInt axis(Mesh mesh, Step step) {
        if (mesh.thickness().isPresent()) {
            return OptionalInt.of(2);
        }
        return IntStream.range(0, 3)
                .filter(axis -> isConstantAlong(mesh, step.displacementField().orElseThrow(), axis))
                .findFirst();
    }

    private static boolean isConstantAlong(Mesh mesh, PiecewisePolynomial field, int axis) {
        DoubleSummaryStatistics extent = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex -> mesh.vertex(vertex).get(axis))
                .summaryStatistics();
        double thickness = extent.getMax() - extent.getMin();
        double middle = extent.getMin() + thickness / 2;
        boolean extruded = IntStream.range(0, mesh.vertexCount())
                        .allMatch(vertex -> Math.abs(mesh.vertex(vertex).get(axis) - middle) > (0.5 - 1e-9) * thickness)
                && IntStream.range(0, mesh.faceCount())
                        .mapToDouble(face -> Math.abs(mesh.faceNormal(face).get(axis)))
                        .allMatch(part -> part < 1e-9 || part > 1 - 1e-9);
        double[] squares = new double[3];
        for (int cell = 0; extruded && cell < mesh.cellCount(); cell++) {
            for (int along = 0; along < 3; along++) {
                squares[along] += mesh.cellVolume(cell)
                        * Math.pow(
                                field.derivative(cell, Vector3.unit(axis).times(thickness / 4), along)
                                        .norm(),
                                2);
            }
        }
        return extruded
                && squares[axis] <= NO_VARIATION * Arrays.stream(squares).sum();
    }
}
