package ddr.contact.impl.accuracy;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.FractureSummary;
import ddr.contact.api.solver.Solution;
import ddr.contact.impl.casefile.TomlCaseReader;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import ddr.contact.mesh.gmsh.GmshReader;
import java.nio.file.Path;
import java.util.List;

/** The examples, and the tutorial's fault under other loads. */
final class Examples {
    static final ContactSolver SOLVER =
            new NewtonContactSolver(new DdrScheme(), new MultilevelSolver(), StandardLaws.all());
    static final Stress IN_SITU = new Stress(-50e6, -60e6, -75e6, 0, 0, 0);

    private Examples() {}

    static Problem example(String name) {
        return new TomlCaseReader(new FileMeshLoader(List.of(new GmshReader())), StandardLaws.all(), List.of())
                .read(Path.of("../../examples", name, "case.toml"), CaseOptions.NONE, Monitor.NONE)
                .problem();
    }

    /** In rock with no lateral contraction a round patch slips, and has a closed form. */
    static Problem fault(Stress initial, double friction, ScalarField pressure, double... times) {
        Problem tutorial = example("fault-reactivation");
        Problem.Builder problem = Problem.on(tutorial.mesh())
                .material(Material.youngPoisson(25e9, 0)
                        .initialStress(StressField.constant(initial))
                        .build())
                .fracture(Fracture.on(tutorial.mesh().surface("fault"))
                        .property("friction", friction)
                        .fluidPressure(pressure)
                        .build())
                .times(times);
        tutorial.boundaries().forEach(problem::boundary);
        return problem.build();
    }

    static double jump(Solution solution) {
        FractureSummary fracture =
                solution.lastStep().fractures().values().iterator().next();
        return Math.max(fracture.slip(), fracture.opening());
    }
}
