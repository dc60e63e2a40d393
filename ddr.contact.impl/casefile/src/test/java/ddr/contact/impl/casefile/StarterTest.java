package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarterTest extends CaseTesting {
    /** Gives each blank the value that its comment suggests. */
    static String filled(String starter) {
        return starter.replaceAll("\"FILL_IN\"(.*such as ([-\\d.e]+))", "$2$1");
    }

    @Test
    void namesEachUnfilledValueAndNothingElse() {
        String starter = reader.starter(mesh, "model.msh");
        List<String> mistakes = mistakes(starter);
        assertEquals(7, mistakes.size());
        assertTrue(mistakes.stream().allMatch(message -> message.contains("is not filled in yet")), mistakes::toString);
        mesh.groups().forEach(group -> assertTrue(starter.contains("on = \"" + group.name() + "\""), starter));
    }

    @Test
    void holdsTheBottomAndMovesTheTop() {
        Problem problem = readStarter();
        assertEquals(2, problem.materials().size());
        assertEquals(2, problem.fractures().size());
        assertEquals(List.of("bottom"), names(problem.boundaries().get(0).groups()));
        assertEquals(
                -1e-3, problem.boundaries().get(1).displacement(2).orElseThrow().at(0, 0, 0, 0));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a \"b\" 'c'",
                "back\\new\\",
                "x\n[solver]\r\0",
                "<b>=1 # no",
                "*",
                "F2",
                "f2",
                "2",
                "FILL_IN",
                " a ",
                "Störung \uFEFF断层😀"
            })
    void anyNameStaysText(String name) {
        mesh = cubes().name(2, 1, name)
                .name(2, 5, name + "\nleft")
                .name(3, 1, name)
                .build();
        Problem problem = readStarter();
        assertEquals(List.of(mesh.groups().get(0)), problem.fractures().get(0).groups());
        assertEquals(List.of(name), names(problem.materials().get(0).groups()));
    }

    @Test
    void leavesOutGroupsThatOverlapOrCannotBeUsed() {
        mesh = cubes().tagCell(3, 0)
                .tagFace(6, 6, 7, 10, 9)
                .tagFace(7, 0, 1, 17)
                .name(2, 8, "void")
                .build();
        Problem problem = readStarter();
        assertEquals(1, problem.materials().size());
        assertEquals(2, problem.fractures().size());
        assertTrue(reader.starter(mesh, "model.msh").contains("\"void\" cannot be used: it is empty"));
    }

    @Test
    void keepsThePath() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("my meshes")).resolve("new #1.msh"));
        assertEquals(
                folder.resolve("my meshes/new #1.msh"),
                read(filled(reader.starter(mesh, "my meshes\\new #1.msh"))).meshFile());
    }

    private Problem readStarter() {
        return read(filled(reader.starter(mesh, "model.msh"))).problem();
    }
}
