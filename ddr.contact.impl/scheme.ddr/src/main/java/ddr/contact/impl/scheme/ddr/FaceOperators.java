package ddr.contact.impl.scheme.ddr;

import ddr.contact.impl.polytope.AffineFrame;
import ddr.contact.impl.polytope.Polygon;
import ddr.contact.impl.polytope.Polyhedron;

/** Builds the potential on a face from those on its edges. A face's nodes are its vertices, its edges and its mean. */
final class FaceOperators {
    private final Reconstruction edge;
    private final Reconstruction face = new Reconstruction(2);
    private final Reconstruction triangle = new Reconstruction(2);
    private final AffineFrame line = new AffineFrame(1);
    private final Trace trace = new Trace();
    private final double[] flux = new double[2];

    /** Prepares for any face; all triangles are alike in their frames, so a well-shaped one stands for them. */
    FaceOperators(EdgeOperators edges, Polygon referenceTriangle) {
        edge = edges.edge();
        build(referenceTriangle, triangle);
    }

    /** Returns the cell's node for node k of the face at this place. */
    static int cellNode(Polyhedron cell, int place, int k) {
        Polygon face = cell.face(place);
        int corners = face.vertexCount();
        if (k < corners) {
            return face.corner(k);
        }
        return k < 2 * corners ? cell.vertexCount() + cell.edgeOf(face, k - corners) : meanNode(cell, place);
    }

    /** Returns the cell's node for the mean on the face at this place. */
    static int meanNode(Polyhedron cell, int place) {
        return cell.vertexCount() + cell.edgeCount() + place;
    }

    /** Returns the operators of a face, which hold until the next call. */
    Reconstruction of(Polygon polygon) {
        if (polygon.isSimplex()) {
            return triangle;
        }
        build(polygon, face);
        return face;
    }

    private void build(Polygon polygon, Reconstruction result) {
        int corners = polygon.vertexCount();
        result.start(2 * corners + 1);
        for (int k = 0; k < corners; k++) {
            int next = (k + 1) % corners;
            line.span(polygon.points(), k, next);
            trace.place(edge, line, polygon.frame());
            trace.nodes()[0] = k;
            trace.nodes()[1] = next;
            trace.nodes()[2] = corners + k;
            flux[0] = trace.placement()[4];
            flux[1] = -trace.placement()[3];
            result.addFacet(trace, flux);
        }
        result.finish();
    }
}
