package ddr.contact.impl.casefile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.model.Problem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest extends CaseTesting {
    @Test
    void facesAndCellsArePickedByPlace() {
        Problem problem = read(edited("on = [\"F1\", \"F2\"]", "on = \"cut\"")
                                .replace("\"top\"", "\"rest\"")
                                .replace("young", "on = [\"near\", \"far\"]\nyoung")
                        + """
        [[group]]
        name = "cut"
        plane = { point = [1, 0, 0], normal = [2, 0.001, 0] }
        where = "z > 1"
        [[group]]
        name = "rest"
        on = "outside"
        except = ["bottom", "West", "east", "south", "north"]
        [[group]]
        name = "near"
        kind = "volume"
        where = "x < 1"
        [[group]]
        name = "far"
        kind = "volume"
        except = "near"
        """)
                .problem();
        assertEquals(
                List.of(new Vector3(1, 0.5, 1.5)),
                centres(problem, problem.fractures().get(0).groups().get(0)));
        assertEquals(
                List.of(new Vector3(0.5, 0.5, 2), new Vector3(1.5, 0.5, 2)),
                centres(problem, problem.boundaries().get(1).groups().get(0)));
        assertEquals(
                List.of(2, 2),
                problem.materials().get(0).groups().stream().map(Group::size).toList());
    }

    @Test
    void aNameOfTheFileWinsOverASideAndNoGlobFindsASide() {
        mesh = cubes().name(2, 5, "east").build();
        Problem problem = read(edited("\"top\"", "\"*st\"")).problem();
        assertEquals(
                0,
                centres(problem, problem.boundaries().get(1).groups().get(0))
                        .get(0)
                        .x());
        assertEquals(List.of("east"), names(problem.boundaries().get(1).groups()));
    }

    @Test
    void aNodeSetGivesAFractureItsInteriorFacesAndABoundaryTheOthers() {
        MeshBuilder builder = cubes().name(2, 9, "F nodes");
        IntStream.range(6, 18).filter(vertex -> vertex % 3 < 2).forEach(vertex -> builder.tagVertex(9, vertex));
        mesh = builder.build();
        Problem problem =
                read(edited("[\"F1\", \"F2\"]", "9").replace("\"top\"", "9")).problem();
        assertEquals(
                List.of(2, 4),
                List.of(
                        problem.fractures().get(0).groups().get(0).size(),
                        problem.boundaries().get(1).groups().get(0).size()));
        assertEquals(
                List.of("F1", "F2"),
                names(read(edited("[\"F1\", \"F2\"]", "\"F*\""))
                        .problem()
                        .fractures()
                        .get(0)
                        .groups()));
    }

    @Test
    void aSeamThatNoFractureNamesIsSaidToBeBonded() {
        MeshBuilder builder = new MeshBuilder();
        for (int side = -1; side <= 1; side += 2) {
            builder.addCell(
                    CellShape.TETRAHEDRON,
                    builder.addVertex(0, 0, 0),
                    builder.addVertex(1, 0, 0),
                    builder.addVertex(0, 1, 0),
                    builder.addVertex(0, 0, side));
        }
        mesh = builder.tagFace(1, builder.addVertex(0, 0, 0), builder.addVertex(1, 0, 0), builder.addVertex(0, 1, 0))
                .build();
        String bare = CASE.substring(0, CASE.indexOf("[[fracture]]"));
        read(bare + "[[fracture]]\non = 1");
        assertEquals(List.of(), warnings);
        assertEquals(warnings, read(bare).warnings());
        assertSays(warnings.get(0), 0, "the rock is bonded");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "name = 'F1'; 19; There is a group \"F1\" already",
                "name = 'g'|where = 'z > 9'; 19; This group is empty",
                "name = 'g'|plane = { point = [0, 0, 0] }; 21; a point and a normal",
                "name = 'g'|kind = 'cells'; 21; give \"surface\" or",
                "name = 'g'|where = 't'; 21; cannot depend on t",
                "where = 1; 19; has no name"
            },
            quoteCharacter = '`')
    void aFaultyGroupIsRefusedOnce(String keys, int line, String words) {
        assertOneMistake(CASE + "\n[[group]]\n" + keys.replace('|', '\n'), line, words);
    }

    @Test
    void aStarterForAMeshWithoutSurfacesHoldsItByItsSides() {
        MeshBuilder builder = new MeshBuilder();
        IntStream.range(0, 8).forEach(k -> builder.addVertex(k % 2, k / 2 % 2, k / 4));
        builder.addCell(CellShape.HEXAHEDRON, 0, 1, 3, 2, 4, 5, 7, 6);
        mesh = builder.build();
        Problem problem = read(reader.starter(mesh, "model.msh").replace("\"FILL_IN\"", "0.25"))
                .problem();
        assertEquals(
                List.of("bottom", "top"),
                problem.boundaries().stream()
                        .map(boundary -> boundary.groups().get(0).name())
                        .toList());
    }

    private static List<Vector3> centres(Problem problem, Group group) {
        return CaseGroups.members(group).mapToObj(problem.mesh()::faceCentre).toList();
    }
}
