package ddr.contact.impl.data;

import static ddr.contact.impl.mesh.contract.Fuzzing.fuzz;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.DataField;
import ddr.contact.api.model.ScalarField;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileDataLoaderTest {
    private static final ScalarField LINEAR = (x, y, z, t) -> 3 + 2 * x - y + 0.5 * z + 7 * t;

    @TempDir
    Path folder;

    private OptionalDouble outside = OptionalDouble.empty();

    @ParameterizedTest
    @CsvSource({"true, 1", "false, 1", "false, 1e-3"})
    void gridsAndScatteredPointsAreExactForLinearData(boolean grid, double thickness) throws IOException {
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int k = 0; k < 2 * 64; k++) {
            double[] at = IntStream.of(k % 4, k / 4 % 4, k / 16 % 4)
                    .mapToDouble(line -> line * line + (grid ? 0 : random.nextDouble()))
                    .toArray();
            rows.add(at[0] + "," + at[1] + "," + thickness * at[2] + "," + k / 64 + ","
                    + LINEAR.at(at[0], at[1], thickness * at[2], k / 64));
        }
        Collections.shuffle(rows, random);
        DataField field = load("x,y,z,t,p\n" + String.join("\n", rows));
        for (int k = 0; k < 200; k++) {
            double[] at = random.doubles(4, 1, 9).toArray();
            assertEquals(
                    LINEAR.at(at[0], at[1], thickness * at[2], at[3] / 9),
                    field.at(at[0], at[1], thickness * at[2], at[3] / 9),
                    1e-9);
        }
        assertEquals(Optional.empty(), field.overreach());
    }

    @Test
    void scatteredValuesAreMetAndConvergeAtSecondOrder() throws IOException {
        double[] errors = new double[2];
        for (int level = 0; level < 2; level++) {
            double[] at = new Random(2).doubles(2 * (500 << 4 * level)).toArray();
            DataField field = load(IntStream.range(0, at.length / 2)
                    .mapToObj(k -> at[2 * k] + "," + at[2 * k + 1] + "," + Math.sin(3 * at[2 * k] + at[2 * k + 1]))
                    .collect(Collectors.joining("\n", "x,y,p\n", "")));
            assertEquals(Math.sin(3 * at[0] + at[1]), field.at(at[0], at[1], 77, 0), 1e-12);
            errors[level] = new Random(3)
                    .doubles(300, 0.2, 0.8)
                    .map(x -> Math.abs(field.at(x, 1 - x, 0, 0) - Math.sin(2 * x + 1)))
                    .average()
                    .orElseThrow();
        }
        assertTrue(errors[1] < errors[0] / 8, Arrays.toString(errors));
    }

    @Test
    void aScheduleMayJumpAndSaysHowFarItWasStretched() throws IOException {
        DataField field = load("Time (s);Rate;Remark\n0;0;shut\n10;0\n10;5\n20;7");
        assertEquals(
                List.of(0.0, 6.0, 7.0),
                DoubleStream.of(10, 15, 23)
                        .map(t -> field.at(1, 2, 3, t))
                        .boxed()
                        .toList());
        assertEquals(
                List.of(true, false, Optional.of("3 in time")),
                List.of(field.isUniform(), field.isSteady(), field.overreach()));
    }

    @Test
    void aLogRunsDownAndGivesWayToTheValueOutside() throws IOException {
        outside = OptionalDouble.of(-1);
        DataField field = load("z,young\n0,1\n-10,2\n-10,5\n-20,7");
        assertEquals(
                List.of(1.5, 6.0, -1.0),
                DoubleStream.of(-5, -15, -21)
                        .map(z -> field.at(1e6, 0, z, 0))
                        .boxed()
                        .toList());
        assertEquals(List.of(true, Optional.empty()), List.of(field.isSteady(), field.overreach()));
    }

    @Test
    void cellDataKeepsItsJumpAndPointDataIsLinearInSpaceAndTime() throws IOException {
        Files.writeString(folder.resolve("a.vtk"), cubes(0));
        Files.writeString(folder.resolve("b.vtk"), cubes(2));
        String series =
                "<VTKFile type='Collection'><Collection><DataSet timestep='2' file='b.vtk'/><DataSet timestep='0' file='a.vtk'/></Collection></VTKFile>";
        DataField cells = load(series, "stress", "ZX");
        assertEquals(
                List.of(6.0, 11.0, 16.0, 16.0),
                DoubleStream.of(0.999, 1, 1.001, 2.5)
                        .map(z -> cells.at(0.3, 0.4, z, 1))
                        .map(value -> Math.rint(1e9 * value) / 1e9)
                        .boxed()
                        .toList());
        assertEquals(Optional.of("0.5 in space"), cells.overreach());
        DataField points = load(series, "P", "");
        assertEquals(LINEAR.at(0.3, 0.9, 1.2, 0.5), points.at(0.3, 0.9, 1.2, 0.5), 1e-12);
        assertEquals(LINEAR.at(1, 0.9, 1.2, 0.5), points.at(4, 0.9, 1.2, 0.5), 1e-12);
        assertNotEquals(cells.checksum(), points.checksum());
        assertTrue(assertThrows(InputException.class, () -> load(series, "stress", ""))
                .getMessage()
                .contains("Set component to one of \"xx\""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,a,b/1,2,3|Set value to one of \"a\", \"b\"",
                "depth,p/1,2|Add a column z",
                "1,2/3,4|No header",
                "x,y,p/1,2,3/0,0,0/1,2,4|line 4: This row and line 2",
                "x (km),y (m),p/1,2,3|The lengths are in",
                "t,p/0,1/2,1/1,5/1,6|line 5",
                "x,p|no rows"
            })
    void whatIsAmbiguousIsRefused(String text, String message) {
        String refusal = assertThrows(InputException.class, () -> load(text.replace('/', '\n')))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void mutantsGiveAFieldOrAnInputError() {
        fuzz(List.of(cubes(0), "x;y;t;p\n0;0;0;1,5\n1;0;0;2\n0;3;0;4\n0;0;1;1\n1;0;1;2\n"), bytes -> {
            try {
                assertFalse(Double.isNaN(new FileDataLoader()
                        .load(
                                Files.write(folder.resolve("mutant"), bytes),
                                Optional.of("p"),
                                Optional.empty(),
                                outside,
                                Monitor.NONE)
                        .at(0.2, 0.3, 0.4, 0.5)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Two unit cubes, one on the other. */
    private static String cubes(double time) {
        List<Vector3> points = IntStream.range(0, 12)
                .mapToObj(k -> new Vector3(k % 2, k / 2 % 2, k / 4))
                .toList();
        return "# vtk DataFile Version 3.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 12 double\n"
                + points.stream()
                        .map(at -> at.x() + " " + at.y() + " " + at.z() + "\n")
                        .collect(Collectors.joining())
                + "CELLS 2 18\n8 0 1 2 3 4 5 6 7\n8 4 5 7 6 8 9 11 10\nCELL_TYPES 2\n11 12\nCELL_DATA 2\nTENSORS6 stress double\n1 2 3 4 5 6 11 12 13 14 15 16\nPOINT_DATA 12\nSCALARS p double\nLOOKUP_TABLE default\n"
                + points.stream()
                        .map(at -> LINEAR.at(at.x(), at.y(), at.z(), time) + "\n")
                        .collect(Collectors.joining());
    }

    private DataField load(String text) throws IOException {
        return load(text, "", "");
    }

    private DataField load(String text, String value, String component) throws IOException {
        return new FileDataLoader()
                .load(
                        Files.writeString(folder.resolve("data"), text),
                        Optional.of(value).filter(name -> !name.isEmpty()),
                        Optional.of(component).filter(name -> !name.isEmpty()),
                        outside,
                        Monitor.NONE);
    }
}
