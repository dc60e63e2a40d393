package ddr.contact.impl.laws;

import ddr.contact.api.model.FractureLaw;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.api.model.Key;
import java.util.List;

/** Coulomb's law: cohesion plus friction times the effective normal traction, and nothing on an open face. */
final class Coulomb implements FractureLaw {
    static final String FRICTION = "friction";
    static final String COHESION = "cohesion";

    @Override
    public List<Key> keys() {
        return List.of(
                Key.of(FRICTION, Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE),
                Key.of(COHESION, Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE));
    }

    @Override
    public void check(GivenKeys given) {
        if (!given.has(FRICTION)) {
            given.warn("This fracture has cohesion but no friction, which is taken as 0.");
        }
    }

    @Override
    public Response on(Values values) {
        double friction = values.get(FRICTION, 0);
        double cohesion = values.get(COHESION, 0);
        return face ->
                face.addStrength((face.isClosed() ? cohesion : 0) + friction * face.normalTraction(), friction, 0);
    }
}
