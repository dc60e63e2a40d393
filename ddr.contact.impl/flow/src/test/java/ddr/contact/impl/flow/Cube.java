package ddr.contact.impl.flow;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseOptions;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.solver.ContactSolver;
import ddr.contact.api.solver.Solution;
import ddr.contact.impl.casefile.TomlCaseReader;
import ddr.contact.impl.contact.NewtonContactSolver;
import ddr.contact.impl.flow.keys.ConduitKeys;
import ddr.contact.impl.flow.keys.DrainageKeys;
import ddr.contact.impl.flow.keys.FlowTable;
import ddr.contact.impl.flow.keys.PoreKeys;
import ddr.contact.impl.flow.keys.ProbeTable;
import ddr.contact.impl.flow.keys.WellTable;
import ddr.contact.impl.laws.StandardLaws;
import ddr.contact.impl.linear.MultilevelSolver;
import ddr.contact.impl.scheme.ddr.DdrScheme;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Meshes of the unit cube or square, and cases on them through the real reader and solvers. */
final class Cube {
    static final ContactSolver SOLVER = new NewtonContactSolver(
                    new DdrScheme(), new MultilevelSolver(), StandardLaws.all())
            .with(new HybridFlowSolver());
    static final List<CaseTable> TABLES = List.of(
            new FlowTable(), new PoreKeys(), new ConduitKeys(), new DrainageKeys(), new WellTable(), new ProbeTable());

    private static final int[][] KUHN = {
        {0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}
    };
    private static final int[][] HEXAHEDRON = {{0, 1, 3, 2, 4, 5, 7, 6}};

    private Cube() {}

    static Mesh of(int x, int y, int z, boolean tetrahedra) {
        return of(x, y, z, tetrahedra, point -> point);
    }

    static Mesh of(int x, int y, int z, boolean tetrahedra, UnaryOperator<Vector3> map) {
        MeshBuilder builder = new MeshBuilder();
        for (int vertex = 0; vertex < (x + 1) * (y + 1) * (z + 1); vertex++) {
            Vector3 at = map.apply(new Vector3(
                    vertex % (x + 1) / (double) x,
                    vertex / (x + 1) % (y + 1) / (double) y,
                    vertex / (x + 1) / (y + 1) / (double) z));
            builder.addVertex(at.x(), at.y(), at.z());
        }
        for (int cube = 0; cube < x * y * z; cube++) {
            int first = cube % x + (x + 1) * (cube / x % y + (y + 1) * (cube / x / y));
            for (int[] corners : tetrahedra ? KUHN : HEXAHEDRON) {
                builder.addCell(
                        tetrahedra ? CellShape.TETRAHEDRON : CellShape.HEXAHEDRON,
                        Arrays.stream(corners)
                                .map(c -> first + (c & 1) + (x + 1) * ((c >> 1 & 1) + (y + 1) * (c >> 2)))
                                .toArray());
            }
        }
        return builder.build();
    }

    static Mesh square(int count, boolean triangles) {
        MeshBuilder builder = new MeshBuilder();
        IntStream.range(0, (count + 1) * (count + 1))
                .forEach(v -> builder.addVertex(v % (count + 1) / (double) count, v / (count + 1) / (double) count, 0));
        for (int cell = 0; cell < count * count; cell++) {
            int low = cell + cell / count;
            int high = low + count + 1;
            if (triangles) {
                builder.addFace(low, low + 1, high + 1).addFace(low, high + 1, high);
            } else {
                builder.addFace(low, low + 1, high + 1, high);
            }
        }
        return builder.build();
    }

    /** A square with a notch so deep that its barycentre lies outside it, and the cell that fills the notch. */
    static Mesh notched() {
        MeshBuilder builder = new MeshBuilder();
        double[] xy = {0, 0, 1, 0, 1, 0.1, 0.1, 0.1, 0.1, 1, 0, 1, 1, 1};
        IntStream.range(0, xy.length / 2).forEach(v -> builder.addVertex(xy[2 * v], xy[2 * v + 1], 0));
        return builder.addFace(0, 1, 2, 3, 4, 5).addFace(3, 2, 6, 4).build();
    }

    static Case read(Mesh mesh, String text) {
        try {
            Path folder = Files.createTempDirectory("flow");
            Path empty = Files.createFile(folder.resolve("cube"));
            Path file = Files.writeString(folder.resolve("case.toml"), "mesh = 'cube'\n" + text);
            try {
                return new TomlCaseReader((path, hints, monitor) -> mesh, StandardLaws.all(), TABLES)
                        .read(file, CaseOptions.NONE, Monitor.NONE);
            } finally {
                for (Path path : List.of(file, empty, folder)) {
                    Files.delete(path);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Solution solve(Mesh mesh, String text) {
        return SOLVER.solve(read(mesh, text).problem());
    }
}
