package ddr.contact.impl.polytope.contract;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.polytope.Polyhedron;
import ddr.contact.impl.polytope.Quadrature;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Means over the parts of one cell, exact up to degree 6. */
public final class Integrals {
    private final Quadrature quadrature = new Quadrature(6);
    private final Polyhedron polyhedron;

    public Integrals(Mesh mesh, int cell) {
        polyhedron = new Polyhedron(mesh);
        polyhedron.load(cell);
    }

    /** Wraps a scalar function as the first component of a vector one. */
    public static UnaryOperator<Vector3> scalar(ToDoubleFunction<Vector3> function) {
        return point -> new Vector3(function.applyAsDouble(point), 0, 0);
    }

    public Vector3 cellMean(UnaryOperator<Vector3> function) {
        quadrature.cover(polyhedron);
        return sum(function).times(1 / polyhedron.measure());
    }

    public Vector3 faceMean(int face, UnaryOperator<Vector3> function) {
        quadrature.cover(polyhedron.face(polyhedron.placeOf(face)));
        return sum(function).times(1 / polyhedron.face(polyhedron.placeOf(face)).measure());
    }

    public Vector3 edgeMean(int edge, UnaryOperator<Vector3> function) {
        Mesh mesh = polyhedron.mesh();
        int place = 0;
        while (mesh.faceEdges().indexOf(polyhedron.face(place).index(), edge) < 0) {
            place++;
        }
        quadrature.coverEdge(
                polyhedron.face(place),
                mesh.faceEdges().indexOf(polyhedron.face(place).index(), edge));
        return sum(function);
    }

    private Vector3 sum(UnaryOperator<Vector3> function) {
        Vector3 sum = Vector3.ZERO;
        for (int q = 0; q < quadrature.size(); q++) {
            Vector3 point =
                    new Vector3(quadrature.position(q, 0), quadrature.position(q, 1), quadrature.position(q, 2));
            sum = sum.plus(function.apply(point).times(quadrature.weight(q)));
        }
        return sum;
    }
}
