package ddr.contact.impl.scheme.ddr;

import ddr.contact.impl.polytope.AffineFrame;

/** The potentials at a vertex and on an edge, which are the same for all. An edge's nodes are its two ends and its mean. */
record EdgeOperators(Reconstruction vertex, Reconstruction edge) {
    static EdgeOperators build() {
        Reconstruction vertex = Reconstruction.atVertex();
        Reconstruction edge = new Reconstruction(1);
        double[] ends = {0, 0, 0, 1, 0, 0};
        AffineFrame line = new AffineFrame(1);
        line.span(ends, 0, 1);
        AffineFrame point = new AffineFrame(0);
        Trace trace = new Trace();
        edge.start(3);
        for (int end = 0; end < 2; end++) {
            point.moveTo(ends, end);
            trace.place(vertex, point, line);
            trace.nodes()[0] = end;
            edge.addFacet(trace, new double[] {2 * end - 1});
        }
        edge.finish();
        return new EdgeOperators(vertex, edge);
    }
}
