package ddr.contact.impl.results;

import ddr.contact.api.Workers;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Checks for cancellation before each block, so that no format has to. */
final class CancellableStream extends FilterOutputStream {
    private final Workers workers;

    CancellableStream(OutputStream out, Workers workers) {
        super(out);
        this.workers = workers;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        workers.checkCancelled();
        out.write(bytes, offset, length);
    }
}
