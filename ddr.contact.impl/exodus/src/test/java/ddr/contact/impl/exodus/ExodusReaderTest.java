package ddr.contact.impl.exodus;

import static ddr.contact.impl.mesh.contract.Fuzzing.fuzz;
import static ddr.contact.impl.mesh.contract.Fuzzing.samples;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The netCDF library wrote the samples: a hexahedron, a tetrahedron, a wedge and a pyramid in a row, with side k of each in side set k. */
class ExodusReaderTest {
    private static final Path SAMPLES = Path.of("src/test/resources");

    /** The means of the corners of each set's faces in twelfths, as VTK 9.7 reads them. */
    private static final List<String> SIDES = List.of(
            "6,0,6 28,0,4 54,0,6 78,2,4",
            "12,6,6 28,4,4 54,6,6 82,6,4",
            "6,12,6 24,4,4 48,6,6 78,10,4",
            "0,6,6 28,4,0 52,4,0 74,6,4",
            "6,6,0 52,4,12 78,6,0",
            "6,6,12");

    @ParameterizedTest
    @ValueSource(strings = {"classic", "offset64", "data64", "hdf5"})
    void everyLayoutGivesTheBlocksAndSets(String layout) throws IOException {
        Mesh mesh = read(Files.readAllBytes(SAMPLES.resolve(layout + ".exo")));
        for (int side = 1; side <= 6; side++) {
            Group set = mesh.surface("side" + side);
            assertEquals(
                    SIDES.get(side - 1),
                    IntStream.range(0, set.size())
                            .mapToObj(k -> mesh.faceCentre(set.member(k)).times(12))
                            .map(at -> Math.round(at.x()) + "," + Math.round(at.y()) + "," + Math.round(at.z()))
                            .collect(Collectors.joining(" ")));
        }
        assertEquals(1, mesh.cellVolume(mesh.volume("gr\u00e8s").member(0)), 1e-14);
        assertEquals(CellShape.PYRAMID, mesh.cellShape(mesh.volume("40").member(0)));
        assertEquals(
                List.of(4, Group.Origin.NODES),
                List.of(
                        mesh.surface("nodeset_1").size(),
                        mesh.surface("nodeset_1").origin()));
    }

    @ParameterizedTest
    @CsvSource({
        "eb_prop1, eb_other, holds no Exodus II mesh",
        "WEDGE6, NFACED, Save polyhedra as .vtu",
        "side_ss3, side_ssX, it lacks side_ss3"
    })
    void whatIsNotReadIsRefusedByName(String old, String replacement, String message) throws IOException {
        byte[] changed = Files.readString(SAMPLES.resolve("classic.exo"), ISO_8859_1)
                .replace(old, replacement)
                .getBytes(ISO_8859_1);
        String refusal = assertThrows(InputException.class, () -> read(changed)).getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void mutantsGiveAMeshOrAnInputError() throws IOException {
        fuzz(new ExodusReader(), samples(SAMPLES, ".exo"));
    }

    private static Mesh read(byte[] bytes) throws IOException {
        return new ExodusReader().read(new ByteArrayInputStream(bytes), Map.of(), Monitor.NONE);
    }
}
