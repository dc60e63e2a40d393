package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The faces of the polyhedra of a piece. */
@FunctionalInterface
interface PolyhedronFaces {
    int[][] of(int cell);

    static PolyhedronFaces read(Piece piece, int cellCount, Values values) {
        if (piece.has("polyhedron_to_faces")) {
            Runs faces = new Runs(piece, "face_connectivity", "face_offsets", Values.ANY, values);
            Runs cells = new Runs(piece, "polyhedron_to_faces", "polyhedron_offsets", cellCount, values);
            return cell -> Arrays.stream(cells.get(cell)).mapToObj(faces::get).toArray(int[][]::new);
        }
        Runs streams = new Runs(piece, "faces", "faceoffsets", cellCount, values);
        return cell -> split(streams.get(cell), cell, piece);
    }

    /** In the older layout a cell has the number of its faces, and then for each the number of its points and those. */
    private static int[][] split(int[] stream, int cell, Piece piece) {
        List<int[]> faces = new ArrayList<>();
        for (int at = 1; at < stream.length; at += 1 + stream[at]) {
            if (stream[at] < 0 || stream[at] >= stream.length - at) {
                throw mismatch(cell, piece);
            }
            faces.add(Arrays.copyOfRange(stream, at + 1, at + 1 + stream[at]));
        }
        if (stream.length == 0 || stream[0] != faces.size()) {
            throw mismatch(cell, piece);
        }
        return faces.toArray(int[][]::new);
    }

    private static InputException mismatch(int cell, Piece piece) {
        return piece.cellArray("faces")
                .mistake("The faces of cell " + cell + " do not match their counts. Save the mesh again.");
    }
}
