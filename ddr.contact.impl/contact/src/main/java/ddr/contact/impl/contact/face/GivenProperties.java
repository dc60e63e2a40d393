package ddr.contact.impl.contact.face;

import ddr.contact.api.InputException;
import ddr.contact.api.model.Fracture;
import ddr.contact.api.model.GivenKeys;
import ddr.contact.impl.contact.discrete.Phrases;

/** The keys of a fracture that a host has built, for its laws to check. Warnings about keys are for case files. */
record GivenProperties(Fracture fracture) implements GivenKeys {
    @Override
    public boolean has(String key) {
        return fracture.properties().keySet().stream().anyMatch(name -> name.equals(key) || name.startsWith(key + "."));
    }

    @Override
    public void refuse(String key, String message) {
        throw new InputException("On " + Phrases.names(fracture) + ": " + message);
    }

    @Override
    public void warn(String message) {}
}
