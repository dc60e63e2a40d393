package ddr.contact.impl.petsc.job;

import ddr.contact.impl.petsc.wire.Ticket;
import ddr.contact.impl.text.Words;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where the root waits for its ranks. It admits only those that hold its token, and is closed once they are all in. */
final class Door implements Closeable {
    private static final int POLL_MILLIS = 50;

    /** A caller that has not given the token by then is turned away. Others do not wait for it. */
    private static final long TOKEN_NANOS = 10_000_000_000L;

    private static final int MOST_WAITING = 4096;

    final Ticket ticket;
    private final ServerSocket server;
    private final Map<Socket, Long> callers = new LinkedHashMap<>();

    Door(LaunchSettings settings) throws IOException {
        try {
            server = new ServerSocket(
                    0,
                    MOST_WAITING,
                    settings.listen().isEmpty()
                            ? InetAddress.getLoopbackAddress()
                            : InetAddress.getByName(settings.listen()));
        } catch (IOException e) {
            throw new IOException(
                    "Cannot listen at " + Words.quote(settings.listen())
                            + ". Set DDR_LISTEN to a name or address of this machine that the ranks can reach.",
                    e);
        }
        server.setSoTimeout(POLL_MILLIS);
        byte[] token = new byte[32];
        new SecureRandom().nextBytes(token);
        String host = (server.getInetAddress().isAnyLocalAddress()
                        ? InetAddress.getLocalHost()
                        : server.getInetAddress())
                .getHostAddress();
        ticket = new Ticket(host, server.getLocalPort(), HexFormat.of().formatHex(token), settings.library());
    }

    /** Waits a moment, and returns those who have proved themselves since the last call. */
    List<Socket> admit() throws IOException {
        try {
            callers.put(server.accept(), System.nanoTime());
        } catch (SocketTimeoutException nobody) {
            // Earlier callers may have spoken meanwhile.
        }
        List<Socket> admitted = new ArrayList<>();
        byte[] token = ticket.tokenBytes();
        for (Map.Entry<Socket, Long> caller : List.copyOf(callers.entrySet())) {
            Socket socket = caller.getKey();
            boolean spoken = socket.getInputStream().available() >= token.length;
            if (spoken || System.nanoTime() - caller.getValue() > TOKEN_NANOS || callers.size() > MOST_WAITING) {
                callers.remove(socket);
                if (spoken
                        && MessageDigest.isEqual(token, socket.getInputStream().readNBytes(token.length))) {
                    admitted.add(socket);
                } else {
                    socket.close();
                }
            }
        }
        return admitted;
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket caller : callers.keySet()) {
            caller.close();
        }
    }
}
