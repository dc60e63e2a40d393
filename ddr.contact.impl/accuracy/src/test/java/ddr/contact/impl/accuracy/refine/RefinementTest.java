package ddr.contact.impl.accuracy.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.model.Boundary;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.model.VectorField;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.Step;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A cube of three by three by four cells with a fault in its middle, or a square likewise, is cut again and again at random. */
class RefinementTest {
    private static final int[][] KUHN = {
        {0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}
    };

    enum Kind {
        TETRAHEDRA,
        HEXAHEDRA,
        WARPED,
        MIXED,
        TRIANGLES,
        QUADRILATERALS
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void cutsKeepTheVolumeTheGroupsAndLinearFields(Kind kind) {
        Random random = new Random(kind.ordinal());
        Problem problem = problem(mesh(kind, random));
        List<Double> measures = measures(problem.mesh());
        OptionalInt slab = problem.mesh().thickness().isPresent() ? OptionalInt.of(2) : OptionalInt.empty();
        for (int round = 0; round < 2; round++) {
            int before = problem.mesh().cellCount();
            problem = problem.movedTo(new Marking(
                            problem,
                            new CellErrors(
                                    random.doubles(before)
                                            .map(error -> Math.pow(error, 8))
                                            .toArray(),
                                    new double[before]),
                            2,
                            slab,
                            Monitor.NONE)
                    .refine(0.7)
                    .mesh());
            assertTrue(problem.mesh().cellCount() >= 1.4 * before);
        }
        Mesh base = problem.mesh();
        assertEquals(
                kind == Kind.TETRAHEDRA || kind == Kind.TRIANGLES,
                IntStream.range(0, base.cellCount())
                        .allMatch(cell -> base.cellVertices().size(cell) == (slab.isPresent() ? 6 : 4)));
        FinerMesh layered = Rims.layered(problem, Monitor.NONE);
        assertTrue(layered.mesh().cellCount() > base.cellCount() || kind == Kind.WARPED);
        double[] volumes = new double[base.cellCount()];
        IntStream.range(0, layered.parents().length)
                .forEach(cell ->
                        volumes[layered.parents()[cell]] += layered.mesh().cellVolume(cell)
                                / layered.mesh().thickness().orElse(1));
        IntStream.range(0, volumes.length)
                .forEach(cell -> assertEquals(
                        base.cellVolume(cell) / base.thickness().orElse(1), volumes[cell], 1e-4 * volumes[cell]));
        List<Double> after = measures(layered.mesh());
        IntStream.range(0, measures.size()).forEach(k -> assertEquals(measures.get(k), after.get(k), 1e-6));
        Solution solution = new NewtonContactSolver(new DdrScheme(), new MultilevelSolver(), StandardLaws.all())
                .solve(problem.movedTo(layered.mesh()));
        solution.lastStep().faces().forEach(face -> assertEquals(1e6, face.normalTraction(), 1));
    }

    /** The fault is two triangles, so its diagonal joins two points of its rim, as do edges across the corners of the cube's base. */
    @Test
    void theEnrichedSchemeHoldsAColumnUnderItsWeightExactly() {
        Mesh mesh = problem(mesh(Kind.TETRAHEDRA, new Random(0))).mesh();
        mesh = mesh.withGroup(2, "base", facesAt(mesh, 0));
        Problem problem = Problem.on(mesh)
                .material(Material.youngPoisson(1e9, 0)
                        .bodyForce(VectorField.constant(0, -1e4, 0))
                        .build())
                .fracture(Fracture.on(mesh.surface("fault"))
                        .property("friction", 0.5)
                        .build())
                .boundary(Boundary.on(mesh.surface("base"))
                        .displacement(VectorField.constant(0, 0, 0))
                        .build())
                .build();
        Problem cut = problem.movedTo(Rims.withoutChords(problem, Monitor.NONE).mesh());
        BitSet rim = Rims.vertices(cut);
        assertEquals(4 + 12, rim.cardinality());
        assertEquals(
                4 + 12,
                IntStream.range(0, cut.mesh().edgeCount())
                        .filter(edge -> rim.get(cut.mesh().edgeVertex(edge, 0))
                                && rim.get(cut.mesh().edgeVertex(edge, 1)))
                        .count());
        Step step = new NewtonContactSolver(new DdrScheme(), new MultilevelSolver(), StandardLaws.all())
                .forRefinement(cut.mesh(), rim::get)
                .solve(cut)
                .lastStep();
        for (int cell = 0; cell < cut.mesh().cellCount(); cell++) {
            assertEquals(
                    -1e4 * (4 - cut.mesh().cellCentre(cell).y()),
                    step.stress(cell).yy(),
                    1e-3);
        }
        assertEquals(36e4, step.reactions().get("base").y(), 1e-3);
    }

    private static int[] facesAt(Mesh mesh, double y) {
        return IntStream.range(0, mesh.faceCount())
                .filter(face -> Math.abs(mesh.faceCentre(face).y() - y) < 1e-9)
                .toArray();
    }

    private static List<Double> measures(Mesh mesh) {
        return mesh.groups().stream()
                .map(group -> IntStream.range(0, group.size())
                                .map(group::member)
                                .mapToDouble(group.dimension() == 3 ? mesh::cellVolume : mesh::faceArea)
                                .sum()
                        / mesh.thickness().orElse(1))
                .toList();
    }

    /** A uniform compression across the fault, along y. */
    private static Problem problem(Mesh given) {
        Mesh mesh = given.withGroup(
                2,
                "fault",
                IntStream.range(0, given.faceCount())
                        .filter(face -> given.faceCell(face, 1) >= 0
                                && given.faceCentre(face)
                                                .minus(new Vector3(
                                                        1.5,
                                                        2,
                                                        given.thickness().isPresent() ? 0 : 1.5))
                                                .norm()
                                        < 0.4
                                && Math.abs(given.faceNormal(face).y()) > 0.99)
                        .toArray());
        mesh = mesh.withGroup(
                2,
                "outside",
                IntStream.range(0, given.faceCount())
                        .filter(face -> given.faceCell(face, 1) < 0
                                && (given.thickness().isEmpty()
                                        || Math.abs(given.faceNormal(face).z()) < 0.5))
                        .toArray());
        mesh = mesh.withGroup(3, "some", 0, 5, 7);
        return Problem.on(mesh)
                .material(Material.youngPoisson(1e9, 0).build())
                .fracture(Fracture.on(mesh.surface("fault"))
                        .property("friction", 0.5)
                        .build())
                .boundary(Boundary.on(mesh.surface("outside"))
                        .displacement((x, y, z, t) -> new Vector3(0, -1e-3 * y, 0))
                        .build())
                .build();
    }

    private static Mesh mesh(Kind kind, Random random) {
        MeshBuilder builder = new MeshBuilder();
        boolean plane = kind == Kind.TRIANGLES || kind == Kind.QUADRILATERALS;
        for (int k = 0; k < 80; k++) {
            int y = k / 4 % 5;
            builder.addVertex(
                    k % 4, y + (kind == Kind.WARPED && y % 2 == 1 ? random.nextDouble(-0.15, 0.15) : 0), k / 20);
        }
        for (int corner = 0; corner < (plane ? 20 : 60); corner++) {
            int first = corner;
            int[] v = IntStream.range(0, 8)
                    .map(k -> first + k % 2 + 4 * (k / 2 % 2) + 20 * (k / 4))
                    .toArray();
            if (corner % 4 < 3 && corner / 4 % 5 < 4) {
                switch (kind == Kind.MIXED ? corner % 4 == 0 ? Kind.MIXED : Kind.HEXAHEDRA : kind) {
                    case TETRAHEDRA ->
                        Arrays.stream(KUHN)
                                .forEach(tetrahedron -> builder.addCell(
                                        CellShape.TETRAHEDRON,
                                        Arrays.stream(tetrahedron)
                                                .map(k -> v[k])
                                                .toArray()));
                    case MIXED -> {
                        builder.addCell(CellShape.PRISM, v[0], v[1], v[3], v[4], v[5], v[7]);
                        builder.addCell(CellShape.PRISM, v[0], v[3], v[2], v[4], v[7], v[6]);
                    }
                    case TRIANGLES -> builder.addFace(v[0], v[1], v[3]).addFace(v[0], v[3], v[2]);
                    case QUADRILATERALS -> builder.addFace(v[0], v[1], v[3], v[2]);
                    default -> builder.addCell(CellShape.HEXAHEDRON, v[0], v[1], v[3], v[2], v[4], v[5], v[7], v[6]);
                }
            }
        }
        return builder.build();
    }
}
