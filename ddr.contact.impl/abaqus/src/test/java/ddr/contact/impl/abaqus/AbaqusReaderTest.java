package ddr.contact.impl.abaqus;

import static ddr.contact.impl.mesh.contract.Fuzzing.fuzz;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.mesh.FileMeshLoader;
import ddr.contact.impl.mesh.contract.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbaqusReaderTest {
    /** One cube twice, the second turned and set on the first, as a contact pair. */
    private static final String ASSEMBLY = """
        *Heading
        ** A comment
        *Part, name=Cube
        *Node
        1, 0., 0., 0.
        2, 1., , 0.
        3, 1., 1., 0.
        4, 0., 1.
        5, 0., 0., 1.
        6, 1., 0., 1.
        7, 1., 1., 1.
        8, 0., 1., 1.D0
        *Element, type=C3D8R,
         elset=Rock
        7, 1, 2, 3, 4,
        5, 6, 7, 8
        *End Part
        *Assembly, name=Assembly
        *Instance, name=Lower, part=Cube
        *End Instance
        *Instance, name=Upper, part=cube
        0., 0., 1.
        0.5, 0.5, 0., 0.5, 0.5, 1., 90.
        *End Instance
        *Elset, elset=_side, internal, instance=Upper, generate
        1, 9, 3
        *Nset, nset="the base", instance=Lower
        1, 2, 3, 4
        *Surface, type=ELEMENT, name=Master
        Lower.Rock, S2
        *Surface, name=Slave
        _side, S1
        *Surface, name=Turned
        Upper.7, S3
        *End Assembly
        *Step
        *Ngen
        """;

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @Test
    void instancesArePlacedAndAContactPairIsSewn() throws IOException {
        Mesh mesh = read(ASSEMBLY);
        assertEquals(
                List.of("Master", "Slave", "Turned", "the base", "Lower.Rock", "Upper.Rock"),
                mesh.groups().stream().map(Group::name).toList());
        assertEquals(List.of(), mesh.defects());
        assertEquals(
                List.of(Group.Position.INTERIOR, 1, 1),
                List.of(
                        mesh.surface("Slave").position(),
                        mesh.volume("Upper.Rock").size(),
                        mesh.surface("the base").size()));
        assertEquals(
                0,
                mesh.faceCentre(mesh.surface("Turned").member(0))
                        .minus(new Vector3(1, 0.5, 1.5))
                        .norm(),
                1e-14);
    }

    /** Each face is given by the nodes that it does not have. */
    @ParameterizedTest
    @CsvSource({
        "C3D4, 1 2 4 5, 5 4 1 2",
        "C3D6, 1 2 4 5 6 8, 568 124 48 15 26",
        "C3D8, 1 2 3 4 5 6 7 8, 5678 1234 3478 1458 1256 2367",
        "C3D5, 1 2 3 4 5, 5 34 14 12 23"
    })
    void facesAreNumberedAsInTheElementLibrary(String type, String nodes, String opposites) throws IOException {
        String[] faces = opposites.split(" ");
        Mesh mesh = read(nodes() + "*Element, type=" + type + "\n1, " + nodes.replace(' ', ',') + "\n"
                + IntStream.rangeClosed(1, faces.length)
                        .mapToObj(k -> "*Surface, name=S" + k + "\n1, S" + k + "\n")
                        .collect(Collectors.joining()));
        String[] labels = nodes.split(" ");
        for (int k = 0; k < faces.length; k++) {
            int face = mesh.surface("S" + (k + 1)).member(0);
            assertEquals(
                    faces[k],
                    IntStream.range(0, labels.length)
                            .filter(vertex -> mesh.faceVertices().indexOf(face, vertex) < 0)
                            .mapToObj(vertex -> labels[vertex])
                            .collect(Collectors.joining()));
        }
    }

    @Test
    void aPlaneMeshHasItsEdgesAsSurfaces() throws IOException {
        Mesh mesh = read(
                nodes()
                        + "*Element, type=CPE3, elset=rock\n1, 1, 2, 3\n2, 1, 3, 4\n*Surface, name=crack\n1, S3\n*Surface, name=skin\nrock\n*Nset, nset=floor\n1, 2, 3");
        assertTrue(mesh.thickness().isPresent());
        assertEquals(
                List.of(Group.Position.INTERIOR, 4, 3),
                List.of(
                        mesh.surface("crack").position(),
                        mesh.surface("skin").size(),
                        mesh.surface("floor").size()));
    }

    @Test
    void cohesiveElementsOfNoThicknessBecomeASurface() throws IOException {
        Mesh mesh = read(
                nodes()
                        + "11, 0, 0, 0\n12, 1, 0, 0\n14, 0, 1, 0\n15, 0, 0, -1\n*Element, type=C3D4\n1, 1, 2, 4, 5\n2, 11, 12, 14, 15\n*Element, type=COH3D6, elset=joint\n3, 1, 2, 4, 11, 12, 14");
        assertEquals(
                List.of(2, Group.Origin.SEAM, Group.Position.INTERIOR),
                List.of(
                        mesh.cellCount(),
                        mesh.surface("joint").origin(),
                        mesh.surface("joint").position()));
    }

    @Test
    void anIncludeFromOutsideTheFolderIsAnnounced() throws IOException {
        Files.writeString(folder.resolve("nodes.inp"), nodes());
        assertEquals(
                1,
                read("*Include, input=..\\nodes.inp\n*Element, type=C3D4\n1, 1, 2, 4, 5")
                        .cellCount());
        warnings.assertOneHas("nodes.inp, which lies outside its folder");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "C3D8R; CAX4; line 13: Elements of the type",
                "5, 6, 7, 8; 5, 6, 7; line 16: An element of this type has 8",
                "5, 6, 7, 8; 5, 6, 7, 9; Node 9 is not defined",
                "Upper.7, S3; Upper.7, S7; has no face",
                "_side, S1; side, S1; There is no set",
                "*Step; *Step2; *NGEN is not read",
                "** A comment; *Include, input=model.inp; Does one include itself?"
            })
    void whatCannotBeReadIsRefusedWithItsLine(String old, String replacement, String message) {
        String refusal = assertThrows(InputException.class, () -> read(ASSEMBLY.replace(old, replacement)))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @Test
    void mutantsGiveAMeshOrAnInputError() {
        fuzz(new AbaqusReader(), Collections.nCopies(4, ASSEMBLY));
    }

    private static String nodes() {
        return ASSEMBLY.substring(ASSEMBLY.indexOf("*Node"), ASSEMBLY.indexOf("*Element"));
    }

    private Mesh read(String text) throws IOException {
        Path file =
                Files.writeString(Files.createDirectories(folder.resolve("in")).resolve("model.inp"), text);
        return new FileMeshLoader(List.of(new AbaqusReader())).load(file, Map.of(), warnings);
    }
}
