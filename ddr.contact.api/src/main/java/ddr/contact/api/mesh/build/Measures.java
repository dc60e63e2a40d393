package ddr.contact.api.mesh.build;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import java.util.BitSet;

/**
 * Sizes, barycentres and normals. Sums of signed triangles and cones make them right for shapes that are not convex. The arithmetic is
 * spelt out, because most meshes are measured before the JIT would get rid of vector objects.
 */
final class Measures {
    /** A cell or a face thinner than this, in diameters, is flat. */
    private static final double FLAT = 1e-10;

    final double[] faceAreas;
    final double[] faceNormals;
    final double[] faceCentres;
    final double[] cellVolumes;
    final double[] cellCentres;
    final double[] cellDiameters;
    final BitSet flatCells = new BitSet();
    final BitSet cellsWithFlatFace = new BitSet();

    Measures(Topology topology, Points points, Monitor monitor) {
        Faces faces = topology.faces;
        int faceCount = faces.count();
        int cellCount = topology.shapes.length;
        faceAreas = new double[faceCount];
        faceNormals = new double[3 * faceCount];
        faceCentres = new double[3 * faceCount];
        cellVolumes = new double[cellCount];
        cellCentres = new double[3 * cellCount];
        cellDiameters = new double[cellCount];
        for (int face = 0; face < faceCount; face++) {
            Topology.pace(face, monitor);
            measureFace(face, faces, points);
        }
        for (int cell = 0; cell < cellCount; cell++) {
            Topology.pace(cell, monitor);
            if (topology.shapes[cell] != CellShape.TETRAHEDRON
                    || !measureTetrahedron(cell, topology.cellVertices, points)) {
                measureCell(cell, topology.cellVertices, faces, points);
            }
        }
        for (int face = 0; face < faceCount; face++) {
            shift(faceCentres, face, points.xyz, faces.loops().get(face, 0));
        }
    }

    /** Leaves the centre measured from the face's first vertex, to keep its digits for the cells. */
    private void measureFace(int face, Faces faces, Points points) {
        int[] corners = faces.loops().indices;
        int start = faces.loops().starts[face];
        int end = faces.loops().starts[face + 1];
        int at = 3 * face;
        for (int k = start + 2; k < end; k++) {
            points.addCross(corners[start], corners[k - 1], corners[k], faceNormals, at);
        }
        double doubled = Math.sqrt(dot(faceNormals, at, faceNormals, at));
        double diameter = points.diameter(corners, start, end);
        faceAreas[face] = doubled / 2;
        if (doubled <= 2 * diameter * (FLAT * diameter + points.rounding(corners[start]))) {
            cellsWithFlatFace.set(faces.cell(face, 0));
        }
        if (doubled == 0) {
            faceNormals[at] = 1;
            return;
        }
        faceNormals[at] /= doubled;
        faceNormals[at + 1] /= doubled;
        faceNormals[at + 2] /= doubled;
        for (int k = start + 2; k < end; k++) {
            double share = end - start == 3
                    ? 1
                    : doubledArea(points, corners[start], corners[k - 1], corners[k], at) / doubled;
            addMoment(points.xyz, 3 * corners[start], 3 * corners[k - 1], 3 * corners[k], share / 3, at);
        }
    }

    private double doubledArea(Points points, int a, int b, int c, int normalAt) {
        double[] cross = new double[3];
        points.addCross(a, b, c, cross, 0);
        return dot(cross, 0, faceNormals, normalAt);
    }

    private void addMoment(double[] xyz, int a, int b, int c, double weight, int at) {
        faceCentres[at] += weight * ((xyz[b] - xyz[a]) + (xyz[c] - xyz[a]));
        faceCentres[at + 1] += weight * ((xyz[b + 1] - xyz[a + 1]) + (xyz[c + 1] - xyz[a + 1]));
        faceCentres[at + 2] += weight * ((xyz[b + 2] - xyz[a + 2]) + (xyz[c + 2] - xyz[a + 2]));
    }

    /** Spares the faces, which lie scattered in memory. Returns false, with nothing done, if the cell may be flat. */
    private boolean measureTetrahedron(int cell, Lists cellVertices, Points points) {
        int[] corners = cellVertices.indices;
        int start = cellVertices.starts[cell];
        double[] xyz = points.xyz;
        double[] base = new double[3];
        points.addCross(corners[start], corners[start + 1], corners[start + 2], base, 0);
        double volume = points.height(corners[start], corners[start + 3], Vector3.of(base, 0)) / 6;
        double diameter = points.diameter(corners, start, start + 4);
        // No tetrahedron has a surface of twice its diameter squared.
        if (volume <= 2 * diameter * diameter * (FLAT * diameter + points.rounding(corners[start]))) {
            return false;
        }
        cellVolumes[cell] = volume;
        cellDiameters[cell] = diameter;
        for (int axis = 0; axis < 3; axis++) {
            double origin = xyz[3 * corners[start] + axis];
            double sum = 0;
            for (int k = 1; k < 4; k++) {
                sum += xyz[3 * corners[start + k] + axis] - origin;
            }
            cellCentres[3 * cell + axis] = origin + sum / 4;
        }
        return true;
    }

    private void measureCell(int cell, Lists cellVertices, Faces faces, Points points) {
        double[] xyz = points.xyz;
        Lists loops = faces.loops();
        int origin = cellVertices.get(cell, 0);
        double volume = 0;
        double surface = 0;
        double momentX = 0;
        double momentY = 0;
        double momentZ = 0;
        for (int at = faces.ofCells.starts[cell]; at < faces.ofCells.starts[cell + 1]; at++) {
            int face = faces.ofCells.indices[at];
            int corner = 3 * loops.indices[loops.starts[face]];
            double x = xyz[corner] - xyz[3 * origin] + faceCentres[3 * face];
            double y = xyz[corner + 1] - xyz[3 * origin + 1] + faceCentres[3 * face + 1];
            double z = xyz[corner + 2] - xyz[3 * origin + 2] + faceCentres[3 * face + 2];
            double height = x * faceNormals[3 * face] + y * faceNormals[3 * face + 1] + z * faceNormals[3 * face + 2];
            double cone = (faces.cell(face, 0) == cell ? height : -height) * faceAreas[face] / 3;
            volume += cone;
            surface += faceAreas[face];
            momentX += cone * x;
            momentY += cone * y;
            momentZ += cone * z;
        }
        double diameter =
                points.diameter(cellVertices.indices, cellVertices.starts[cell], cellVertices.starts[cell + 1]);
        cellVolumes[cell] = Math.max(0, volume);
        cellDiameters[cell] = diameter;
        if (volume <= surface * (FLAT * diameter + points.rounding(origin))) {
            flatCells.set(cell);
        } else {
            // A cone's barycentre lies three quarters of the way from its apex to that of its base.
            cellCentres[3 * cell] = 0.75 * momentX / volume;
            cellCentres[3 * cell + 1] = 0.75 * momentY / volume;
            cellCentres[3 * cell + 2] = 0.75 * momentZ / volume;
        }
        shift(cellCentres, cell, xyz, origin);
    }

    private static void shift(double[] centres, int index, double[] xyz, int vertex) {
        centres[3 * index] += xyz[3 * vertex];
        centres[3 * index + 1] += xyz[3 * vertex + 1];
        centres[3 * index + 2] += xyz[3 * vertex + 2];
    }

    private static double dot(double[] first, int at, double[] second, int from) {
        return first[at] * second[from] + first[at + 1] * second[from + 1] + first[at + 2] * second[from + 2];
    }
}
