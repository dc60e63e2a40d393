package ddr.contact.api.mesh.build;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Monitor;

/** Numbers the edges of faces, by a counting sort on their lower vertex, and lists those of each cell. */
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
            numbering.count(face);
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            numbering.bucketStarts[vertex + 1] += numbering.bucketStarts[vertex];
        }
        for (int face = 0; face < loops.count(); face++) {
            Topology.pace(face, monitor);
            numbering.sort(face);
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

        /** For each corner its edge; until that is known, its side's lower vertex. */
        final int[] edges;

        /** Counts, then the ends of the buckets, and once they are filled backwards their starts. */
        final int[] bucketStarts;

        private final int[] starts;
        private final int[] corners;

        /** Each side's higher vertex above its corner, in one bucket for each lower vertex. */
        private final long[] sides;

        /** For each higher vertex, the latest edge to it plus one. */
        private final int[] latest;

        Numbering(Lists loops, int vertexCount) {
            starts = loops.starts;
            corners = loops.indices;
            edges = new int[loops.total()];
            sides = new long[loops.total()];
            bucketStarts = new int[vertexCount + 1];
            latest = new int[vertexCount];
        }

        void count(int face) {
            for (int corner = starts[face], end = starts[face + 1]; corner < end; corner++) {
                edges[corner] = Math.min(corners[corner], corners[corner + 1 < end ? corner + 1 : starts[face]]);
                bucketStarts[edges[corner]]++;
            }
        }

        void sort(int face) {
            for (int corner = starts[face], end = starts[face + 1]; corner < end; corner++) {
                int higher = corners[corner] + corners[corner + 1 < end ? corner + 1 : starts[face]] - edges[corner];
                sides[--bucketStarts[edges[corner]]] = (long) higher << Integer.SIZE | corner;
            }
        }

        void number(int lower) {
            int earlier = ends.size() / 2;
            for (int at = bucketStarts[lower], end = bucketStarts[lower + 1]; at < end; at++) {
                int higher = (int) (sides[at] >>> Integer.SIZE);
                if (latest[higher] <= earlier) {
                    ends.add(lower);
                    ends.add(higher);
                    latest[higher] = ends.size() / 2;
                }
                edges[(int) sides[at]] = latest[higher] - 1;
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
