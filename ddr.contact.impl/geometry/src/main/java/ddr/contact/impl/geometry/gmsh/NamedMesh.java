package ddr.contact.impl.geometry.gmsh;

import ddr.contact.api.IndexLists;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.geometry.site.Site;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes Gmsh's mesh again in the user's coordinates and with named groups, in format 4.1, so that it serves as any other mesh file. */
public final class NamedMesh {
    private static final String ALL_CELLS = "rock";
    private static final int TRIANGLE = 2;
    private static final int TETRAHEDRON = 4;

    private final Site site;
    private final Mesh mesh;
    private final Map<String, List<Integer>> surfaces;
    private final Map<String, List<Integer>> volumes = new LinkedHashMap<>();
    private final double shrink;
    private long elementCount;

    public NamedMesh(Site site, Mesh mesh, FaceOwners owners) {
        this.site = site;
        this.mesh = mesh;
        surfaces = owners.byName();
        shrink = 1 / Script.scale(site);
        List<String> layers = site.layers().stream()
                .map(layer -> Site.groupName(layer.name()))
                .toList();
        layers.forEach(layer -> volumes.put(layer, new ArrayList<>()));
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double z = shrink * mesh.cellCentre(cell).z() + site.origin().z();
            int above = (int)
                    site.layers().stream().filter(layer -> layer.top() >= z).count();
            volumes.computeIfAbsent(
                            layers.isEmpty() ? ALL_CELLS : layers.get(Math.max(0, above - 1)),
                            unused -> new ArrayList<>())
                    .add(cell);
        }
        volumes.values().removeIf(List::isEmpty);
    }

    public void write(Path file) throws IOException {
        boolean addsRock = !volumes.containsKey(ALL_CELLS);
        List<String> volumeNames = Stream.concat(volumes.keySet().stream(), Stream.of(ALL_CELLS))
                .distinct()
                .toList();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$PhysicalNames\n" + (surfaces.size() + volumeNames.size())
                    + "\n");
            writeNames(out, 2, List.copyOf(surfaces.keySet()));
            writeNames(out, 3, volumeNames);
            out.write("$EndPhysicalNames\n$Entities\n0 0 " + surfaces.size() + " " + volumes.size() + "\n");
            String box = numbers(site.box().min()) + " " + numbers(site.box().max());
            for (int tag = 1; tag <= surfaces.size(); tag++) {
                out.write(tag + " " + box + " 1 " + tag + " 0\n");
            }
            for (int tag = 1; tag <= volumes.size(); tag++) {
                out.write(tag + " " + box + (addsRock ? " 2 " + volumeNames.size() : " 1") + " " + tag + " 0\n");
            }
            int nodes = mesh.vertexCount();
            out.write("$EndEntities\n$Nodes\n1 " + nodes + " 1 " + nodes + "\n3 1 0 " + nodes + "\n");
            for (int node = 1; node <= nodes; node++) {
                out.write(node + "\n");
            }
            for (int node = 0; node < nodes; node++) {
                out.write(numbers(mesh.vertex(node).times(shrink)) + "\n");
            }
            long elements = mesh.cellCount()
                    + surfaces.values().stream().mapToLong(List::size).sum();
            out.write("$EndNodes\n$Elements\n" + (surfaces.size() + volumes.size()) + " " + elements + " 1 " + elements
                    + "\n");
            writeElements(out, 2, TRIANGLE, surfaces.values(), mesh.faceVertices());
            writeElements(out, 3, TETRAHEDRON, volumes.values(), mesh.cellVertices());
            out.write("$EndElements\n");
        }
    }

    private static void writeNames(Writer out, int dimension, List<String> names) throws IOException {
        for (int k = 0; k < names.size(); k++) {
            out.write(dimension + " " + (k + 1) + " \"" + names.get(k) + "\"\n");
        }
    }

    private void writeElements(
            Writer out, int dimension, int type, Collection<List<Integer>> groups, IndexLists corners)
            throws IOException {
        int tag = 0;
        for (List<Integer> members : groups) {
            out.write(dimension + " " + ++tag + " " + type + " " + members.size() + "\n");
            for (int member : members) {
                out.write(Long.toString(++elementCount));
                for (int k = 0; k < corners.size(member); k++) {
                    out.write(" " + (corners.get(member, k) + 1));
                }
                out.write('\n');
            }
        }
    }

    private String numbers(Vector3 local) {
        Vector3 at = local.plus(site.origin());
        return at.x() + " " + at.y() + " " + at.z();
    }
}
