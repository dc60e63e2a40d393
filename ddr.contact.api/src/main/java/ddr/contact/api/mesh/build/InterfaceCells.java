package ddr.contact.api.mesh.build;

import ddr.contact.api.mesh.CellShape;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Takes out the prisms and hexahedra of no thickness that other codes put in a fault, and makes their groups surfaces. */
final class InterfaceCells {
    /** A cell thinner than this share of its width has no thickness. */
    private static final double THIN = 1e-6;

    /** Each way to be flat: the corners of one wall, and then those opposite. */
    private static final int[][] PRISM_WALLS = {{0, 1, 2, 3, 4, 5}};

    private static final int[][] HEXAHEDRON_WALLS = {
        {0, 1, 2, 3, 4, 5, 6, 7}, {0, 1, 5, 4, 3, 2, 6, 7}, {0, 3, 7, 4, 1, 2, 6, 5}
    };

    private InterfaceCells() {}

    /** Returns the draft itself if it has none. */
    static MeshInput removedFrom(MeshInput draft, Welds welds) {
        Map<Integer, int[]> flat = new HashMap<>();
        draft.cellsByTag.values().forEach(cells -> {
            for (int k = 0; k < cells.size(); k++) {
                int[] walls = walls(draft, cells.get(k));
                if (walls.length > 0) {
                    flat.put(cells.get(k), walls);
                }
            }
        });
        if (flat.isEmpty() || flat.size() == draft.cells.count()) {
            return draft;
        }
        MeshInput rock = draft.withoutCells();
        int[] numbers = new int[draft.cells.count()];
        for (int cell = 0; cell < numbers.length; cell++) {
            if (!flat.containsKey(cell)) {
                numbers[cell] = rock.addCell(draft.shapes.get(cell), draft.cells.copy(cell));
                rock.labels[numbers[cell]] = draft.labels[cell];
                rock.curvedCells.set(numbers[cell], draft.curvedCells.get(cell));
            }
        }
        new TreeMap<>(draft.cellsByTag).forEach((tag, cells) -> {
            Lists faces = new Lists(0, 0);
            for (int cell : cells.toArray()) {
                int[] walls = flat.get(cell);
                if (walls == null) {
                    rock.cellsByTag.computeIfAbsent(tag, unused -> new Ints(0)).add(numbers[cell]);
                } else {
                    faces.add(Arrays.copyOf(walls, walls.length / 2));
                    IntStream.range(0, walls.length / 2)
                            .forEach(k -> welds.join(walls[k], walls[k + walls.length / 2]));
                }
            }
            if (faces.count() > 0) {
                welds.markSeam(addSurface(rock, tag, faces));
            }
        });
        return rock;
    }

    private static int addSurface(MeshInput rock, int volumeTag, Lists faces) {
        int tag = volumeTag;
        while (rock.facesByTag.containsKey(tag)
                || rock.verticesByTag.containsKey(tag)
                || rock.surfaceNames.containsKey(tag)) {
            tag++;
        }
        rock.facesByTag.put(tag, faces);
        rock.surfaceNames.put(tag, rock.volumeNames.getOrDefault(volumeTag, Integer.toString(volumeTag)));
        if (!rock.cellsByTag.containsKey(volumeTag)) {
            rock.volumeNames.remove(volumeTag);
        }
        return tag;
    }

    private static int[] walls(MeshInput draft, int cell) {
        CellShape shape = draft.shapes.get(cell);
        if (shape == CellShape.PRISM || shape == CellShape.HEXAHEDRON) {
            for (int[] order : shape == CellShape.PRISM ? PRISM_WALLS : HEXAHEDRON_WALLS) {
                int[] walls = Loops.pick(draft.cells.copy(cell), order);
                if (coincide(draft, walls)) {
                    return walls;
                }
            }
        }
        return new int[0];
    }

    private static boolean coincide(MeshInput draft, int[] walls) {
        int half = walls.length / 2;
        double width = draft.at(walls[0]).minus(draft.at(walls[2])).norm();
        for (int k = 0; k < half; k++) {
            if (!(draft.at(walls[k]).minus(draft.at(walls[k + half])).norm() < THIN * width)) {
                return false;
            }
        }
        return true;
    }
}
