package ddr.contact.impl.results;

import ddr.contact.api.Vector3;
import ddr.contact.api.io.Case;
import ddr.contact.api.linear.LinearMethod;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.api.mesh.SplitMesh;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.FrictionLaw;
import ddr.contact.api.model.Material;
import ddr.contact.api.model.Problem;
import ddr.contact.api.solver.ContactState;
import ddr.contact.api.solver.FaceResult;
import ddr.contact.api.solver.Solution;
import ddr.contact.api.solver.SolveOptions;
import ddr.contact.api.solver.Step;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Made-up solutions with values that are easy to predict. Every fracture lies in a plane of constant z. */
final class Samples {
    static final List<String> HOSTILE_NAMES = List.of(
            "</script><img src=x onerror=\"window.injected=1\">",
            "=1+1",
            "<!--<script> a,\"b\" & 'c' ]]>",
            "__proto__",
            "{{data}} \\ Störung 断层 🪨",
            "bell\u0007 line\nbreak");

    private Samples() {}

    /** Two layers of unit cubes, n by n, with the plane between them shared out among the names in strips along y. */
    static Mesh slab(int n, Vector3 origin, List<String> names) {
        MeshBuilder mesh = new MeshBuilder();
        int row = n + 1;
        int layer = row * row;
        for (int v = 0; v < 3 * layer; v++) {
            mesh.addVertex(
                    origin.x() + v % row,
                    origin.y() + Math.floorDiv(v % layer, row),
                    origin.z() + Math.floorDiv(v, layer) - 1);
        }
        for (int square = 0; square < n * n; square++) {
            int corner = square % n + square / n * row;
            for (int v : new int[] {corner, corner + layer}) {
                int w = v + layer;
                mesh.addCell(CellShape.HEXAHEDRON, v, v + 1, v + 1 + row, v + row, w, w + 1, w + 1 + row, w + row);
            }
            if (!names.isEmpty()) {
                int v = corner + layer;
                mesh.tagFace(1 + square % n * names.size() / n, v, v + 1, v + 1 + row, v + row);
            }
        }
        IntStream.range(0, names.size()).forEach(i -> mesh.name(2, i + 1, names.get(i)));
        return mesh.build();
    }

    /** Five bodies apart, each of two cells of one shape with a fracture between them. The polyhedra are L-shaped. */
    static Mesh everyShape() {
        MeshBuilder mesh = new MeshBuilder();
        double[] triangle = {0, 0, 1, 0, 0, 1};
        double[] square = {0, 0, 1, 0, 1, 1, 0, 1};
        double[] ell = {2, 1, 1, 1, 1, 2, 0, 2, 0, 0, 2, 0};
        addBody(mesh, CellShape.TETRAHEDRON, triangle, 0);
        addBody(mesh, CellShape.POLYHEDRON, ell, 2);
        addBody(mesh, CellShape.PYRAMID, square, 5);
        addBody(mesh, CellShape.PRISM, triangle, 7);
        addBody(mesh, CellShape.HEXAHEDRON, square, 9);
        return mesh.name(2, 1, "F").build();
    }

    static Problem problem(Mesh mesh) {
        Problem.Builder problem =
                Problem.on(mesh).material(Material.youngPoisson(1e9, 0.25).build());
        for (Group group : mesh.groups()) {
            problem.fracture(Fracture.on(group).law(FrictionLaw.coulomb(0.5, 0)).build());
        }
        return problem.build();
    }

    /** Steps at times 0.5, 1, 1.5 and so on. The last fracture is open; the first slips from time 1; any others stick. */
    static Solution.Builder solution(Mesh mesh, int steps) {
        Problem problem = problem(mesh);
        SplitMesh split = new SplitMesh(mesh, face -> problem.fractureOf(face) >= 0);
        Map<String, Group> groups = new LinkedHashMap<>();
        mesh.groups().forEach(group -> groups.put(group.name(), group));
        Solution.Builder solution = Solution.builder("ddr", split, 1234)
                .materials(problem)
                .fractures(groups)
                .linear(LinearMethod.DIRECT)
                .durations(Duration.ofMillis(300), Duration.ofMillis(600));
        for (int i = 1; i <= steps; i++) {
            solution.step(step(problem, split, groups, 0.5 * i).build());
        }
        return solution;
    }

    static Solution small(int steps) {
        return solution(slab(3, Vector3.ZERO, List.of("slips", "sticks", "opens")), steps)
                .build();
    }

    static Case source(Problem problem, String text) {
        return new SampleCase(
                Path.of("site", "case.toml"),
                text,
                Path.of("site", "model.msh"),
                Map.of("depth", 2.5),
                problem,
                Optional.empty(),
                SolveOptions.DEFAULT.withThreads(2),
                Duration.ofMillis(100));
    }

    /** Cells above the fractures rise by the time and those below sink by it. Stresses are 1 to 6 times the cell's number plus one. */
    static Step.Builder step(Problem problem, SplitMesh split, Map<String, Group> groups, double time) {
        Mesh mesh = split.mesh();
        double[] displacements = new double[3 * split.vertexCount()];
        double[] stresses = new double[6 * mesh.cellCount()];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int k = 0; k < split.cellVertices().size(cell); k++) {
                displacements[3 * split.cellVertices().get(cell, k) + 2] =
                        Math.copySign(time, mesh.cellCentre(cell).z());
            }
            for (int k = 0; k < 6; k++) {
                stresses[6 * cell + k] = (k + 1.0) * (cell + 1);
            }
        }
        List<FaceResult> faces = new ArrayList<>();
        for (int i = 0; i < split.fractureFaceCount(); i++) {
            int fracture = problem.fractureOf(split.fractureFace(i));
            faces.add(face(fracture, groups.size(), time, 1 + (double) i / split.fractureFaceCount()));
        }
        return Step.builder(split, time)
                .convergence(List.of(1.0, 1e-3, 1e-7, 4e-13), 60, time > 1 ? 2 : 1)
                .rock(displacements, stresses)
                .fractures(faces, groups)
                .reactions(Map.of(
                        groups.isEmpty() ? "top" : groups.keySet().iterator().next(), new Vector3(1, -2, 3e6 * time)));
    }

    private static FaceResult face(int fracture, int fractures, double time, double weight) {
        Vector3 normal = new Vector3(0, 0, 1);
        double pressure = 2e6 * weight;
        if (fracture == fractures - 1) {
            return new FaceResult(
                    normal, Vector3.ZERO, new Vector3(0, 0, -1e-3 * time * weight), 5e5, 0, ContactState.OPEN_SLIP);
        }
        boolean slips = fracture == 0 && time >= 1;
        Vector3 traction = new Vector3(slips ? pressure / 2 : pressure / 4, 0, pressure);
        Vector3 jump = new Vector3(slips ? 2e-3 * time * weight : 0, 0, 0);
        return new FaceResult(
                normal,
                traction,
                jump,
                5e5,
                pressure / 2,
                slips ? ContactState.CLOSED_SLIP : ContactState.CLOSED_STICK);
    }

    private static void addBody(MeshBuilder mesh, CellShape shape, double[] outline, double x) {
        int[] middle = addRing(mesh, outline, x, 0);
        mesh.tagFace(1, middle);
        for (int z : new int[] {-1, 1}) {
            boolean pointed = shape == CellShape.TETRAHEDRON || shape == CellShape.PYRAMID;
            int[] far = pointed ? new int[] {mesh.addVertex(x, 0, z)} : addRing(mesh, outline, x, z);
            if (shape == CellShape.POLYHEDRON) {
                List<int[]> faces = new ArrayList<>(List.of(middle, far));
                for (int k = 0; k < far.length; k++) {
                    int next = (k + 1) % far.length;
                    faces.add(new int[] {middle[k], middle[next], far[next], far[k]});
                }
                mesh.addPolyhedron(faces.toArray(int[][]::new));
            } else {
                mesh.addCell(
                        shape,
                        IntStream.concat(IntStream.of(middle), IntStream.of(far))
                                .toArray());
            }
        }
    }

    private static int[] addRing(MeshBuilder mesh, double[] outline, double x, double z) {
        return IntStream.range(0, outline.length / 2)
                .map(k -> mesh.addVertex(x + outline[2 * k], outline[2 * k + 1], z))
                .toArray();
    }

    private record SampleCase(
            Path file,
            String text,
            Path meshFile,
            Map<String, Double> parameters,
            Problem problem,
            Optional<String> scheme,
            SolveOptions options,
            Duration readTime)
            implements Case {}
}
