package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded network of rectangular fractures in a distorted box, with mixed laws and a load path that turns and reverses. */
final class RandomProblem {
    private static final double[] POISSON_RATIOS = {0, 0.2, 0.3, 0.45, 0.49, 0.4999};
    private static final double STRESS = 1e6;

    private final Random random;
    private final int size;

    /** Draws the further laws, so that a seed has the same mesh and loads with and without them. Null for none. */
    private final Random joints;

    private RandomProblem(long seed, boolean realJoints) {
        joints = realJoints ? new Random(new SplittableRandom(~seed).nextLong()) : null;
        random = new Random(new SplittableRandom(seed).nextLong());
        size = 3 + random.nextInt(3);
    }

    static Problem of(long seed) {
        return new RandomProblem(seed, false).build();
    }

    static Problem withRealJoints(long seed) {
        return new RandomProblem(seed, true).build();
    }

    private Problem build() {
        Mesh mesh = mesh();
        double poisson = POISSON_RATIOS[random.nextInt(POISSON_RATIOS.length)];
        int steps = 1 + random.nextInt(4);
        Problem.Builder problem = Problem.on(mesh)
                .times(IntStream.rangeClosed(1, steps).asDoubleStream().toArray())
                .gravity(new Vector3(0, 0, random.nextBoolean() ? -10 : 0))
                .material(Material.youngPoisson(1e9, poisson)
                        .on(mesh.volume("lower"))
                        .density(STRESS / 20)
                        .build())
                .material(Material.youngPoisson(Math.pow(10, random.nextDouble(8, 10)), poisson)
                        .on(mesh.volume("upper"))
                        .density(STRESS / 20)
                        .build())
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0));
        Boundary.Builder top = Boundary.on(mesh.surface("top"));
        problem.boundary(
                (random.nextInt(3) == 0 ? top.traction(path(STRESS / 3, STRESS)) : top.displacement(path(3e-3, 1e-3)))
                        .build());
        for (Group group : mesh.groups()) {
            if (group.name().startsWith("F")) {
                double pressure = random.nextInt(3) == 0 ? STRESS * random.nextDouble() : 0;
                problem.fracture(joint(Fracture.on(group), law(), steps)
                        .fluidPressure((x, y, z, t) -> pressure * Math.abs(Math.sin(t)))
                        .build());
            }
        }
        return problem.build();
    }

    private Mesh mesh() {
        Box box = new Box(size, size, size).tetrahedra(size < 5 && random.nextBoolean());
        for (int fracture = 1 + random.nextInt(5); fracture > 0; fracture--) {
            int axis = random.nextInt(3);
            double plane = (1 + random.nextInt(size - 1)) / (double) size;
            boolean through = random.nextInt(5) == 0;
            double[] low = random.ints(3, 0, size / 2 + 1)
                    .mapToDouble(k -> through ? 0 : k / (double) size)
                    .toArray();
            double[] high = random.ints(3, size / 2 + 1, size + 1)
                    .mapToDouble(k -> through ? 1 : k / (double) size)
                    .toArray();
            box.surface(
                    "F" + fracture,
                    at -> Box.near(at.get(axis), plane)
                            && IntStream.range(0, 3)
                                    .allMatch(other -> other == axis
                                            || (at.get(other) > low[other] && at.get(other) < high[other])));
        }
        double[] skew = random.doubles(3, -0.4, 0.4).toArray();
        double jitter = random.nextBoolean() ? 0.15 / size : 0;
        return box.mapped(at -> new Vector3(
                                at.x() + skew[0] * at.z(), at.y() + skew[1] * at.x(), at.z() + skew[2] * at.y())
                        .plus(Vector3.of(random.doubles(3, -1, 1).toArray(), 0).times(jitter)))
                .build();
    }

    private Fracture.Builder joint(Fracture.Builder fracture, FrictionLaw law, int steps) {
        fracture.law(law);
        double friction = law.at(0, 0, 0, 0).friction();
        if (joints == null) {
            return fracture;
        }
        maybe(fracture, 4, "gap", 5e-4);
        if (maybe(fracture, 2, "normal_stiffness", 3e10)) {
            maybe(fracture, 2, "max_closure", 1e-3);
        }
        if (friction > 0) {
            maybe(fracture, 2, "shear_stiffness", 1e10);
            if (maybe(fracture, 2, "dilation", Math.min(0.4, friction))) {
                maybe(fracture, 2, "max_dilation", 3e-4);
            }
            if (maybe(fracture, 3, "weakening_slip", 2e-2)) {
                fracture.property("residual_friction", 0.7 * friction);
            } else if (steps > 1 && maybe(fracture, 5, "rate_state.distance", 2e-2)) {
                fracture.property("rate_state.a", 0.01)
                        .property("rate_state.b", joints.nextDouble(0.02))
                        .property("rate_state.reference_rate", 1e-3);
            }
        }
        return fracture;
    }

    private boolean maybe(Fracture.Builder fracture, int oneIn, String key, double most) {
        boolean given = joints.nextInt(oneIn) == 0;
        if (given) {
            fracture.property(key, most * Math.pow(10, -joints.nextDouble(1.5)));
        }
        return given;
    }

    private FrictionLaw law() {
        return switch (random.nextInt(6)) {
            case 0 -> FrictionLaw.frictionless();
            case 1 -> FrictionLaw.tresca(STRESS * random.nextDouble());
            case 2 -> FrictionLaw.coulomb(random.nextDouble(), STRESS * random.nextDouble() / 2);
            case 3 -> FrictionLaw.coulomb(1 + random.nextInt(2), 0);
            default -> FrictionLaw.coulomb(random.nextDouble(), 0);
        };
    }

    /** A uniform vector that swings sideways and mostly pushes down. */
    private VectorField path(double sideways, double down) {
        double[] phase = random.doubles(3, 0, 2 * Math.PI).toArray();
        return (x, y, z, t) -> new Vector3(
                sideways * Math.sin(2 * t + phase[0]),
                sideways * Math.sin(t + phase[1]),
                -down * (0.8 + Math.sin(1.5 * t + phase[2])));
    }
}
