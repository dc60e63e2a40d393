package ddr.contact.impl.polytope;

import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import java.util.Arrays;

/**
 * The L&sup2; projection of a stress field on the linear functions of a cell. It looks at the field inside the cell only, so the
 * field may jump across faces.
 */
public final class LinearStress {
    private static final int DEGREE = 3;

    private final Quadrature quadrature = new Quadrature(DEGREE);
    private final Spread spread = new Spread();
    private final double[] centre = new double[3];
    private final double[] mean = new double[9];
    private final double[] slopes = new double[27];
    private final double[] tensor = new double[9];
    private final double[] offset = new double[3];

    LinearStress() {}

    /** Writes the change of the traction on an area vector over one step, steps[i], to result[0]. */
    public void tractionChange(double[] steps, int i, double[] areaVector, double[] result) {
        for (int entry = 0; entry < 9; entry++) {
            tensor[entry] = Triples.dot(slopes, entry, steps, i);
        }
        for (int row = 0; row < 3; row++) {
            result[row] = Triples.dot(tensor, row, areaVector, 0);
        }
    }

    /** Writes the integral over a face of the stress times the outward normal. */
    void force(Polygon face, double[] result) {
        Triples.subtract(face.centre, 0, centre, 0, offset, 0);
        tractionChange(offset, 0, face.areaVector(), result);
        for (int row = 0; row < 3; row++) {
            result[row] += Triples.dot(mean, row, face.areaVector(), 0);
        }
    }

    void project(StressField field, double time, Polyhedron cell) {
        Triples.scale(1, cell.centre, 0, centre, 0);
        Arrays.fill(slopes, 0);
        if (field.isUniform()) {
            write(field.at(cell.anchor()[0], cell.anchor()[1], cell.anchor()[2], time), mean);
            return;
        }
        Arrays.fill(mean, 0);
        spread.start(cell.frame());
        quadrature.cover(cell);
        for (int q = 0; q < quadrature.size(); q++) {
            write(
                    field.at(quadrature.position(q, 0), quadrature.position(q, 1), quadrature.position(q, 2), time),
                    tensor);
            Triples.subtract(quadrature.points(), q, centre, 0, offset, 0);
            addSample(quadrature.weight(q) / cell.measure);
        }
        spread.invert();
        for (int entry = 0; entry < 9; entry++) {
            Triples.scale(1, spread.solve(slopes, entry), 0, slopes, entry);
        }
    }

    private void addSample(double weight) {
        spread.add(weight, offset);
        for (int entry = 0; entry < 9; entry++) {
            mean[entry] += weight * tensor[entry];
            Triples.add(weight * tensor[entry], offset, 0, slopes, entry);
        }
    }

    private static void write(Stress stress, double[] rows) {
        Triples.set(stress.xx(), stress.xy(), stress.xz(), rows, 0);
        Triples.set(stress.xy(), stress.yy(), stress.yz(), rows, 1);
        Triples.set(stress.xz(), stress.yz(), stress.zz(), rows, 2);
    }

    Stress mean() {
        return new Stress(mean[0], mean[4], mean[8], mean[1], mean[2], mean[5]);
    }
}
