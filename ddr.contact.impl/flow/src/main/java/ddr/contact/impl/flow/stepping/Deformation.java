package ddr.contact.impl.flow.stepping;

import ddr.contact.api.solver.FaceResult;
import java.util.List;

/**
 * What contact has made of some pressures.
 *
 * @param loads the change of pressure in each volume, as contact saw it
 * @param strains the volume strain of each cell; empty if the flow has no use for them
 * @param faces empty if the flow has no use for them
 */
record Deformation(double[] loads, double[] strains, List<FaceResult> faces) {
    /** For one-way coupling. */
    static Deformation none(double[] loads) {
        return new Deformation(loads, new double[0], List.of());
    }

    double strain(int cell) {
        return strains.length == 0 ? 0 : strains[cell];
    }

    double opening(int fractureFace) {
        return faces.isEmpty() ? 0 : faces.get(fractureFace).opening();
    }
}
