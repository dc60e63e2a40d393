package ddr.contact.api.mesh.build;

import ddr.contact.api.IndexLists;
import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A mesh in flat arrays. */
public final class FlatMesh implements Mesh {
    private final double[] coordinates;
    private final CellShape[] shapes;
    private final long[] labels;
    private final int[] faceCells;
    private final IndexLists faceVertices;
    private final IndexLists cellVertices;
    private final IndexLists cellFaces;
    private final Edges edges;
    private final Measures measures;
    private final List<Group> groups;
    private final List<String> warnings;
    private final List<String> defects;
    private final OptionalDouble thickness;

    public FlatMesh(MeshInput given, Monitor monitor) {
        Welds welds = new Welds(given.vertexCount);
        MeshInput draft = InterfaceCells.removedFrom(given, welds);
        CrackWelder.weld(draft, welds, monitor);
        LooseSurfaces.attach(draft, welds, monitor);
        Points points = new Points(draft, welds.standIns());
        Topology topology = new Topology(draft, points, monitor);
        coordinates = points.xyz;
        shapes = topology.shapes;
        labels = Arrays.copyOf(draft.labels, shapes.length);
        faceCells = topology.faces.cells();
        faceVertices = topology.faces.loops().freeze();
        cellVertices = topology.cellVertices.freeze();
        cellFaces = topology.faces.ofCells.freeze();
        edges = new Edges(topology.faces, points.count(), monitor);
        measures = new Measures(topology, points, monitor);
        groups = FlatGroup.all(draft, points, topology, welds, monitor);
        warnings = draft.allWarnings();
        thickness = draft.thickness;
        defects = Stream.concat(
                        draft.defects.stream(), new Defects(topology, points, measures, labels).find(monitor).stream())
                .toList();
    }

    private FlatMesh(FlatMesh base, List<Group> groups) {
        this.groups = groups;
        coordinates = base.coordinates;
        shapes = base.shapes;
        labels = base.labels;
        faceCells = base.faceCells;
        faceVertices = base.faceVertices;
        cellVertices = base.cellVertices;
        cellFaces = base.cellFaces;
        edges = base.edges;
        measures = base.measures;
        warnings = base.warnings;
        defects = base.defects;
        thickness = base.thickness;
    }

    @Override
    public Mesh withGroup(int dimension, String name, int... members) {
        if (dimension != 2 && dimension != 3) {
            throw new IllegalArgumentException("A group has dimension 2 or 3, not " + dimension + ".");
        }
        Arrays.stream(members)
                .forEach(member -> Objects.checkIndex(member, dimension == 2 ? faceCount() : cellCount()));
        int tag = 1
                + groups.stream()
                        .filter(group -> group.dimension() == dimension)
                        .mapToInt(Group::tag)
                        .max()
                        .orElse(0);
        Group added =
                FlatGroup.of(dimension, tag, name, members, face -> faceCell(face, 1) >= 0, Group.Origin.ELEMENTS);
        return new FlatMesh(
                this,
                Stream.concat(groups.stream(), Stream.of(added))
                        .sorted(Comparator.comparingInt(Group::dimension))
                        .toList());
    }

    @Override
    public OptionalDouble thickness() {
        return thickness;
    }

    @Override
    public int vertexCount() {
        return coordinates.length / 3;
    }

    @Override
    public int edgeCount() {
        return edges.ends.length / 2;
    }

    @Override
    public int faceCount() {
        return faceVertices.count();
    }

    @Override
    public int cellCount() {
        return shapes.length;
    }

    @Override
    public Vector3 vertex(int vertex) {
        return Vector3.of(coordinates, 3 * vertex);
    }

    @Override
    public int edgeVertex(int edge, int end) {
        return edges.ends[2 * edge + end];
    }

    @Override
    public IndexLists faceVertices() {
        return faceVertices;
    }

    @Override
    public IndexLists faceEdges() {
        return edges.ofFaces;
    }

    @Override
    public int faceCell(int face, int side) {
        return faceCells[2 * face + side];
    }

    @Override
    public Vector3 faceNormal(int face) {
        return Vector3.of(measures.faceNormals, 3 * face);
    }

    @Override
    public Vector3 faceCentre(int face) {
        return Vector3.of(measures.faceCentres, 3 * face);
    }

    @Override
    public double faceArea(int face) {
        return measures.faceAreas[face];
    }

    @Override
    public IndexLists cellVertices() {
        return cellVertices;
    }

    @Override
    public IndexLists cellEdges() {
        return edges.ofCells;
    }

    @Override
    public IndexLists cellFaces() {
        return cellFaces;
    }

    @Override
    public CellShape cellShape(int cell) {
        return shapes[cell];
    }

    @Override
    public Vector3 cellCentre(int cell) {
        return Vector3.of(measures.cellCentres, 3 * cell);
    }

    @Override
    public double cellVolume(int cell) {
        return measures.cellVolumes[cell];
    }

    @Override
    public double cellDiameter(int cell) {
        return measures.cellDiameters[cell];
    }

    @Override
    public long cellLabel(int cell) {
        return labels[cell];
    }

    @Override
    public List<Group> groups() {
        return groups;
    }

    @Override
    public Group surface(String name) {
        return group(2, "surface", name);
    }

    @Override
    public Group volume(String name) {
        return group(3, "volume", name);
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public List<String> defects() {
        return defects;
    }

    @Override
    public String toString() {
        return "Mesh of " + cellCount() + " cells and " + vertexCount() + " vertices";
    }

    private Group group(int dimension, String kind, String name) {
        List<Group> candidates =
                groups.stream().filter(group -> group.dimension() == dimension).toList();
        List<Group> named =
                candidates.stream().filter(group -> group.name().equals(name)).toList();
        if (named.isEmpty()) {
            throw new InputException("The mesh has no " + kind + " group \"" + name + "\". Its " + kind + " groups are "
                    + candidates + ".");
        }
        if (named.size() > 1) {
            throw new InputException("The " + kind + " groups with the tags "
                    + named.stream().map(Group::tag).toList() + " are all named \"" + name
                    + "\". Choose one by its tag.");
        }
        return named.get(0);
    }
}
