package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseReader;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.impl.laws.StandardLaws;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Reads case texts against four unit cubes, two wide and two high, with a fault between the layers. */
abstract class CaseTesting {
    static final String CASE = """
            mesh = "model.msh"

            [[material]]
            young = 4e9
            poisson = 0.25

            [[fracture]]
            on = ["F1", "F2"]
            friction = 0.6

            [[boundary]]
            on = "bottom"
            displacement = [0, 0, 0]

            [[boundary]]
            on = "top"
            displacement = [0.5, 0, "-1e-3 * t"]
            """;

    @TempDir
    Path folder;

    Mesh mesh = cubes().build();
    CaseOptions options = CaseOptions.NONE;
    final List<String> warnings = new ArrayList<>();
    final List<Map<String, String>> loads = new ArrayList<>();
    final CaseReader reader = new TomlCaseReader(
            (file, hints, monitor) -> {
                loads.add(hints);
                return mesh;
            },
            StandardLaws.all(),
            tables());

    List<CaseTable> tables() {
        return List.of();
    }

    @BeforeEach
    void createMeshFile() throws IOException {
        Files.createFile(folder.resolve("model.msh"));
    }

    static MeshBuilder cubes() {
        MeshBuilder builder = new MeshBuilder();
        for (int vertex = 0; vertex < 18; vertex++) {
            int row = vertex / 3;
            int layer = vertex / 6;
            builder.addVertex(vertex % 3, row % 2, layer);
        }
        for (int corner : new int[] {0, 1, 6, 7}) {
            int up = corner + 6;
            int cell = builder.addCell(
                    CellShape.HEXAHEDRON, corner, corner + 1, corner + 4, corner + 3, up, up + 1, up + 4, up + 3);
            builder.tagCell(1 + corner / 6, cell);
        }
        int[][] levels = {{1, 6}, {2, 7}, {3, 0}, {3, 1}, {4, 12}, {4, 13}};
        for (int[] face : levels) {
            builder.tagFace(face[0], face[1], face[1] + 1, face[1] + 4, face[1] + 3);
        }
        builder.tagFace(5, 0, 3, 9, 6).tagFace(5, 6, 9, 15, 12);
        return builder.name(3, 1, "floor")
                .name(3, 2, "cover")
                .name(2, 1, "F1")
                .name(2, 2, "F2")
                .name(2, 3, "bottom")
                .name(2, 4, "top")
                .name(2, 5, "left");
    }

    /** Returns the usual case with a text replaced, where | stands for a line end. */
    static String edited(String before, String after) {
        assertTrue(CASE.contains(before.replace('|', '\n')), before);
        return CASE.replace(before.replace('|', '\n'), after.replace('|', '\n'));
    }

    Case read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    Case read(byte[] bytes) {
        try {
            return reader.read(Files.write(folder.resolve("case.toml"), bytes), options, new Monitor() {
                @Override
                public void warning(String message) {
                    warnings.add(message);
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> mistakes(String text) {
        return assertThrows(InputException.class, () -> read(text)).mistakes();
    }

    void assertOneMistake(String text, int line, String words) {
        List<String> mistakes = mistakes(text);
        assertEquals(1, mistakes.size(), mistakes::toString);
        assertSays(mistakes.get(0), line, words);
    }

    void assertSays(String message, int line, String words) {
        assertTrue(
                message.startsWith(folder.resolve("case.toml") + (line == 0 ? ": " : ", line " + line + ": ")),
                message);
        assertTrue(message.contains(words), message);
    }

    static List<String> names(List<Group> groups) {
        return groups.stream().map(Group::name).toList();
    }
}
