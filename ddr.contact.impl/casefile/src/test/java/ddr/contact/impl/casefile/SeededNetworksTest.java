package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.solver.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For a longer run set {@code -Dnetworks}, and {@code -Dfrom} for the first seed. */
class SeededNetworksTest {
    private static final String CASE = """
        times = [0, 1]

        [geometry]
        min = [499000, 5999000, -4000]
        max = [501000, 6001000, -2000]
        surface = [{ name = "disc", file = "discs.csv" }, { name = "polygon", file = "polygons.csv" }]

        [[fracture]]
        on = "*_*"
        friction = 0.6
        fluid_pressure = "42e6 * t"

        [[material]]
        young = 25e9
        poisson = 0.25
        initial_stress = { xx = -50e6, yy = -60e6, zz = -75e6 }

        [[boundary]]
        on = "outside"
        displacement = [0, 0, 0]
        """;

    static IntStream seeds() {
        return IntStream.range(Integer.getInteger("from", 0), Integer.getInteger("networks", 1));
    }

    /** Seeds 0 to 49 have 20 to 300 surfaces, of which some leave the box. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomNetworkMeshesAndSolves(int seed, @TempDir Path folder) throws IOException {
        Random random = new Random(7919L * seed + 1);
        int count = (int) Math.round(20 * Math.pow(15, seed % 50 / 49.0));
        List<String> discs = new ArrayList<>(List.of("x,y,z,radius,dip,dip_direction"));
        List<String> polygons = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Vector3 centre = Vector3.of(random.doubles(3, -1, 1).toArray(), 0)
                    .times(k % 10 == 0 ? 950 : 120 * Math.cbrt(count))
                    .plus(new Vector3(5e5, 6e6, -3000));
            double radius = random.nextDouble(60, 220);
            if (k % 2 == 0) {
                discs.add(
                        row(centre.x(), centre.y(), centre.z(), radius, random.nextDouble(90), random.nextDouble(360)));
            } else {
                polygons.add(polygon(centre, radius, random));
            }
        }
        Files.write(folder.resolve("discs.csv"), discs);
        Files.write(folder.resolve("polygons.csv"), polygons);
        Solution solution = Product.solve(
                Product.read(Files.writeString(folder.resolve("case.toml"), CASE), CaseOptions.NONE, Monitor.NONE),
                Monitor.NONE);
        assertEquals(count, solution.lastStep().fractures().size());
        assertTrue(solution.steps().get(0).fractures().values().stream().allMatch(fracture -> fracture.slip() < 1e-9));
        assertTrue(solution.lastStep().fractures().values().stream().anyMatch(fracture -> fracture.slip() > 1e-4));
    }

    /** It need not be convex. */
    private static String polygon(Vector3 centre, double radius, Random random) {
        Vector3 first = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        Vector3 second = first.cross(new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()));
        int corners = random.nextInt(4, 9);
        return IntStream.range(0, corners)
                .mapToObj(k -> {
                    double angle = 2 * Math.PI * (k + random.nextDouble(0.6)) / corners;
                    Vector3 at = centre.plus(first.times(Math.cos(angle) / first.norm())
                            .plus(second.times(Math.sin(angle) / second.norm()))
                            .times(radius * random.nextDouble(0.7, 1.3)));
                    return row(at.x(), at.y(), at.z());
                })
                .collect(Collectors.joining(","));
    }

    private static String row(double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, "%.2f", number))
                .collect(Collectors.joining(","));
    }
}
