package ddr.contact.api.mesh;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import java.util.BitSet;

/** Sizes, barycentres and normals. Sums of signed triangles and cones make them right for shapes that are not convex. */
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
        int cellCount = topology.shapes.length;
        faceAreas = new double[faces.count()];
        faceNormals = new double[3 * faces.count()];
        faceCentres = new double[3 * faces.count()];
        cellVolumes = new double[cellCount];
        cellCentres = new double[3 * cellCount];
        cellDiameters = new double[cellCount];
        for (int face = 0; face < faces.count(); face++) {
            Topology.pace(face, monitor);
            measureFace(face, faces, points);
        }
        for (int cell = 0; cell < cellCount; cell++) {
            Topology.pace(cell, monitor);
            measureCell(cell, topology.cellVertices.copy(cell), faces, points);
        }
        // Until here a face's centre was measured from its first vertex, to keep its digits for the cells.
        for (int face = 0; face < faces.count(); face++) {
            store(Vector3.of(faceCentres, 3 * face).plus(points.at(faces.loops().get(face, 0))), faceCentres, face);
        }
    }

    private void measureFace(int face, Faces faces, Points points) {
        int[] loop = faces.loops().copy(face);
        Vector3 areaVector = points.areaVector(loop);
        double area = areaVector.norm();
        double diameter = points.diameter(loop);
        faceAreas[face] = area;
        if (area <= diameter * (FLAT * diameter + points.rounding(loop[0]))) {
            cellsWithFlatFace.set(faces.cell(face, 0));
        }
        if (area == 0) {
            faceNormals[3 * face] = 1;
            return;
        }
        Vector3 normal = areaVector.times(1 / area);
        store(normal, faceNormals, face);
        for (int k = 2; k < loop.length; k++) {
            Vector3 first = points.between(loop[0], loop[k - 1]);
            Vector3 second = points.between(loop[0], loop[k]);
            double share = loop.length == 3 ? 1 : first.cross(second).dot(normal) / (2 * area);
            store(Vector3.of(faceCentres, 3 * face).plus(first.plus(second).times(share / 3)), faceCentres, face);
        }
    }

    private void measureCell(int cell, int[] vertices, Faces faces, Points points) {
        int origin = vertices[0];
        double volume = 0;
        double surface = 0;
        for (int k = 0; k < faces.ofCells.size(cell); k++) {
            int face = faces.ofCells.get(cell, k);
            Vector3 base = points.between(origin, faces.loops().get(face, 0)).plus(Vector3.of(faceCentres, 3 * face));
            double cone = (faces.cell(face, 0) == cell ? 1 : -1) * base.dot(Vector3.of(faceNormals, 3 * face)) * faceAreas[face] / 3;
            volume += cone;
            surface += faceAreas[face];
            store(Vector3.of(cellCentres, 3 * cell).plus(base.times(0.75 * cone)), cellCentres, cell);
        }
        double diameter = points.diameter(vertices);
        boolean flat = volume <= surface * (FLAT * diameter + points.rounding(origin));
        if (flat) {
            flatCells.set(cell);
        }
        cellVolumes[cell] = Math.max(0, volume);
        cellDiameters[cell] = diameter;
        store(points.at(origin).plus(Vector3.of(cellCentres, 3 * cell).times(flat ? 0 : 1 / volume)), cellCentres, cell);
    }

    private static void store(Vector3 vector, double[] values, int index) {
        values[3 * index] = vector.x();
        values[3 * index + 1] = vector.y();
        values[3 * index + 2] = vector.z();
    }
}
