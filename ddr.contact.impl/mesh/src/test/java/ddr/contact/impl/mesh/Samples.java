package ddr.contact.impl.mesh;

import static java.nio.charset.StandardCharsets.UTF_8;

import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.impl.mesh.vtu.VtuReader;
import ddr.contact.mesh.gmsh.GmshReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Small files. VTK 9.1 wrote the .vtu; those named after a layout hold a row of three cubes: polyhedron, hexahedron, polyhedron. */
final class Samples {
    static final Path VTU = Path.of("src/test/resources/ddr/contact/impl/mesh");
    static final Path GMSH = Path.of("../../ddr.contact.mesh.gmsh/src/test/resources/ddr/contact/mesh/gmsh");
    static final MeshLoader LOADER = new FileMeshLoader(List.of(new GmshReader(), new VtuReader()));

    private Samples() {}

    /** Returns the row of cubes as text, with single spaces between its words. */
    static String row() throws IOException {
        return Files.readString(VTU.resolve("ascii-none.vtu"), UTF_8).replaceAll("\\s+", " ");
    }

    /** Returns the row of cubes in the layout of faces that VTK has written since version 9.4. */
    static String rowInNewLayout() throws IOException {
        return row().replaceFirst(
                        "<DataArray type=\"Int64\" IdType.*</Cells>",
                        array(
                                        "face_connectivity",
                                        "8 9 10 11 12 13 14 15 8 9 13 12 9 10 14 13 10 11 15 14 11 8 12 15 0 1 2 3 4 5 6 7 0 1 5 4 1 2 6 5 2 3 7 6 3 0 4 7")
                                + array("face_offsets", "4 8 12 16 20 24 28 32 36 40 44 48")
                                + array("polyhedron_to_faces", "6 7 8 9 10 11 0 1 2 3 4 5")
                                + array("polyhedron_offsets", "6 6 6 12 12 12")
                                + "</Cells>");
    }

    static byte[] gzipped(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(content);
        }
        return packed.toByteArray();
    }

    static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.cellCount())
                .mapToDouble(mesh::cellVolume)
                .sum();
    }

    private static String array(String name, String values) {
        return "<DataArray type=\"Int64\" Name=\"" + name + "\" format=\"ascii\">" + values + "</DataArray>";
    }
}
