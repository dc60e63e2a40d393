package ddr.contact.impl.mesh.contract;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ddr.contact.api.Monitor;
import java.util.ArrayList;
import java.util.List;

/** A monitor that keeps the warnings. */
public final class Warnings implements Monitor {
    public final List<String> all = new ArrayList<>();

    @Override
    public void warning(String message) {
        all.add(message);
    }

    public void assertOneHas(String words) {
        assertTrue(all.stream().anyMatch(message -> message.contains(words)), all::toString);
    }
}
