package ddr.contact.impl.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VtkFilesTest {
    /** The outward faces of VTK's tetrahedron, hexahedron and pyramid. */
    private static final Map<Integer, List<String>> OUTWARD_FACES = Map.of(
            10, List.of("021", "013", "123", "203"),
            12, List.of("0321", "4567", "0154", "1265", "2376", "3047"),
            14, List.of("0321", "014", "124", "234", "304"));

    @TempDir
    Path folder;

    @Test
    void everyShapeHasItsVolumeAndMovesWithItsOwnSide() throws Exception {
        Mesh mesh = Samples.everyShape();
        Map<String, double[]> rock =
                Written.of(Samples.solution(mesh, 2).build(), folder).arrays("rock_0002.vtu");
        assertArrayEquals(new double[] {10, 10, 42, 42, 14, 14, 42, 42, 12, 12}, rock.get("types"));
        double[] volumes = {1.0 / 6, 3, 1.0 / 3, 0.5, 1};
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double volume = 0;
            for (int[] face : facesOf(rock, cell)) {
                volume += Vector3.of(rock.get("Points"), 3 * face[0]).dot(areaOf(rock, face)) / 3;
                for (int point : face) {
                    assertEquals(cell % 2 == 0 ? -1 : 1, rock.get("displacement")[3 * point + 2]);
                }
            }
            assertEquals(volumes[cell / 2], volume, 1e-12, "cell " + cell);
        }
    }

    @Test
    void stressesAreInVtkOrderAcrossManyBlocks() throws Exception {
        Mesh mesh = Samples.slab(40, Vector3.ZERO, List.of("F"));
        Map<String, double[]> rock =
                Written.of(Samples.solution(mesh, 1).build(), folder).arrays("rock_0001.vtu");
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double s = cell + 1;
            assertArrayEquals(
                    new double[] {s, 2 * s, 3 * s, 4 * s, 6 * s, 5 * s},
                    Arrays.copyOfRange(rock.get("stress"), 6 * cell, 6 * cell + 6));
            assertEquals(Math.sqrt(234) * s, rock.get("von_mises")[cell], 1e-12 * s);
        }
    }

    @Test
    void fractureFacesTurnAboutTheirNormal() throws Exception {
        Map<String, double[]> fractures = Written.of(
                        Samples.solution(Samples.everyShape(), 1).build(), folder)
                .arrays("fractures_0001.vtu");
        double[] areas = {0.5, 3, 1, 0.5, 1};
        for (int face = 0; face < areas.length; face++) {
            assertEquals(
                    areas[face],
                    areaOf(fractures, cornersOf(fractures, face)).dot(Vector3.of(fractures.get("normal"), 3 * face)),
                    1e-12);
        }
    }

    @Test
    void seriesListEveryStepWithItsStates() throws Exception {
        Written written = Written.of(Samples.small(2), folder);
        assertEquals(
                List.of("0.5 fractures_0001.vtu", "1.0 fractures_0002.vtu"),
                written.elements("fractures.pvd", "DataSet").stream()
                        .map(set -> set.getAttribute("timestep") + " " + set.getAttribute("file"))
                        .toList());
        Map<String, double[]> last = written.arrays("fractures_0002.vtu");
        for (int face = 0; face < 9; face++) {
            int fracture = (int) last.get("fracture")[face];
            assertEquals(new double[] {3, 1, 2}[fracture], last.get("state")[face]);
            assertEquals(new double[] {0.5, 0.25, Double.NaN}[fracture], last.get("slip_tendency")[face]);
        }
        assertArrayEquals(new double[] {1}, last.get("fracture sticks"));
    }

    @Test
    void problemWithoutFracturesHasEmptyFractureFiles() throws Exception {
        Written written = Written.of(
                Samples.solution(Samples.slab(2, Vector3.ZERO, List.of()), 1).build(), folder);
        assertEquals(0, written.arrays("fractures_0001.vtu").get("types").length);
        assertEquals(3 * 27, written.arrays("rock_0001.vtu").get("Points").length);
        assertFalse(written.arrays("rock_0001.vtu").containsKey("faces"));
        assertEquals("{}", written.summary().at("/steps/0/fractures").toString());
    }

    @Test
    void namesStayTextInXml() throws Exception {
        Written written = Written.of(
                Samples.solution(Samples.slab(6, Vector3.ZERO, Samples.HOSTILE_NAMES), 1)
                        .build(),
                folder);
        Map<String, double[]> arrays = written.arrays("fractures_0001.vtu");
        for (String name : Samples.HOSTILE_NAMES) {
            assertTrue(arrays.containsKey("fracture " + name.replace((char) 7, (char) 0xFFFD)), name);
        }
    }

    private static List<int[]> facesOf(Map<String, double[]> grid, int cell) {
        List<String> standard = OUTWARD_FACES.get((int) grid.get("types")[cell]);
        if (standard != null) {
            int[] corners = cornersOf(grid, cell);
            return standard.stream()
                    .map(face -> face.chars().map(digit -> corners[digit - '0']).toArray())
                    .toList();
        }
        int at = (int) Math.max(
                0, Arrays.stream(grid.get("faceoffsets"), 0, cell).max().orElse(0));
        double[] stream = grid.get("faces");
        List<int[]> faces = new ArrayList<>();
        for (int left = (int) stream[at++]; left > 0; left--) {
            int size = (int) stream[at++];
            faces.add(integers(stream, at, at + size));
            at += size;
        }
        assertEquals(at, grid.get("faceoffsets")[cell]);
        return faces;
    }

    private static int[] cornersOf(Map<String, double[]> grid, int cell) {
        double[] ends = grid.get("offsets");
        return integers(grid.get("connectivity"), cell == 0 ? 0 : (int) ends[cell - 1], (int) ends[cell]);
    }

    private static int[] integers(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).mapToInt(value -> (int) value).toArray();
    }

    private static Vector3 areaOf(Map<String, double[]> grid, int[] face) {
        Vector3 sum = Vector3.ZERO;
        for (int k = 0; k < face.length; k++) {
            sum = sum.plus(Vector3.of(grid.get("Points"), 3 * face[k])
                    .cross(Vector3.of(grid.get("Points"), 3 * face[(k + 1) % face.length])));
        }
        return sum.times(0.5);
    }
}
