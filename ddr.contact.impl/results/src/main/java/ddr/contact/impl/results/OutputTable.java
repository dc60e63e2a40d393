package ddr.contact.impl.results;

import ddr.contact.api.io.Case;
import ddr.contact.api.io.CaseTable;
import ddr.contact.api.model.Key;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** The table {@code [output]} of a case. */
@Component
public final class OutputTable implements CaseTable {
    private static final String NAME = "output";
    private static final String ROCK_EVERY = "rock_every";

    /** Tells by its index whether a step gets a rock file. The last step solved gets one in any case. */
    static IntPredicate rockSteps(@Nullable Case source) {
        int every = source == null
                ? 1
                : source.entries(NAME).stream()
                        .flatMap(entry -> entry.get(ROCK_EVERY, Integer.class).stream())
                        .findFirst()
                        .orElse(1);
        return index -> every > 0 && index % every == 0;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.of(ROCK_EVERY, Key.Kind.WHOLE_NUMBER).in(Key.Range.NOT_NEGATIVE));
    }
}
