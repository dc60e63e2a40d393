package ddr.contact.example.plugins;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshReader;
import ddr.contact.api.mesh.CellShape;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Scanner;
import org.osgi.service.component.annotations.Component;

/** Reads tetrahedral meshes in Medit's text format. An element's reference number is its group. */
@Component
public final class MeditReader implements MeshReader {
    @Override
    public String format() {
        return "Medit .mesh";
    }

    @Override
    public boolean recognises(byte[] head) {
        return new String(head, StandardCharsets.US_ASCII).stripLeading().startsWith("MeshVersionFormatted");
    }

    @Override
    public Mesh read(InputStream content, Map<String, String> hints, Monitor monitor) {
        Scanner in = new Scanner(content, StandardCharsets.US_ASCII).useLocale(Locale.ROOT);
        MeshBuilder mesh = new MeshBuilder();
        String section = "header";
        try {
            for (section = in.next(); !section.equals("End"); section = in.next()) {
                readSection(section, in, mesh, monitor);
            }
        } catch (NoSuchElementException | IndexOutOfBoundsException e) {
            throw new InputException("The section " + section + " is cut short or wrong. Export the mesh again.", e);
        }
        return mesh.build(monitor);
    }

    private static void readSection(String section, Scanner in, MeshBuilder mesh, Monitor monitor) {
        int count = in.nextInt();
        if (section.equals("MeshVersionFormatted") || section.equals("Dimension")) {
            return;
        }
        for (int i = 0; i < count; i++) {
            monitor.checkCancelled();
            readEntry(section, in, mesh);
        }
    }

    private static void readEntry(String section, Scanner in, MeshBuilder mesh) {
        switch (section) {
            case "Vertices" -> {
                mesh.addVertex(in.nextDouble(), in.nextDouble(), in.nextDouble());
                in.nextInt();
            }
            case "Triangles" -> {
                int[] corners = vertices(in, 3);
                mesh.tagFace(in.nextInt(), corners);
            }
            case "Tetrahedra" -> {
                int cell = mesh.addCell(CellShape.TETRAHEDRON, vertices(in, 4));
                mesh.tagCell(in.nextInt(), cell);
            }
            default -> throw new InputException("Only triangles and tetrahedra are read. Export no " + section + ".");
        }
    }

    /** Medit counts vertices from 1. */
    private static int[] vertices(Scanner in, int count) {
        int[] vertices = new int[count];
        Arrays.setAll(vertices, k -> in.nextInt() - 1);
        return vertices;
    }
}
