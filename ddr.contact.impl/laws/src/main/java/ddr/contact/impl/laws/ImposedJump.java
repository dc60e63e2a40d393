package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;

/** A dislocation: slip by amount and rake, as Aki and Richards define it, and opening. */
final class ImposedJump implements FractureLaw {
    private static final String TABLE = "imposed";
    private static final String SLIP = TABLE + ".slip";
    private static final String RAKE = TABLE + ".rake";
    private static final String OPENING = TABLE + ".opening";

    @Override
    public List<Key> keys() {
        return List.of(Key.of(SLIP, Key.Kind.FIELD), Key.of(RAKE, Key.Kind.FIELD), Key.of(OPENING, Key.Kind.FIELD));
    }

    @Override
    public void check(GivenKeys given) {
        given.needs(SLIP, RAKE);
        given.needs(RAKE, SLIP);
        StandardLaws.all().stream()
                .flatMap(law -> law.keys().stream())
                .map(key -> key.name().replaceFirst("\\..*", ""))
                .distinct()
                .filter(key -> !key.equals(TABLE))
                .forEach(key -> given.conflict(
                        TABLE, key, "an imposed jump leaves nothing for " + key + " to decide. Remove one."));
    }

    @Override
    public Response on(Values values) {
        double slip = values.get(SLIP, 0);
        double rake = Math.toRadians(values.get(RAKE, 0));
        double opening = values.get(OPENING, 0);
        return face -> face.impose(slip * Math.cos(rake), slip * Math.sin(rake), opening);
    }
}
