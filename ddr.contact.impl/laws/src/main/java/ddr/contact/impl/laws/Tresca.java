package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.Key;
import java.util.List;

/** Tresca's law, as in the paper's (2.1): a given bound on the shear traction, which holds on open faces too. */
final class Tresca implements FractureLaw {
    static final String THRESHOLD = "threshold";

    @Override
    public List<Key> keys() {
        return List.of(Key.of(THRESHOLD, Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE));
    }

    @Override
    public Response on(Values values) {
        double threshold = values.get(THRESHOLD, 0);
        return face -> face.addStrength(threshold, 0, 0);
    }
}
