package ddr.contact.impl.petsc.rank;

import ddr.contact.impl.petsc.wire.Link;
import ddr.contact.impl.petsc.wire.Message;
import ddr.contact.impl.petsc.wire.Order;
import ddr.contact.impl.petsc.wire.Received;
import ddr.contact.impl.petsc.wire.Ticket;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Objects;

/** The program of a rank. It halts as soon as the root is gone, whatever it is doing. */
public final class RankMain {
    private RankMain() {}

    /** Takes the file of the ticket. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Ticket ticket = Ticket.read(Path.of(arguments[0]));
        Socket socket = new Socket(ticket.host(), ticket.port());
        socket.getOutputStream().write(ticket.tokenBytes());
        try (Link root = new Link(socket, () -> Runtime.getRuntime().halt(0))) {
            try {
                serve(new Petsc(ticket.library()), root);
            } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
                root.send(Message.answer(
                        failure instanceof IllegalStateException
                                ? String.valueOf(failure.getMessage())
                                : failure.toString()));
                // To end first would have the launcher drown that message in its own.
                while (true) {
                    next(root);
                }
            }
        }
    }

    private static void serve(Petsc petsc, Link root) throws IOException, InterruptedException {
        root.send(Message.answer("").put(petsc.rank()).put(petsc.size()));
        RankSystem system = null;
        while (true) {
            Received message = next(root);
            Order order = message.order();
            Message answer = Message.answer("");
            if (order == Order.STOP) {
                petsc.call("PetscFinalize");
                return;
            } else if (order == Order.LAYOUT) {
                system = new RankSystem(petsc, message);
            } else {
                Objects.requireNonNull(system).obey(order, message, answer);
            }
            if (order != Order.ELEMENTS) {
                root.send(answer);
            }
        }
    }

    private static Received next(Link root) throws InterruptedException {
        return root.poll(Long.MAX_VALUE).orElseThrow();
    }
}
