package ddr.contact.impl.contact;

import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A unit cube of hexahedra or tetrahedra, with its six sides and any interior grid faces as named groups. */
final class Box {
    private static final int[][] KUHN = {
        {0, 1, 3, 7}, {0, 1, 5, 7}, {0, 2, 3, 7}, {0, 2, 6, 7}, {0, 4, 5, 7}, {0, 4, 6, 7}
    };
    private static final int[] HEXAHEDRON = {0, 1, 3, 2, 4, 5, 7, 6};
    private static final List<String> SIDES = List.of("left", "right", "front", "back", "bottom", "top");

    private final int[] counts;
    private final Map<String, Predicate<Vector3>> surfaces = new LinkedHashMap<>();
    private boolean tetrahedra;
    private UnaryOperator<Vector3> map = point -> point;
    private Random shuffle;

    Box(int x, int y, int z) {
        counts = new int[] {x, y, z};
        for (int side = 0; side < SIDES.size(); side++) {
            int axis = side / 2;
            int end = side % 2;
            surfaces.put(SIDES.get(side), at -> near(at.get(axis), end));
        }
    }

    static boolean near(double value, double target) {
        return Math.abs(value - target) < 1e-9;
    }

    Box tetrahedra(boolean value) {
        tetrahedra = value;
        return this;
    }

    /** Moves the vertices once the groups have been chosen. */
    Box mapped(UnaryOperator<Vector3> value) {
        map = value;
        return this;
    }

    /** Renumbers the cells and flips the groups' faces at random. */
    Box shuffled(long seed) {
        shuffle = new Random(seed);
        return this;
    }

    /** Adds the faces whose centres pass the test and that no earlier group holds. */
    Box surface(String name, Predicate<Vector3> centre) {
        surfaces.put(name, centre);
        return this;
    }

    Mesh build() {
        Mesh plain = cells(point -> point).build();
        MeshBuilder builder = cells(map);
        List<String> names = List.copyOf(surfaces.keySet());
        Map<Vector3, Integer> numbers = new HashMap<>();
        points().forEach(point -> numbers.put(point, numbers.size()));
        for (int face = 0; face < plain.faceCount(); face++) {
            Vector3 centre = plain.faceCentre(face);
            Optional<String> name =
                    names.stream().filter(key -> surfaces.get(key).test(centre)).findFirst();
            if (name.isPresent()) {
                List<Integer> vertices = new ArrayList<>();
                for (int k = 0; k < plain.faceVertices().size(face); k++) {
                    vertices.add(numbers.get(plain.vertex(plain.faceVertices().get(face, k))));
                }
                if (shuffle != null && shuffle.nextBoolean()) {
                    Collections.reverse(vertices);
                }
                int tag = names.indexOf(name.get()) + 1;
                builder.name(2, tag, name.get())
                        .tagFace(tag, vertices.stream().mapToInt(v -> v).toArray());
            }
        }
        return builder.build();
    }

    private List<Vector3> points() {
        List<Vector3> points = new ArrayList<>();
        for (int k = 0; k <= counts[2]; k++) {
            for (int j = 0; j <= counts[1]; j++) {
                for (int i = 0; i <= counts[0]; i++) {
                    points.add(new Vector3(i / (double) counts[0], j / (double) counts[1], k / (double) counts[2]));
                }
            }
        }
        return points;
    }

    private MeshBuilder cells(UnaryOperator<Vector3> move) {
        MeshBuilder builder = new MeshBuilder().name(3, 1, "lower").name(3, 2, "upper");
        points().stream().map(move).forEach(point -> builder.addVertex(point.x(), point.y(), point.z()));
        List<Integer> cubes = new ArrayList<>(
                IntStream.range(0, counts[0] * counts[1] * counts[2]).boxed().toList());
        if (shuffle != null) {
            Collections.shuffle(cubes, shuffle);
        }
        for (int cube : cubes) {
            int i = cube % counts[0];
            int j = cube / counts[0] % counts[1];
            int k = cube / counts[0] / counts[1];
            for (int[] corners : tetrahedra ? KUHN : new int[][] {HEXAHEDRON}) {
                int[] vertices = Arrays.stream(corners)
                        .map(c -> i + (c & 1) + (counts[0] + 1) * (j + (c >> 1 & 1) + (counts[1] + 1) * (k + (c >> 2))))
                        .toArray();
                builder.tagCell(
                        2 * k < counts[2] ? 1 : 2,
                        builder.addCell(tetrahedra ? CellShape.TETRAHEDRON : CellShape.HEXAHEDRON, vertices));
            }
        }
        return builder;
    }
}
