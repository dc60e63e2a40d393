package ddr.contact.impl.petsc.wire;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;

/** One end of a connection. A thread reads ahead, so that the loss of the other end is noticed while this one computes. */
public final class Link implements AutoCloseable {
    private static final int READ_AHEAD = 16;

    private final Socket socket;
    private final DataOutputStream out;
    private final BlockingQueue<Received> inbox = new ArrayBlockingQueue<>(READ_AHEAD);
    private final Thread reader;

    /** Takes over a socket, and calls back when it ends. */
    public Link(Socket socket, Runnable ended) throws IOException {
        this.socket = socket;
        socket.setTcpNoDelay(true);
        socket.setKeepAlive(true);
        socket.setSoTimeout(0);
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
        DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
        reader = new Thread(() -> read(in, ended), "ddr-link");
        reader.setDaemon(true);
        reader.start();
    }

    public synchronized void send(Message message) throws IOException {
        out.writeInt(message.size());
        out.write(message.array(), 0, message.size());
        out.flush();
    }

    public Optional<Received> poll(long milliseconds) throws InterruptedException {
        return Optional.ofNullable(inbox.poll(milliseconds, TimeUnit.MILLISECONDS));
    }

    /** Also ends a {@link #send} that waits. */
    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException ignored) {
            // Nothing more was to be sent.
        }
        reader.interrupt();
    }

    private void read(DataInputStream in, Runnable ended) {
        try {
            while (true) {
                byte[] content = new byte[in.readInt()];
                in.readFully(content);
                inbox.put(new Received(content));
            }
        } catch (IOException | InterruptedException over) {
            // The callback hears of it, as of running out of memory.
        } finally {
            ended.run();
        }
    }
}
