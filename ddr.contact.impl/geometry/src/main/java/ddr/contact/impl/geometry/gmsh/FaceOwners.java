package ddr.contact.impl.geometry.gmsh;

import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.mesh.Group;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.geometry.shape.Flat;
import ddr.contact.impl.geometry.site.Site;
import ddr.contact.impl.geometry.site.Wall;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the surface or the side that each face of Gmsh's mesh lies on, and checks that no area is lost. */
public final class FaceOwners {
    /** As a share of the box. */
    private static final double ON = 1e-8;

    private static final double AREA_TOLERANCE = 1e-5;

    private final Site site;
    private final Mesh mesh;
    private final double shrink;
    private final Map<String, List<Integer>> faces = new LinkedHashMap<>();
    private final Set<String> overlaps = new LinkedHashSet<>();

    public FaceOwners(Site site, Mesh mesh, Monitor monitor) throws GmshProcess.MeshingFailure {
        this.site = site;
        this.mesh = mesh;
        shrink = 1 / Script.scale(site);
        if (!mesh.defects().isEmpty()) {
            throw new GmshProcess.MeshingFailure(Optional.empty());
        }
        site.walls().forEach(wall -> faces.put(wall.name(), new ArrayList<>()));
        Site.SIDES.forEach(side -> faces.put(side, new ArrayList<>()));
        Map<Wall, Double> areas = new HashMap<>();
        Group given = mesh.surface(Integer.toString(Script.SURFACES));
        for (int k = 0; k < given.size(); k++) {
            monitor.checkCancelled();
            if (mesh.faceCell(given.member(k), 1) >= 0) {
                placeInside(given.member(k), areas);
            }
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.faceCell(face, 1) < 0) {
                placeOutside(face);
            }
        }
        for (Wall wall : site.walls()) {
            if (Math.abs(areas.getOrDefault(wall, 0.0) / wall.shape().area() - 1) > AREA_TOLERANCE) {
                throw new GmshProcess.MeshingFailure(Optional.empty());
            }
        }
        faces.values().removeIf(List::isEmpty);
    }

    /** Returns what to say of surfaces that share area. */
    public List<String> overlaps() {
        return List.copyOf(overlaps);
    }

    Map<String, List<Integer>> byName() {
        return faces;
    }

    private void placeInside(int face, Map<Wall, Double> areas) {
        Vector3 centre = mesh.faceCentre(face).times(shrink);
        double near = ON * site.box().diagonal();
        List<Wall> owners = site.walls().stream()
                .filter(wall -> wall.bounds().holds(centre, near)
                        && wall.shape().facets().stream()
                                .anyMatch(facet -> facet.isNear(centre, near)
                                        && liesIn(face, facet.plane())
                                        && (facet.covers(centre)
                                                || wall.shape().facets().size() > 1)))
                .toList();
        owners.forEach(wall -> areas.merge(wall, mesh.faceArea(face) * shrink * shrink, Double::sum));
        List<Wall> claiming = owners.stream()
                .filter(wall -> !wall.overshoots(centre))
                .sorted(Comparator.comparingDouble(wall -> wall.shape().area()))
                .toList();
        claiming.stream().findFirst().ifPresent(owner -> {
            faces.computeIfAbsent(owner.name(), unused -> new ArrayList<>()).add(face);
            claiming.stream()
                    .filter(other -> !other.name().equals(owner.name())
                            && Math.sqrt(mesh.faceArea(face)) * shrink > 1e-2 * owner.size())
                    .forEach(
                            other -> overlaps.add(
                                    "The surfaces " + Words.quote(owner.name()) + " and " + Words.quote(other.name())
                                            + " overlap in one plane. What they share belongs to the first, which is the smaller."));
        });
    }

    /** A face inside the box with no cell behind it means a hole. */
    private void placeOutside(int face) throws GmshProcess.MeshingFailure {
        List<Flat> sides = site.box().sides();
        int side = IntStream.range(0, sides.size())
                .filter(k -> liesIn(face, sides.get(k)))
                .findFirst()
                .orElseThrow(() -> new GmshProcess.MeshingFailure(
                        Optional.of(mesh.faceCentre(face).times(shrink))));
        faces.computeIfAbsent(Site.SIDES.get(side), unused -> new ArrayList<>()).add(face);
    }

    private boolean liesIn(int face, Flat plane) {
        return IntStream.range(0, mesh.faceVertices().size(face))
                .allMatch(k -> plane.distance(
                                mesh.vertex(mesh.faceVertices().get(face, k)).times(shrink))
                        <= ON * site.box().diagonal());
    }
}
