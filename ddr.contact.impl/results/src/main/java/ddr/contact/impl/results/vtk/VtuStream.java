package ddr.contact.impl.results.vtk;

import ddr.contact.impl.results.format.Base64Numbers;
import ddr.contact.impl.results.format.Markup;
import ddr.contact.impl.text.Escapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/**
 * Streams one unstructured grid. Arrays are binary in base64 rather than raw, which keeps the file well-formed XML. Begin a section,
 * then an array, then give the array's numbers; each ends when the next begins.
 */
final class VtuStream {
    private final OutputStream out;
    private final Base64Numbers numbers;
    private String section = "";
    private boolean inArray;

    /** Starts a grid with its time and some named numbers, which ParaView lists as field data. */
    VtuStream(OutputStream out, String fileName, double time, Map<String, Integer> labels) throws IOException {
        this.out = out;
        numbers = new Base64Numbers(out);
        startFile(out, fileName, "UnstructuredGrid");
        section("FieldData", "");
        field(NumberType.FLOAT64, "TimeValue", time);
        for (Map.Entry<String, Integer> label : labels.entrySet()) {
            field(NumberType.INT32, label.getKey(), label.getValue());
        }
        endSection();
    }

    static void startFile(OutputStream out, String fileName, String type) throws IOException {
        Markup.print(
                out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n",
                Markup.signature(fileName),
                "\n<VTKFile type=\"",
                type);
        Markup.print(out, "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<", type, ">\n");
    }

    /** Begins the piece, and in it the array of its points. */
    Base64Numbers piece(int points, int cells) throws IOException {
        Markup.print(out, "<Piece NumberOfPoints=\"", points, "\" NumberOfCells=\"", cells, "\">\n");
        section("Points", "");
        return array(NumberType.FLOAT64, "Points", points, 3);
    }

    void section(String name, String attributes) throws IOException {
        endSection();
        section = name;
        Markup.print(out, "<", name, attributes.isEmpty() ? "" : " ", attributes, ">\n");
    }

    Base64Numbers array(NumberType type, String name, long tuples, int components, String... componentNames)
            throws IOException {
        endArray();
        startTag(type, name);
        if (components > 1) {
            Markup.print(out, " NumberOfComponents=\"", components, "\"");
        }
        for (int i = 0; i < componentNames.length; i++) {
            Markup.print(out, " ComponentName", i, "=\"", componentNames[i], "\"");
        }
        Markup.print(out, " format=\"binary\">\n");
        inArray = true;
        numbers.int64(tuples * components * type.bytes);
        return numbers;
    }

    void finish() throws IOException {
        endSection();
        Markup.print(out, "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n");
    }

    private void field(NumberType type, String name, Number value) throws IOException {
        startTag(type, name);
        Markup.print(out, " NumberOfTuples=\"1\" format=\"ascii\">", value, "</DataArray>\n");
    }

    private void startTag(NumberType type, String name) throws IOException {
        Markup.print(out, "<DataArray type=\"", type.label, "\" Name=\"", Escapes.markup(name), "\"");
    }

    private void endArray() throws IOException {
        if (inArray) {
            numbers.finish();
            Markup.print(out, "\n</DataArray>\n");
            inArray = false;
        }
    }

    private void endSection() throws IOException {
        endArray();
        if (!section.isEmpty()) {
            Markup.print(out, "</", section, ">\n");
            section = "";
        }
    }

    /** The types of numbers in use. */
    enum NumberType {
        UINT8("UInt8", 1),
        INT32("Int32", 4),
        INT64("Int64", 8),
        FLOAT64("Float64", 8);

        private final String label;
        private final int bytes;

        NumberType(String label, int bytes) {
            this.label = label;
            this.bytes = bytes;
        }
    }
}
