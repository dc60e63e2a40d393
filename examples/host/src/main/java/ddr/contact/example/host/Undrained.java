package ddr.contact.example.host;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Pressures;
import ddr.contact.api.solver.Simulation;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;

/** Couples a pressure of the host's own: fluid that cannot escape from the column, and so resists a change of its volume. */
final class Undrained {
    private static final double BIOT_MODULUS = 1e9;

    private Undrained() {}

    /** Shortens the column by 1.2 mm in two steps. The fluid then has 1 MPa, and the joint carries 12 MPa more. */
    static Step press(ContactSolver solver) {
        Problem problem = problem();
        double[] pressures = new double[problem.mesh().cellCount()];
        try (Simulation simulation = solver.open(problem, SolveOptions.DEFAULT, Monitor.NONE)) {
            for (double time : problem.times()) {
                double change;
                do {
                    double inJoint = (pressures[0] + pressures[1]) / 2;
                    simulation.attempt(time, Pressures.NONE.withCells(pressures).withFaces(new double[] {inJoint}));
                    change = update(pressures, simulation.volumeStrains());
                } while (change > 0.1);
                simulation.commit();
            }
            return simulation.step();
        }
    }

    private static double update(double[] pressures, double[] strains) {
        double change = 0;
        for (int cell = 0; cell < pressures.length; cell++) {
            change = Math.max(change, Math.abs(pressures[cell] + BIOT_MODULUS * strains[cell]));
            pressures[cell] = -BIOT_MODULUS * strains[cell];
        }
        return change;
    }

    private static Problem problem() {
        Mesh mesh = Column.mesh();
        return Problem.on(mesh)
                .material(Material.youngPoisson(10e9, 0).build())
                .fracture(Fracture.on(mesh.surface("joint"))
                        .property("friction", 0.6)
                        .build())
                .boundary(Boundary.on(mesh.surface("bottom"))
                        .displacement((x, y, z, t) -> new Vector3(1e-4 * t * x, 1e-4 * t * y, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement((x, y, z, t) -> new Vector3(1e-4 * t * x, 1e-4 * t * y, -1.2e-3 * t))
                        .build())
                .times(0.5, 1)
                .build();
    }
}
