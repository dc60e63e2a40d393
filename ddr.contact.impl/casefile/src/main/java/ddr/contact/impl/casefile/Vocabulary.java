package ddr.contact.impl.casefile;

import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Key;
import ddr.contact.impl.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** All that one case may say: the reader's own keys, and those that the installed laws and tables declare. */
final class Vocabulary {
    private static final List<Section> TABLES = List.of(
            Section.TOP,
            Section.MATERIAL,
            Section.FRACTURE,
            Section.BOUNDARY,
            Section.SOLVER,
            Section.GEOMETRY,
            Section.SURFACE);

    private final List<FractureLaw> laws;
    private final List<CaseTable> tables;
    private final List<KeySet> homes = new ArrayList<>();

    /** Takes the services by falling ranking. */
    Vocabulary(List<FractureLaw> laws, List<CaseTable> tables) {
        this.laws = laws;
        this.tables = tables;
        TABLES.forEach(section -> homes.add(own(section)));
        newTables().forEach(name -> homes.add(new KeySet(header(name), outerNames(tableKeys(name)), "", List.of())));
    }

    List<FractureLaw> laws() {
        return laws;
    }

    List<Key> lawKeys() {
        return distinct(laws.stream().flatMap(law -> law.keys().stream()));
    }

    List<CaseTable> tables() {
        return tables;
    }

    List<CaseTable> tables(String name) {
        return tables.stream().filter(table -> table.name().equals(name)).toList();
    }

    List<Key> tableKeys(String name) {
        return distinct(tables(name).stream().flatMap(table -> table.keys().stream()));
    }

    List<String> newTables() {
        return tables.stream()
                .map(CaseTable::name)
                .filter(name -> !Section.TOP.names().contains(name))
                .distinct()
                .toList();
    }

    boolean repeats(String name) {
        return tables(name).stream().anyMatch(CaseTable::repeats);
    }

    KeySet keys(Section section) {
        return own(section).among(homes);
    }

    KeySet keys(String newTable) {
        return homes.get(TABLES.size() + newTables().indexOf(newTable)).among(homes);
    }

    private KeySet own(Section section) {
        List<String> more = new ArrayList<>(section == Section.TOP ? newTables() : List.of());
        more.addAll(section == Section.FRACTURE ? outerNames(lawKeys()) : List.of());
        more.addAll(section == Section.SOLVER ? List.of() : outerNames(tableKeys(Words.fold(section.name()))));
        return section.with(more);
    }

    private String header(String name) {
        return repeats(name) ? "in [[" + name + "]]" : "in [" + name + "]";
    }

    private static List<String> outerNames(List<Key> keys) {
        return keys.stream().map(key -> key.name().split("\\.")[0]).distinct().toList();
    }

    private static List<Key> distinct(Stream<Key> keys) {
        Set<String> seen = new HashSet<>();
        return keys.filter(key -> seen.add(key.name())).toList();
    }
}
