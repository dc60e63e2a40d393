package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.Stress;
import ddr.contact.api.model.StressField;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** States that both schemes must reproduce exactly. */
class ExactStatesTest {
    @ParameterizedTest
    @CsvSource({"DDR,false", "DDR,true", "BUBBLE,false", "BUBBLE,true"})
    void uniformCompressionCrossesAClosedFracture(Scheme scheme, boolean tetrahedra) {
        Mesh mesh = Models.crossed().tetrahedra(tetrahedra).build();
        double pressure = 3e6;
        Solution solution = scheme.solve(Problem.on(mesh)
                .material(Models.rock().build())
                .fracture(Models.fault(mesh, FrictionLaw.tresca(1e5)))
                .boundary(Models.rollers(mesh, "left", "right", "front", "bottom"))
                .boundary(Boundary.on(mesh.surface("top"))
                        .pressure(ScalarField.constant(pressure))
                        .build()));

        double nu = Models.POISSON;
        double strain = pressure / Models.YOUNG;
        Step step = solution.lastStep();
        for (int vertex = 0; vertex < solution.split().vertexCount(); vertex++) {
            Vector3 at = mesh.vertex(solution.split().originalVertex(vertex));
            Models.assertNear(
                    new Vector3(0, nu * (1 + nu) * strain * at.y(), -(1 - nu * nu) * strain * at.z()),
                    step.displacement(vertex),
                    1e-8 * strain);
        }
        step.faces()
                .forEach(face -> assertEquals(
                        pressure * (Math.abs(face.normal().z()) > 0.5 ? 1 : nu),
                        face.normalTraction(),
                        1e-7 * pressure));
        assertEquals(-pressure, step.stress(7).zz(), 1e-7 * pressure);
        assertEquals(-nu * pressure, step.stress(7).xx(), 1e-7 * pressure);
        Models.assertNear(new Vector3(0, 0, pressure), step.reactions().get("bottom"), 1e-7 * pressure);
        Models.assertNear(new Vector3(nu * pressure, 0, 0), step.reactions().get("left"), 1e-7 * pressure);
    }

    @ParameterizedTest
    @CsvSource({"DDR,false", "DDR,true", "BUBBLE,false", "BUBBLE,true"})
    void gravityBalancedByInitialStressMovesNothing(Scheme scheme, boolean tetrahedra) {
        Mesh mesh = Models.crossed().tetrahedra(tetrahedra).build();
        double weight = 2500 * 9.81;
        StressField lithostatic =
                (x, y, z, t) -> new Stress(0.7 * weight * (z - 1), 0.6 * weight * (z - 1), weight * (z - 1), 0, 0, 0);
        Solution solution = scheme.solve(Problem.on(mesh)
                .gravity(new Vector3(0, 0, -9.81))
                .material(Models.rock().density(2500).initialStress(lithostatic).build())
                .fracture(Models.fault(mesh, FrictionLaw.coulomb(0.6, 0)))
                .boundary(Models.rollers(mesh, "left", "right", "front", "back", "bottom")));

        assertEquals(0, Models.largestDisplacement(solution), 1e-9 * weight / Models.YOUNG);
        Models.assertNear(
                new Vector3(0, 0, weight), solution.lastStep().reactions().get("bottom"), 1e-8 * weight);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void depletionCompactsAConfinedLayer(Scheme scheme) {
        Mesh mesh = Models.halved(2).build();
        Material rock = Models.rock()
                .biot(0.8)
                .porePressureChange(ScalarField.constant(-5e6))
                .build();
        Solution solution = scheme.solve(Problem.on(mesh)
                .material(rock)
                .boundary(Models.rollers(mesh, "left", "right", "front", "back", "bottom")));

        double compaction = 0.8 * 5e6 / (rock.lame() + 2 * rock.shear());
        assertEquals(compaction, Models.largestDisplacement(solution), 1e-8 * compaction);
        assertEquals(0, solution.lastStep().stress(0).zz(), 1e-2);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void fluidPressureSqueezesTwoMaterialsInSeries(Scheme scheme) {
        Mesh mesh = Models.halved(2).build();
        Solution solution = scheme.solve(Problem.on(mesh)
                .material(Material.youngPoisson(1e9, 0).on(mesh.volume("lower")).build())
                .material(Material.youngPoisson(4e9, 0).on(mesh.volume("upper")).build())
                .fracture(Fracture.on(mesh.surface("fault"))
                        .fluidPressure(ScalarField.constant(1e6))
                        .build())
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Models.moved(mesh, "top", 0, 0, 0)));

        assertEquals(0.5 * (1e6 / 1e9 + 1e6 / 4e9), Models.fault(solution).opening(), 1e-12);
        assertEquals(1, Models.fault(solution).openFraction());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void eachSideOfAFractureTakesItsOwnBoundaryValue(Scheme scheme) {
        Mesh mesh = Models.halved(2).tetrahedra(true).build();
        Solution solution = scheme.solve(Problem.on(mesh)
                .material(Models.rock().build())
                .fracture(Models.fault(mesh, FrictionLaw.frictionless()))
                .boundary(Boundary.on(mesh.surface("left"))
                        .displacement((x, y, z, t) -> new Vector3(0, z > 0.5 ? 2e-3 : 0, z > 0.5 ? 1e-3 : 0))
                        .build()));

        assertEquals(1e-3, Models.fault(solution).opening(), 1e-11);
        assertEquals(2e-3, Models.fault(solution).slip(), 1e-11);
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void noLoadMovesNothingAndSlipsNowhere(Scheme scheme) {
        Solution solution =
                scheme.solve(Models.stressed(Models.crossed().build(), Stress.ZERO, FrictionLaw.coulomb(0.6, 0)));

        assertEquals(0, Models.largestDisplacement(solution));
        assertEquals(0, solution.lastStep().newtonIterations());
        assertTrue(solution.firstSlip("fault").isEmpty());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aRigidTranslationConvergesThoughItHasNoForces(Scheme scheme) {
        Mesh mesh = Models.crossed().build();
        Solution solution = scheme.solver()
                .solve(Problem.on(mesh)
                        .material(Models.rock().build())
                        .fracture(Models.fault(mesh, FrictionLaw.coulomb(0.6, 0)))
                        .boundary(Models.moved(mesh, "bottom", 1, 2, 3))
                        .build());

        Models.assertNear(
                new Vector3(1, 2, 3),
                solution.lastStep().displacement(solution.split().vertexCount() - 1),
                1e-10);
        assertEquals(0, Models.fault(solution).slipFraction());
    }
}
