package ddr.contact.api.mesh;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Monitor;

/** Numbers the edges of faces and lists those of each cell. */
final class Edges {
    final IndexLists vertices;
    final IndexLists ofFaces;
    final IndexLists ofCells;

    Edges(Faces faces, int vertexCount, Monitor monitor) {
        Lists loops = faces.loops();
        int cellCount = faces.ofCells.count();
        // Euler's formula, which is exact for a ball.
        int expected = Math.max(0, vertexCount + faces.count() - cellCount);
        VertexSets edges = new VertexSets(expected, 2 * expected);
        Lists faceEdges = new Lists(faces.count(), loops.total());
        int[] ends = new int[2];
        for (int face = 0; face < faces.count(); face++) {
            Topology.pace(face, monitor);
            addEdges(loops, face, ends, edges, faceEdges);
        }
        vertices = edges.lists().freeze();
        ofFaces = faceEdges.freeze();
        Lists cellEdges = new Lists(cellCount, 6 * cellCount);
        int[] lastSeen = new int[vertices.count()];
        for (int cell = 0; cell < cellCount; cell++) {
            Topology.pace(cell, monitor);
            collect(faces.ofCells, cell, lastSeen, cellEdges);
        }
        ofCells = cellEdges.freeze();
    }

    private static void addEdges(Lists loops, int face, int[] ends, VertexSets edges, Lists faceEdges) {
        int size = loops.size(face);
        for (int k = 0; k < size; k++) {
            int from = loops.get(face, k);
            int to = loops.get(face, k + 1 == size ? 0 : k + 1);
            ends[0] = Math.min(from, to);
            ends[1] = Math.max(from, to);
            faceEdges.append(edges.intern(ends));
        }
        faceEdges.close();
    }

    private void collect(Lists cellFaces, int cell, int[] lastSeen, Lists cellEdges) {
        for (int i = 0; i < cellFaces.size(cell); i++) {
            int face = cellFaces.get(cell, i);
            for (int k = 0; k < ofFaces.size(face); k++) {
                int edge = ofFaces.get(face, k);
                if (lastSeen[edge] != cell + 1) {
                    lastSeen[edge] = cell + 1;
                    cellEdges.append(edge);
                }
            }
        }
        cellEdges.close();
    }
}
