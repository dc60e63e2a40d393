package ddr.contact.impl.results;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Checks for cancellation before each block, so that no format has to. */
final class CancellableStream extends FilterOutputStream {
    private final Runnable checkCancelled;

    CancellableStream(OutputStream out, Runnable checkCancelled) {
        super(out);
        this.checkCancelled = checkCancelled;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        checkCancelled.run();
        out.write(bytes, offset, length);
    }
}
