package ddr.contact.api.mesh;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Monitor;

/** Numbers the edges of faces, by gathering them at their lower vertex, and lists those of each cell. */
final class Edges {
    /** The lower and the higher vertex of each edge. */
    final int[] ends;

    final IndexLists ofFaces;
    final IndexLists ofCells;

    /** Takes faces whose lists are frozen. */
    Edges(Faces faces, int vertexCount, Monitor monitor) {
        Lists loops = faces.loops();
        Numbering numbering = new Numbering(loops, vertexCount);
        for (int face = 0; face < loops.count(); face++) {
            Topology.pace(face, monitor);
            numbering.chain(face);
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Topology.pace(vertex, monitor);
            numbering.number(vertex);
        }
        ends = numbering.ends.toArray();
        ofFaces = new IndexLists(loops.starts, numbering.edges);
        int cellCount = faces.ofCells.count();
        Lists cellEdges = new Lists(cellCount, 6 * cellCount);
        int[] lastSeen = new int[ends.length / 2];
        for (int cell = 0; cell < cellCount; cell++) {
            Topology.pace(cell, monitor);
            numbering.collect(faces.ofCells, cell, lastSeen, cellEdges);
        }
        ofCells = cellEdges.freeze();
    }

    /** A corner is a place in the faces' lists of vertices, and stands for the side that starts there. */
    private static final class Numbering {
        final Ints ends = new Ints(0);

        /** For each corner its edge; until that is known, its side's higher vertex. */
        final int[] edges;

        private final int[] starts;
        private final int[] corners;

        /** Chains of the corners, plus one, whose sides have the same lower vertex. */
        private final int[] firsts;

        private final int[] nexts;

        /** For each higher vertex, the latest edge to it plus one. */
        private final int[] latest;

        Numbering(Lists loops, int vertexCount) {
            starts = loops.starts;
            corners = loops.indices;
            edges = new int[loops.total()];
            nexts = new int[loops.total()];
            firsts = new int[vertexCount];
            latest = new int[vertexCount];
        }

        void chain(int face) {
            for (int corner = starts[face], end = starts[face + 1]; corner < end; corner++) {
                int from = corners[corner];
                int to = corners[corner + 1 < end ? corner + 1 : starts[face]];
                int lower = Math.min(from, to);
                edges[corner] = from + to - lower;
                nexts[corner] = firsts[lower];
                firsts[lower] = corner + 1;
            }
        }

        void number(int lower) {
            int earlier = ends.size() / 2;
            for (int corner = firsts[lower] - 1; corner >= 0; corner = nexts[corner] - 1) {
                int higher = edges[corner];
                if (latest[higher] <= earlier) {
                    ends.add(lower);
                    ends.add(higher);
                    latest[higher] = ends.size() / 2;
                }
                edges[corner] = latest[higher] - 1;
            }
        }

        void collect(Lists cellFaces, int cell, int[] lastSeen, Lists cellEdges) {
            for (int at = cellFaces.starts[cell]; at < cellFaces.starts[cell + 1]; at++) {
                int face = cellFaces.indices[at];
                for (int corner = starts[face], end = starts[face + 1]; corner < end; corner++) {
                    int edge = edges[corner];
                    if (lastSeen[edge] != cell + 1) {
                        lastSeen[edge] = cell + 1;
                        cellEdges.append(edge);
                    }
                }
            }
            cellEdges.close();
        }
    }
}
