package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.MeshBuilder;
import java.util.Arrays;

/** Hands VTK's cells to the builder: those of volume as cells, those of area as faces of groups. */
final class Cells {
    private final MeshBuilder builder;
    private boolean hasVolume;

    Cells(MeshBuilder builder) {
        this.builder = builder;
    }

    boolean hasVolume() {
        return hasVolume;
    }

    /** Takes a cell's number in the file, and the tags of its groups. */
    void add(long label, int[] tags, CellKind kind, int[][] lists) {
        if (kind.hasVolume()) {
            int cell = addVolume(kind, lists);
            hasVolume = true;
            builder.label(cell, label);
            for (int tag : tags) {
                builder.tagCell(tag, cell);
            }
        } else if (kind == CellKind.LINE || kind == CellKind.POLYLINE) {
            int[] v = lists[0];
            for (int k = 1; k < (kind == CellKind.LINE ? Math.min(2, v.length) : v.length); k++) {
                for (int tag : tags) {
                    builder.tagEdge(tag, v[k - 1], v[k]);
                }
            }
        } else {
            for (int[][] polygon : kind.outlines(lists)) {
                if (tags.length == 0) {
                    builder.addFace(polygon[0]);
                }
                for (int tag : tags) {
                    builder.tagFace(tag, polygon[0]);
                }
            }
        }
    }

    private int addVolume(CellKind kind, int[][] lists) {
        if (kind == CellKind.POLYHEDRON || kind == CellKind.PENTAGONAL_PRISM || kind == CellKind.HEXAGONAL_PRISM) {
            return builder.addPolyhedron(kind.outlines(lists).get(0));
        }
        int[] v = lists[0];
        if (kind == CellKind.VOXEL) {
            return builder.addCell(CellShape.HEXAHEDRON, v[0], v[1], v[3], v[2], v[4], v[5], v[7], v[6]);
        }
        int cell = builder.addCell(kind.shape(), Arrays.copyOf(v, kind.corners));
        builder.edgeNodes(cell, kind.edgePoints(v));
        return cell;
    }
}
