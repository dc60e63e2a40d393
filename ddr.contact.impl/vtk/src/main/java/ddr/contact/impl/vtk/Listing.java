package ddr.contact.impl.vtk;

import ddr.contact.api.InputException;
import ddr.contact.impl.text.Decoding;
import ddr.contact.impl.text.Numerals;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the XML of a file that lists others. */
final class Listing {
    private static final int MOST_LEVELS = 64;

    private Listing() {}

    /** A listed file, with the innermost name above it and its time. */
    record Item(String file, String name, double time) {}

    static List<Item> items(byte[] bytes, Item outer) {
        String text = Decoding.text(bytes).strip();
        if (text.contains("<!DOCTYPE")) {
            throw new InputException(
                    "The file has a DOCTYPE, which VTK never writes and which could name other files. Delete it.");
        }
        List<Item> items = new ArrayList<>();
        Deque<String> names = new ArrayDeque<>(List.of(outer.name()));
        try {
            XMLStreamReader xml = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(text));
            while (xml.hasNext() && names.size() < MOST_LEVELS) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    names.push(attribute(xml, "name").orElse(names.element()));
                    int line = xml.getLocation().getLineNumber();
                    double time = attribute(xml, "timestep")
                            .map(word -> Numerals.real(word, line))
                            .orElse(outer.time());
                    attribute(xml, "file")
                            .or(() -> attribute(xml, "Source"))
                            .ifPresent(file -> items.add(new Item(file, names.element(), time)));
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    names.pop();
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException(
                    "The XML is not well-formed: the file is truncated or damaged. Copy or save it again.", e);
        }
        if (items.isEmpty() || names.size() > 1) {
            throw new InputException(
                    "The file lists no other, or is past the limit of " + MOST_LEVELS + " levels. Save it again.");
        }
        return items;
    }

    private static Optional<String> attribute(XMLStreamReader xml, String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }
}
