package ddr.contact.mesh.gmsh;

import ddr.contact.api.InputException;
import ddr.contact.api.mesh.MeshBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** One reading of a file: a sequence of sections, which may repeat. */
final class MshFile {
    private static final Pattern HEADING = Pattern.compile("\\$[^$\\p{Cc}]+");

    private final Input input;
    private final TextNumbers text;
    private final MeshBuilder builder = new MeshBuilder();
    private final Nodes nodes = new Nodes(builder);
    private final Elements elements = new Elements(builder);
    private final Names names = new Names(builder);
    private final Entities entities = new Entities();
    private SectionNumbers numbers;
    private Format format = Format.UNSTATED;
    private boolean sawElements;

    MshFile(Input input) {
        this.input = input;
        text = new TextNumbers(input);
        numbers = text;
    }

    MeshBuilder read() throws IOException {
        while (input.skipSpace() != Input.END) {
            // Like Gmsh, pass over whatever stands between sections; that includes a byte-order mark.
            if (input.peek() == '$') {
                readSection();
            } else {
                input.advance();
            }
        }
        checkCells();
        if (!elements.hasGroups() && (names.includes(2) || names.includes(3))) {
            builder.defect(
                    "The groups are named but empty. Format 2.2 loses them when Mesh.SaveAll is set (-save_all), and so do some"
                            + " converters. Save the mesh from Gmsh in format 4.1, or with Mesh.SaveAll = 0.");
        }
        names.apply(elements);
        entities.reportGaps(builder);
        return builder;
    }

    private void readSection() throws IOException {
        byte[] line = input.restOfLine();
        String heading = new String(line, StandardCharsets.ISO_8859_1).strip();
        if (!HEADING.matcher(heading).matches() || heading.startsWith("$End")) {
            throw input.mistake(
                    "\"" + Input.shown(line) + "\" starts no section, so the file is damaged. Save the mesh again.");
        }
        input.enter(Input.shown(line));
        input.endLine();
        String name = heading.substring(1);
        if (readKnownSection(name)) {
            expectEnd(name);
        } else {
            input.skipPast("$End" + name);
        }
        input.enter("");
    }

    private boolean readKnownSection(String name) throws IOException {
        switch (name) {
            case "MeshFormat" -> readHeader();
            case "PhysicalNames" -> names.read(text);
            case "Entities", "PartitionedEntities" -> {
                return hasBlocks() && readEntities(name.startsWith("Partitioned"));
            }
            case "NOD", "NOE" -> lists().readNodes(false);
            case "Nodes", "ParametricNodes" -> readNodes(name.startsWith("Parametric"));
            case "ELM", "Elements" -> readElements(name.equals("ELM"));
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readHeader() throws IOException {
        double version = text.real();
        boolean binary = text.integer() != 0;
        long dataSize = text.integer();
        Format stated = Format.of(version);
        if (stated == Format.UNSTATED) {
            throw input.mistake(
                    "Format " + version + " is not supported. Save the mesh in format 4.1: gmsh -format msh41.");
        }
        if (sawElements && stated != format) {
            throw input.mistake(
                    "The file changes its format halfway. Merge the parts in Gmsh and save them as one mesh.");
        }
        if (binary && dataSize != Long.BYTES && (dataSize != Integer.BYTES || stated != Format.BLOCKS_41)) {
            throw input.mistake("Binary numbers of " + dataSize
                    + " bytes are not supported. Save the mesh as text, or in format 4.1.");
        }
        input.endLine();
        format = stated;
        numbers = binary ? new BinaryNumbers(input, (int) dataSize) : text;
    }

    private boolean readEntities(boolean partitioned) throws IOException {
        if (sawElements) {
            throw input.mistake(
                    "Entities come after elements, as when files are joined end to end. Merge the parts in Gmsh and save them"
                            + " as one mesh.");
        }
        entities.read(numbers, partitioned, format == Format.BLOCKS_40);
        return true;
    }

    private void readNodes(boolean parametric) throws IOException {
        if (hasBlocks()) {
            blocks().readNodes(nodes);
        } else {
            lists().readNodes(parametric);
        }
    }

    private void readElements(boolean format1) throws IOException {
        if (format1 && format != Format.UNSTATED) {
            throw input.mistake(
                    "This section belongs to format 1, but the header states another. Save the mesh again.");
        }
        if (format1) {
            lists().readFormat1Elements();
        } else if (hasBlocks()) {
            blocks().readElements(nodes, entities, elements);
        } else {
            lists().readElements();
        }
        sawElements = true;
    }

    private boolean hasBlocks() {
        if (format == Format.UNSTATED) {
            throw input.mistake(
                    "No $MeshFormat section comes before this one, so the start of the file is lost. Copy or save it again.");
        }
        return format != Format.LISTS;
    }

    private BlockSections blocks() {
        return new BlockSections(numbers, format == Format.BLOCKS_40);
    }

    private ListSections lists() {
        return new ListSections(text, numbers, nodes, elements);
    }

    private void expectEnd(String name) throws IOException {
        input.skipSpace();
        String marker = "$End" + name;
        int matched = 0;
        // Format 1 writes the marker in capitals.
        while (matched < marker.length()
                && Character.toUpperCase(input.peek()) == Character.toUpperCase(marker.charAt(matched))) {
            input.advance();
            matched++;
        }
        if (matched < marker.length()) {
            throw input.peek() == Input.END
                    ? input.truncated()
                    : input.mistake("Expected " + marker
                            + ": the section holds more or other data than its counts say. Save the mesh again.");
        }
    }

    private void checkCells() {
        if (!sawElements) {
            throw new InputException(
                    "The file ends without an $Elements section, so it has no volume cells: it is truncated, or was saved"
                            + " before meshing. Mesh the model with gmsh -3 and save it again.");
        }
        if (elements.hasCells() || (builder.isPlane() && !entities.hasVolumes())) {
            return;
        }
        if (elements.hasGroups() && !names.includes(3) && !entities.hasVolumeGroups()) {
            throw new InputException(
                    "The file has no volume cells and no volume group. Once there is any physical group, Gmsh saves only"
                            + " what is in one: add Physical Volume(\"rock\") = Volume{:}; and mesh with gmsh -3. A 2D mesh must lie in a plane of constant z.");
        }
        throw new InputException(
                "The file has no volume cells: it is a 2D or surface mesh. Mesh the model with gmsh -3, and look for"
                        + " errors in Gmsh's log. A 2D mesh must lie in a plane of constant z.");
    }

    private enum Format {
        /** No header has come, as in format 1. */
        UNSTATED,
        LISTS,
        BLOCKS_40,
        BLOCKS_41;

        static Format of(double version) {
            if (version >= 1 && version < 3) {
                return LISTS;
            }
            if (version == 4) {
                return BLOCKS_40;
            }
            return version == 4.1 ? BLOCKS_41 : UNSTATED;
        }
    }
}
