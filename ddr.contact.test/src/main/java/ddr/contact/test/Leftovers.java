package ddr.contact.test;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds what finished work has left behind. */
final class Leftovers {
    private static final int COLLECTIONS = 20;

    private Leftovers() {}

    /** Returns the names of the product's threads. */
    static List<String> threads() {
        return allThreads().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("ddr"))
                .toList();
    }

    static Set<Thread> allThreads() {
        return Thread.getAllStackTraces().keySet();
    }

    /** Returns the class loaders that survive garbage collection. A loader can take several rounds to go. */
    static List<String> survivors(List<WeakReference<ClassLoader>> loaders) {
        for (int round = 0;
                round < COLLECTIONS && !loaders.stream().allMatch(loader -> loader.refersTo(null));
                round++) {
            System.gc();
        }
        return loaders.stream()
                .map(WeakReference::get)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .toList();
    }
}
