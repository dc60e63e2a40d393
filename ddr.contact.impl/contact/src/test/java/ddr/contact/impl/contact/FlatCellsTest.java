package ddr.contact.impl.contact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.SolveOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class FlatCellsTest {
    /** The middle four of eight layers are 500 times as wide as thick. */
    private static Mesh beds(boolean tetrahedra) {
        return new Box(4, 4, 8)
                .tetrahedra(tetrahedra)
                .mapped(at -> new Vector3(at.x(), at.y(), at.z() - 0.996 * Math.max(0, Math.min(0.5, at.z() - 0.25))))
                .build();
    }

    private static Problem problem(Mesh mesh) {
        return Problem.on(mesh)
                .material(Models.rock().build())
                .boundary(Models.moved(mesh, "bottom", 0, 0, 0))
                .boundary(Models.moved(mesh, "top", 1e-3, 0, -1e-3))
                .build();
    }

    @Test
    void thinBedsCostMultigridNoMoreIterationsThanEvenCells() {
        SolveOptions iterative = SolveOptions.DEFAULT.withLinear(LinearMethod.ITERATIVE);
        int thin = Scheme.DDR.solve(problem(beds(true)), iterative).lastStep().linearIterations();
        int even = Scheme.DDR
                .solve(problem(new Box(4, 4, 8).tetrahedra(true).build()), iterative)
                .lastStep()
                .linearIterations();
        assertTrue(thin <= even, thin + " against " + even);
    }

    @Test
    void bubbleWarnsOfStretchedHexahedraAlone() {
        assertTrue(Scheme.BUBBLE
                .solve(problem(beds(false)), SolveOptions.DEFAULT)
                .warnings()
                .get(0)
                .contains("64 of 128 cells have an aspect ratio"));
        assertEquals(
                List.of(),
                Scheme.BUBBLE.solve(problem(beds(true)), SolveOptions.DEFAULT).warnings());
        assertEquals(
                List.of(),
                Scheme.DDR.solve(problem(beds(false)), SolveOptions.DEFAULT).warnings());
    }

    @Test
    void theSizeOfADirectSolveIncludesItsFactor() {
        Problem problem = problem(new Box(8, 8, 8).build());
        long direct = Scheme.DDR
                .solver()
                .check(problem, SolveOptions.DEFAULT.withLinear(LinearMethod.DIRECT), Monitor.NONE)
                .bytes();
        long iterative = Scheme.DDR
                .solver()
                .check(problem, SolveOptions.DEFAULT.withLinear(LinearMethod.ITERATIVE), Monitor.NONE)
                .bytes();
        assertTrue(direct > 1.5 * iterative, direct + " against " + iterative);
    }
}
