package ddr.contact.impl.abaqus;

import ddr.contact.api.InputException;
import ddr.contact.api.Monitor;
import ddr.contact.api.io.MeshLoader;
import ddr.contact.api.io.MeshReader;
import ddr.contact.api.mesh.Mesh;
import ddr.contact.api.mesh.MeshBuilder;
import ddr.contact.impl.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The reader of {@code .inp} files. */
@Component
public final class AbaqusReader implements MeshReader {
    private static final Pattern KEYWORD =
            Pattern.compile("(?im)^(\\xEF\\xBB\\xBF)?\\h*\\*\\h*(heading|node|part|include|preprint)\\b|\\A\\*\\*");

    @Override
    public String format() {
        return "Abaqus .inp";
    }

    @Override
    public boolean recognises(byte[] head) {
        return KEYWORD.matcher(new String(head, StandardCharsets.ISO_8859_1)).find();
    }

    @Override
    public Mesh read(InputStream content, Map<String, String> hints, Monitor monitor) throws IOException {
        byte[] bytes = content.readNBytes(Deck.LARGEST << 20);
        if (content.read() >= 0) {
            throw new InputException(
                    "The file is past the limit of " + Deck.LARGEST + " MB for .inp. Use a coarser mesh.");
        }
        MeshBuilder builder = new MeshBuilder();
        List<Card> cards = Deck.read(
                Path.of(hints.getOrDefault(MeshLoader.FILE, "mesh")),
                bytes,
                message -> {
                    monitor.warning(message);
                    builder.warning(message);
                },
                monitor);
        new AbaqusGroups(builder, scopes(cards, builder, monitor)).addAll();
        return builder.build(monitor);
    }

    /** The cards of a part are read once for each of its instances. */
    private static List<Scope> scopes(List<Card> cards, MeshBuilder builder, Monitor monitor) {
        Map<String, List<Card>> parts = new HashMap<>();
        Map<String, Scope> instances = new LinkedHashMap<>();
        Scope model = new Scope("", instances, Placement.NONE, builder);
        Consumer<Card> taker = model::read;
        for (Card card : cards) {
            monitor.checkCancelled();
            switch (card.keyword()) {
                case "PART" ->
                    taker = parts.computeIfAbsent(Card.key(card.require("NAME")), unused -> new ArrayList<>())::add;
                case "INSTANCE" -> {
                    Scope instance = new Scope(card.require("NAME"), instances, Placement.of(card), builder);
                    Optional.ofNullable(parts.get(Card.key(card.require("PART"))))
                            .orElseThrow(() -> card.mistake(
                                    "There is no part " + Words.quote(card.require("PART")) + ". Define it first."))
                            .forEach(instance::read);
                    instances.put(Card.key(card.require("NAME")), instance);
                    taker = instance::read;
                }
                case "ENDPART", "ENDINSTANCE" -> taker = model::read;
                default -> taker.accept(card);
            }
        }
        if (instances.isEmpty() && parts.size() == 1) {
            parts.values().forEach(part -> part.forEach(model::read));
        }
        return Stream.concat(instances.values().stream(), Stream.of(model)).toList();
    }
}
