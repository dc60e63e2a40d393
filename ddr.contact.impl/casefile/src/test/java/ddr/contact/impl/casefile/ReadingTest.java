package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.CancelledException;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.ScalarField;
import ddr.contact.api.model.ShearStrength;
import ddr.contact.api.model.Stress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest extends CaseTesting {
    static final String EVERY_KEY = """
            format = 1
            mesh = "model.msh"
            group_array = "zones"
            scheme = "bubble"
            gravity = [0, 0, -9.81]
            times = [0, 0.5, "2 * half"]
            [parameters]
            half = 0.5
            [[material]]
            on = "floor"
            young = 5e9
            poisson = 0.25
            density = 2500
            body_force = [1, 2, "3 * z"]
            initial_stress = { xx = 1, yy = 2, zz = "3 * z", xy = 4, xz = 5, yz = 6 }
            biot = 0.9
            pore_pressure_change = "-25e6 * t"
            [[material]]
            on = 2
            shear = 3e9
            lame = 1e9
            density = 2000
            [[fracture]]
            on = "F1"
            threshold = 4e6
            fluid_pressure = "1e6 * t"
            [[fracture]]
            on = "F2"
            friction = "0.3 * x"
            cohesion = 7
            [[boundary]]
            on = "bottom"
            displacement = { z = -1 }
            traction = { x = 8 }
            [[boundary]]
            on = "left"
            normal_displacement = 2
            [[boundary]]
            on = "top"
            pressure = 9
            [solver]
            tolerance = 1e-8
            linear = "direct"
            load = "Quadratic"
            threads = 3
            """;

    private static final String WITH_PARAMETERS =
            edited("friction = 0.6", "friction = 'mu'") + "[parameters]\nangle = 45\nmu = 'tan(angle * pi / 180)'\n";

    @Test
    void readsSettings() {
        Case read = read(EVERY_KEY);
        assertEquals(List.of(Map.of("group_array", "zones")), loads);
        assertEquals(folder.resolve("model.msh"), read.meshFile());
        assertEquals(EVERY_KEY, read.text());
        assertEquals(Optional.of("bubble"), read.scheme());
        assertEquals(new Vector3(0, 0, -9.81), read.problem().gravity());
        assertEquals(List.of(0.0, 0.5, 1.0), read.problem().times());
        assertEquals(1e-8, read.options().tolerance());
        assertEquals(LinearMethod.DIRECT, read.options().linear());
        assertEquals(LoadRule.QUADRATIC, read.options().load());
        assertEquals(3, read.options().threads());
        assertEquals(List.of(), warnings);
    }

    @Test
    void readsMaterials() {
        Problem problem = read(EVERY_KEY).problem();
        Material floor = problem.materials().get(0);
        assertEquals(
                List.of(2e9, 2e9, 2500.0, 0.9),
                List.of(floor.shear(), floor.lame(), floor.density().orElseThrow(), floor.biot()));
        assertEquals(new Vector3(1, 2, 6), floor.bodyForce().orElseThrow().at(0, 0, 2, 0));
        assertEquals(
                new Stress(1, 2, 6, 4, 5, 6),
                floor.initialStress().orElseThrow().at(0, 0, 2, 0));
        assertFalse(floor.initialStress().orElseThrow().isUniform());
        assertEquals(-50e6, floor.porePressureChange().orElseThrow().at(0, 0, 0, 2));
        assertTrue(floor.porePressureChange().orElseThrow().isUniform());
        Material cover = problem.materials().get(1);
        assertEquals(List.of("cover"), names(cover.groups()));
        assertEquals(List.of(3e9, 1e9, 1.0), List.of(cover.shear(), cover.lame(), cover.biot()));
    }

    @Test
    void readsFracturesAndBoundaries() {
        Problem problem = read(EVERY_KEY).problem();
        assertEquals(
                new ShearStrength(4e6, 0, 4e6), problem.fractures().get(0).law().at(0, 0, 0, 0));
        assertEquals(2e6, problem.fractures().get(0).fluidPressure().at(0, 0, 0, 2));
        assertEquals(
                new ShearStrength(7, 0.6, 0), problem.fractures().get(1).law().at(2, 0, 0, 0));
        Boundary bottom = problem.boundaries().get(0);
        assertEquals(Optional.empty(), bottom.displacement(0));
        assertEquals(-1, bottom.displacement(2).orElseThrow().at(0, 0, 0, 0));
        assertEquals(new Vector3(8, 0, 0), bottom.traction().orElseThrow().at(0, 0, 0, 0));
        assertEquals(
                2,
                problem.boundaries().get(1).normalDisplacement().orElseThrow().at(0, 0, 0, 0));
        assertEquals(9, problem.boundaries().get(2).pressure().orElseThrow().at(0, 0, 0, 0));
    }

    @Test
    void hasDefaults() {
        Case read = read(edited("friction = 0.6", ""));
        assertEquals(
                new ShearStrength(0, 0, 0),
                read.problem().fractures().get(0).law().at(0, 0, 0, 0));
        assertEquals(List.of(1.0), read.problem().times());
        assertEquals(Optional.empty(), read.scheme());
        assertEquals(1, loads.size());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "'F*'; F1 F2",
                "'f?'; F1 F2",
                "'F[2-9]'; F2",
                "'F[!2]'; F1",
                "'*1*'; F1",
                "2; F2",
                "'2'; F2",
                "['F2', 1, 'F*']; F2 F1",
                "' f1 '; F1"
            })
    void findsGroupsOfTheRightDimension(String on, String expected) {
        assertEquals(List.of(expected.split(" ")), fractureNames(on));
    }

    @Test
    void exactNameWinsOverGlobAndTagAndOtherLetterCase() {
        mesh = cubes().name(2, 2, "F*").build();
        assertEquals(List.of("F*"), fractureNames("'F*'"));
        mesh = cubes().name(2, 2, "1").build();
        assertEquals(List.of("1"), fractureNames("'1'"));
        assertEquals(List.of("F1"), fractureNames("1"));
        mesh = cubes().name(2, 1, "Fault").name(2, 2, "FAULT").build();
        assertEquals(List.of("FAULT"), fractureNames("'FAULT'"));
        assertOneMistake(edited("[\"F1\", \"F2\"]", "'fault'"), 8, "could be any of \"Fault\", \"FAULT\"");
    }

    @Test
    void overridesReachDerivedParameters() {
        assertEquals(
                1,
                read(WITH_PARAMETERS)
                        .problem()
                        .fractures()
                        .get(0)
                        .law()
                        .at(0, 0, 0, 0)
                        .friction(),
                1e-15);
        options = options.withParameter("Angle", 30);
        Case read = read(WITH_PARAMETERS);
        assertEquals(
                Math.sqrt(1.0 / 3),
                read.problem().fractures().get(0).law().at(0, 0, 0, 0).friction(),
                1e-15);
        assertEquals(List.of("angle", "mu"), List.copyOf(read.parameters().keySet()));
        assertEquals(30, read.parameters().get("angle"));
    }

    @Test
    void refusesUnknownAndInfiniteOverrides() {
        options = options.withParameter("angel", 30);
        assertOneMistake(WITH_PARAMETERS, 18, "Did you mean \"angle\"?");
        assertOneMistake(CASE, 0, "Define it under [parameters]");
        options = CaseOptions.NONE.withParameter("mu", Double.NaN);
        assertOneMistake(WITH_PARAMETERS, 18, "finite");
    }

    @Test
    void anotherMeshReplacesAMissingOne() {
        options = options.withMesh(Path.of("other.msh"));
        assertEquals(Path.of("other.msh"), read(edited("model.msh", "gone.msh")).meshFile());
        assertEquals(
                Path.of("other.msh"), read(edited("mesh = \"model.msh\"", "")).meshFile());
    }

    @Test
    void formulaNamesItsPlaceWhenItFailsLater() {
        ScalarField field = read(edited("-1e-3 * t", "sqrt(x)"))
                .problem()
                .boundaries()
                .get(1)
                .displacement(2)
                .orElseThrow();
        String message =
                assertThrows(InputException.class, () -> field.at(-1, 2, 3, 4)).getMessage();
        assertSays(message, 17, "displacement.z = \"sqrt(x)\" yields NaN at x = -1.0, y = 2.0, z = 3.0, t = 4.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.25; 0.25|density = 2500; 6; no gravity",
                "friction; cohesion; 7; no friction",
                "[0, 0, 0]; { z = 0 }|traction = [1, 0, 2]; 14; moves nothing",
                "msh\"; msh\"|[parameters]|spare = 1; 3; no formula uses it",
                "msh\"; msh\"|times = [0, 1,5]; 2; decimal comma"
            })
    void warnsOfWhatMayNotBeMeant(String before, String after, int line, String words) {
        read(edited(before, after));
        assertEquals(1, warnings.size());
        assertSays(warnings.get(0), line, words);
    }

    @Test
    void biotNeedsNoPorePressure() {
        assertEquals(
                0.8,
                read(edited("0.25", "0.25|biot = 0.8"))
                        .problem()
                        .materials()
                        .get(0)
                        .biot());
        assertEquals(List.of(), warnings);
    }

    @Test
    void canBeCancelled() {
        Path file = read(CASE).file();
        Monitor cancelled = new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(CancelledException.class, () -> reader.read(file, options, cancelled));
    }

    private List<String> fractureNames(String on) {
        return names(read(edited("[\"F1\", \"F2\"]", on))
                .problem()
                .fractures()
                .get(0)
                .groups());
    }
}
