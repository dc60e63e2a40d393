package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.Solution;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Networks that are awkward to split. Each solution is held to the contact conditions and to the balance of reactions. */
class TopologyTest {
    private static Solution sheared(Scheme scheme, Box box) {
        Solution solution = scheme.solve(Models.sheared(box.build(), FrictionLaw.coulomb(0.3, 0)));
        Vector3 top = solution.lastStep().reactions().get("top");
        Models.assertNear(top.times(-1), solution.lastStep().reactions().get("bottom"), 1e-7 * top.norm());
        assertTrue(Models.fault(solution).slip() > 0);
        return solution;
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aFractureOfOneFace(Scheme scheme) {
        Solution solution = sheared(
                scheme,
                new Box(3, 3, 2)
                        .surface(
                                "fault",
                                at -> at.minus(new Vector3(0.5, 0.5, 0.5)).norm() < 1e-9));

        assertEquals(1, Models.fault(solution).faces());
        assertEquals(solution.split().mesh().vertexCount(), solution.split().vertexCount());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aTetrahedronWithTwoFractureFaces(Scheme scheme) {
        Mesh plain = new Box(3, 3, 3).tetrahedra(true).build();
        int cell = 6 * 13;
        List<Vector3> centres = List.of(
                plain.faceCentre(plain.cellFaces().get(cell, 0)),
                plain.faceCentre(plain.cellFaces().get(cell, 1)));

        assertEquals(
                2,
                Models.fault(sheared(scheme, new Box(3, 3, 3).tetrahedra(true).surface("fault", centres::contains)))
                        .faces());
    }

    @Test
    void aTJunctionAndItsMirrorImage() {
        Predicate<Vector3> junction =
                at -> Models.isCentral(at) && (Box.near(at.x(), 0.5) || (Box.near(at.z(), 0.5) && at.x() > 0.5));
        Solution solution = sheared(Scheme.DDR, new Box(4, 4, 4).surface("fault", junction));
        Mesh mirrored = new Box(4, 4, 4)
                .surface("fault", junction)
                .mapped(at -> new Vector3(-at.x(), at.y(), at.z()))
                .build();
        Solution image = Scheme.DDR.solve(Problem.on(mirrored)
                .material(Models.rock().build())
                .fracture(Models.fault(mirrored, FrictionLaw.coulomb(0.3, 0)))
                .boundary(Models.moved(mirrored, "bottom", 0, 0, 0))
                .boundary(Models.moved(mirrored, "top", -4e-3, -1e-3, -1e-3)));

        // Only the centre is split, and three sides meet there.
        assertEquals(125 + 2, solution.split().vertexCount());
        assertEquals(
                Models.fault(solution).slip(),
                Models.fault(image).slip(),
                1e-8 * Models.fault(image).slip());
        assertEquals(
                125 + 2,
                sheared(Scheme.BUBBLE, new Box(4, 4, 4).surface("fault", junction))
                        .split()
                        .vertexCount());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void eightCubesWithEveryInnerFaceAFracture(Scheme scheme) {
        assertEquals(
                64,
                sheared(scheme, new Box(2, 2, 2).surface("fault", at -> true))
                        .split()
                        .vertexCount());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aBlockWhollyEnclosedByFractures(Scheme scheme) {
        Predicate<Vector3> shell = at -> Models.isCentral(at)
                && IntStream.range(0, 3).anyMatch(axis -> Box.near(Math.abs(at.get(axis) - 0.5), 0.25));

        assertEquals(
                24,
                Models.fault(sheared(scheme, new Box(4, 4, 4).surface("fault", shell)))
                        .faces());
    }

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aMeshOneCellThick(Scheme scheme) {
        Box slab = new Box(4, 1, 4).surface("fault", at -> Box.near(at.z(), 0.5) && Models.isCentral(at));

        assertEquals(
                50 + 2,
                sheared(scheme, slab.mapped(at -> new Vector3(at.x(), at.y() / 20, at.z())))
                        .split()
                        .vertexCount());
    }
}
