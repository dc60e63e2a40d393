package ddr.contact.impl.geometry;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.Vector3;
import ddr.contact.api.io.Geometry;
import ddr.contact.api.io.MeshGenerator;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.geometry.gmsh.FaceOwners;
import ddr.contact.impl.geometry.gmsh.GmshProcess;
import ddr.contact.impl.geometry.gmsh.NamedMesh;
import ddr.contact.impl.geometry.gmsh.Script;
import ddr.contact.impl.geometry.site.Site;
import ddr.contact.impl.geometry.site.Suspects;
import ddr.contact.impl.geometry.site.Wall;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Meshes a geometry with Gmsh. Where that fails by bad luck, it tries again with other choices. */
@Component
public final class GmshGenerator implements MeshGenerator {
    private static final int VARIANTS = 8;

    private final MeshLoader loader;
    private final GmshProcess gmsh;

    /** Reads Gmsh's output with the given loader. */
    @Activate
    public GmshGenerator(@Reference MeshLoader loader) {
        this(loader, new GmshProcess());
    }

    GmshGenerator(MeshLoader loader, GmshProcess gmsh) {
        this.loader = loader;
        this.gmsh = gmsh;
    }

    @Override
    public Path generate(Geometry geometry, Path folder, Monitor monitor) {
        List<Site.Source> sources = Site.sources(geometry, monitor);
        Site site = new Site(geometry, sources, 0, monitor);
        site.repairs().forEach(monitor::warning);
        String description = new Script(site, 0).text()
                + site.origin()
                + site.box()
                + site.layers()
                + site.walls().stream().map(Wall::name).toList();
        try (KeptMesh kept = new KeptMesh(folder, description)) {
            Optional<Vector3> trouble = Optional.empty();
            for (int variant = 0; kept.notes().isEmpty(); variant++) {
                if (variant == VARIANTS) {
                    throw new InputException("Gmsh could not mesh the geometry in " + VARIANTS + " tries. "
                            + Suspects.describe(site, trouble));
                }
                try {
                    mesh(variant == 0 ? site : new Site(geometry, sources, variant, monitor), variant, kept, monitor);
                } catch (GmshProcess.MeshingFailure failure) {
                    trouble = failure.place().isPresent() ? failure.place() : trouble;
                }
            }
            kept.notes().orElse(List.of()).forEach(monitor::warning);
            return kept.mesh();
        } catch (IOException e) {
            monitor.checkCancelled();
            throw new InputException(
                    "The mesh cannot be kept in " + folder + " (" + e + "). Choose another folder with --out.", e);
        }
    }

    private void mesh(Site site, int variant, KeptMesh kept, Monitor monitor)
            throws IOException, GmshProcess.MeshingFailure {
        Path raw = kept.scratch("raw.msh");
        gmsh.run(site, kept.writeScript(new Script(site, variant).text()), raw, kept.scratch("gmsh.log"), monitor);
        Mesh mesh;
        try {
            mesh = loader.load(raw, Map.of(), monitor);
        } catch (InputException noCells) {
            throw new GmshProcess.MeshingFailure(Optional.empty());
        }
        FaceOwners owners = new FaceOwners(site, mesh, monitor);
        kept.keep(new NamedMesh(site, mesh, owners), owners.overlaps());
    }
}
