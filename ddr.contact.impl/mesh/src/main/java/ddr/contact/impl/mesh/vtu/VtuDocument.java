package ddr.contact.impl.mesh.vtu;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML of a file. It is parsed up to the appended data, which need not be XML at all. */
final class VtuDocument {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_ELEMENTS = 1_000_000;
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final byte[] APPENDED = "<AppendedData".getBytes(StandardCharsets.US_ASCII);

    final byte[] bytes;
    final List<Piece> pieces = new ArrayList<>();

    /** The root element, which states how binary data is laid out. */
    Tag root = new Tag("VTKFile", Map.of(), 1, new StringBuilder());

    /** Where the appended data starts, or -1. */
    int appendedStart = -1;

    boolean appendedIsRaw;

    private final Deque<Tag> open = new ArrayDeque<>();
    private int elementCount;

    VtuDocument(byte[] bytes, Monitor monitor) {
        this.bytes = bytes;
        try {
            XMLStreamReader xml = parser();
            while (appendedStart < 0 && xml.hasNext()) {
                monitor.checkCancelled();
                take(xml.next(), xml);
            }
        } catch (XMLStreamException e) {
            Location place = e.getLocation();
            throw new InputException(
                    (place == null ? "" : "line " + Math.max(1, place.getLineNumber()) + ": ")
                            + "The XML is not well-formed: the file is truncated or damaged. Copy or save it again.",
                    e);
        }
    }

    private XMLStreamReader parser() throws XMLStreamException {
        int start = holds(BYTE_ORDER_MARK, 0) ? BYTE_ORDER_MARK.length : 0;
        while (start < bytes.length && Character.isWhitespace(bytes[start])) {
            start++;
        }
        int root = find("<VTKFile".getBytes(StandardCharsets.US_ASCII), 0);
        if (find("<!DOCTYPE".getBytes(StandardCharsets.US_ASCII), 0, root) >= 0) {
            throw doctype();
        }
        // Java's own parser, whatever a host has installed, so that these two settings are known to hold.
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        return factory.createXMLStreamReader(new InputStreamReader(
                new ByteArrayInputStream(bytes, start, bytes.length - start), StandardCharsets.UTF_8));
    }

    private void take(int event, XMLStreamReader xml) {
        switch (event) {
            case XMLStreamConstants.DTD -> throw doctype();
            case XMLStreamConstants.START_ELEMENT -> start(tag(xml));
            case XMLStreamConstants.END_ELEMENT -> open.pop();
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                if (!open.isEmpty() && open.element().kind().equals("DataArray")) {
                    open.element().text().append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                }
            }
            default -> {}
        }
    }

    private void start(Tag tag) {
        if (open.size() == MAX_DEPTH || ++elementCount > MAX_ELEMENTS) {
            throw tag.mistake("The XML is past the limit of " + MAX_DEPTH + " levels or " + MAX_ELEMENTS
                    + " elements. Save the mesh again," + " in one piece.");
        }
        switch (tag.kind()) {
            case "VTKFile" -> root = tag;
            case "Piece" ->
                pieces.add(new Piece(tag, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));

            case "DataArray" -> file(tag);
            case "AppendedData" -> locateAppended(tag);
            default -> {}
        }
        open.push(tag);
    }

    private void file(Tag array) {
        if (!pieces.isEmpty()) {
            Piece piece = pieces.get(pieces.size() - 1);
            switch (open.element().kind()) {
                case "Points" -> piece.points().add(array);
                case "PointData" -> piece.pointData().add(array);
                case "Cells", "Polys" -> piece.cells().add(array);
                case "CellData" -> piece.cellData().add(array);
                default -> {}
            }
        }
    }

    private void locateAppended(Tag tag) {
        int tagEnd = find(new byte[] {'>'}, Math.max(0, find(APPENDED, 0)));
        int underscore = find(new byte[] {'_'}, Math.max(0, tagEnd));
        appendedStart = underscore < 0 ? bytes.length : underscore + 1;
        appendedIsRaw = tag.get("encoding", "base64").equals("raw");
    }

    private static Tag tag(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int k = 0; k < xml.getAttributeCount(); k++) {
            attributes.put(xml.getAttributeLocalName(k), xml.getAttributeValue(k));
        }
        return new Tag(xml.getLocalName(), attributes, xml.getLocation().getLineNumber(), new StringBuilder(0));
    }

    private static InputException doctype() {
        return new InputException(
                "The file has a DOCTYPE, which VTK never writes and which could name other files. Delete it.");
    }

    private int find(byte[] wanted, int from) {
        return find(wanted, from, bytes.length);
    }

    private int find(byte[] wanted, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] == wanted[0] && holds(wanted, at)) {
                return at;
            }
        }
        return -1;
    }

    private boolean holds(byte[] wanted, int at) {
        return Arrays.equals(bytes, at, Math.min(bytes.length, at + wanted.length), wanted, 0, wanted.length);
    }
}
