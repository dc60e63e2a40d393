package ddr.contact.impl.laws;

import ddr.contact.api.model.Key;

/** The kinds of key that the laws have. */
final class Keys {
    private Keys() {}

    static Key positive(String name) {
        return Key.of(name, Key.Kind.FIELD).in(Key.Range.POSITIVE).steady();
    }

    static Key notNegative(String name) {
        return Key.of(name, Key.Kind.FIELD).in(Key.Range.NOT_NEGATIVE).steady();
    }
}
