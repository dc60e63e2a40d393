package ddr.contact.impl.casefile;

import ddr.contact.impl.casefile.toml.CheckedTable;
import ddr.contact.impl.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The keys of one kind of table, and what to say about any other.
 *
 * @param where the table, as in "in [solver]"
 * @param otherWords what users may know a key by, each as word:key
 * @param others the tables in which a stray key may belong
 */
record KeySet(String where, List<String> names, String otherWords, List<KeySet> others) implements CheckedTable.Keys {
    KeySet among(List<KeySet> tables) {
        return new KeySet(where, names, otherWords, tables);
    }

    @Override
    public Optional<String> meantBy(String unknown) {
        String prefix = Words.fold(unknown) + ":";
        return Arrays.stream(otherWords.split(" "))
                .filter(pair -> pair.startsWith(prefix))
                .map(pair -> pair.substring(pair.indexOf(':') + 1))
                .filter(names::contains)
                .findFirst()
                .or(() -> home(unknown).isPresent() ? Optional.empty() : Words.nearest(unknown, names));
    }

    @Override
    public String complaint(String unknown) {
        String key = "The key " + Words.quote(unknown);
        Optional<String> meant = meantBy(unknown);
        Optional<KeySet> home = home(unknown);
        if (meant.isEmpty() && home.isPresent()) {
            return key + " belongs " + home.get().where + ", but stands " + where + "; move it.";
        }
        return key + " is unknown " + where + "."
                + meant.map(name -> " Did you mean " + Words.quote(name) + "?")
                        .orElse(" The keys there are " + String.join(", ", names)
                                + "; any other needs the bundle that declares it.");
    }

    private Optional<KeySet> home(String key) {
        return others.stream()
                .filter(table -> table.names.contains(Words.fold(key)))
                .findFirst();
    }
}
