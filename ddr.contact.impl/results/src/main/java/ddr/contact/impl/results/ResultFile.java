package ddr.contact.impl.results;

import java.io.IOException;
import java.io.OutputStream;

/** A file yet to be written. */
record ResultFile(String name, Content content) {
    /** Streams a file's bytes, and leaves the stream open. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
