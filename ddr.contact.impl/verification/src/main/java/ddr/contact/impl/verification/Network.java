package ddr.contact.impl.verification;

import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** One solve of section 6.4: four fractures in a unit cube that is compressed and sheared from the top. */
public record Network(
        String scheme,
        String mesh,
        int cells,
        long unknowns,
        int newtonIterations,
        double residual,
        Map<Mean, Double> means) {
    /** The relative residual at which the paper stops. */
    public static final double TOLERANCE = 1e-12;

    /** Returns the problem on a mesh with the surfaces F1 to F4, top and bottom. */
    public static Problem problem(Mesh mesh) {
        Group[] fractures = Stream.of("F1", "F2", "F3", "F4").map(mesh::surface).toArray(Group[]::new);
        return Problem.on(mesh)
                .material(Material.youngPoisson(4e9, 0.2).build())
                .fracture(Fracture.on(fractures).law(FrictionLaw.tresca(4e6)).build())
                .boundary(Boundary.on(mesh.surface("bottom"))
                        .displacement(VectorField.constant(0, 0, 0))
                        .build())
                .boundary(Boundary.on(mesh.surface("top"))
                        .displacement(VectorField.constant(0.0015, -0.0015, -0.002))
                        .build())
                .build();
    }

    /** Solves a {@link #problem}. */
    public static Network solve(
            String mesh, Problem problem, ContactSolver solver, SolveOptions options, Monitor monitor) {
        Solution solution = solver.solve(problem, options, monitor);
        Step step = solution.lastStep();
        Map<Mean, Double> means = new EnumMap<>(Mean.class);
        for (Mean mean : Mean.values()) {
            var fracture = Objects.requireNonNull(step.fractures().get(mean.fracture));
            means.put(mean, mean == Mean.F1_OPENING ? fracture.opening() : fracture.normalTraction());
        }
        return new Network(
                solver.scheme(),
                mesh,
                problem.mesh().cellCount(),
                solution.unknowns(),
                step.newtonIterations(),
                step.residual(),
                means);
    }

    /** Returns one mean. */
    public double mean(Mean mean) {
        return means.getOrDefault(mean, Double.NaN);
    }

    /** Returns by what share of the paper's value a mean exceeds it. */
    public double difference(Mean mean) {
        return mean(mean) / mean.paper - 1;
    }

    /** The five means that the paper plots, with its values on the finest mesh of those plots: 815 547 unknowns. */
    public enum Mean {
        F1_OPENING("F1", 1.718849592655e-05),
        F1_NORMAL_TRACTION("F1", 4.363108041182e+04),
        F2_NORMAL_TRACTION("F2", 1.879480345469e+06),
        F3_NORMAL_TRACTION("F3", 9.015177327698e+06),
        F4_NORMAL_TRACTION("F4", 1.155000971570e+07);

        private final String fracture;
        private final double paper;

        Mean(String fracture, double paper) {
            this.fracture = fracture;
            this.paper = paper;
        }

        /** Returns its name in results. */
        public String key() {
            return fracture + name().substring(fracture.length()).toLowerCase(Locale.ROOT);
        }

        /** Returns the paper's value. */
        public double paper() {
            return paper;
        }
    }
}
