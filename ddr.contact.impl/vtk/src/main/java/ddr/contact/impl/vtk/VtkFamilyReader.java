package ddr.contact.impl.vtk;

import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.io.MeshReader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.mesh.vtu.Grid;
import ddr.contact.impl.mesh.vtu.VtuReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** The reader of {@code .vtm}, {@code .pvtu} and {@code .vtk} files. */
@Component
public final class VtkFamilyReader implements MeshReader {
    @Override
    public String format() {
        return "VTK .vtm, .pvtu and .vtk";
    }

    @Override
    public boolean recognises(byte[] head) {
        return LegacyFile.recognises(head)
                || List.of("vtkMultiBlockDataSet", "PUnstructuredGrid").contains(GridFiles.type(head));
    }

    @Override
    public Mesh read(InputStream content, Map<String, String> hints, Monitor monitor) throws IOException {
        Grid grid = new Grid(hints, monitor);
        GridFiles files = new GridFiles(
                message -> {
                    monitor.warning(message);
                    grid.warn(message);
                },
                monitor);
        files.read(Path.of(hints.getOrDefault(MeshLoader.FILE, "mesh")), VtuReader.bytes(content))
                .forEach(block -> grid.add(block.piece(), block.name()));
        return grid.build();
    }
}
