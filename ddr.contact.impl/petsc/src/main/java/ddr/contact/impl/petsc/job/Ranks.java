package ddr.contact.impl.petsc.job;

import ddr.contact.api.CancelledException;
import ddr.contact.impl.petsc.wire.Link;
import ddr.contact.impl.petsc.wire.Message;
import ddr.contact.impl.petsc.wire.Order;
import ddr.contact.impl.petsc.wire.Received;
import ddr.contact.impl.text.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/**
 * The running ranks of one matrix. The root stays outside MPI, which can start only once in a process and takes all with it when one
 * dies. Whatever goes wrong with them is thrown as an {@link UncheckedIOException}.
 */
public final class Ranks implements AutoCloseable {
    private static final long POLL_MILLIS = 50;
    private static final int START_SECONDS = 120;

    private final Runnable checkCancelled;
    private final Launcher launcher;
    private final List<Link> links = new CopyOnWriteArrayList<>();
    private final Thread watchdog = new Thread(this::watch, "ddr-ranks");
    private volatile boolean lost;
    private boolean idle;

    /** Takes a check that throws once the work should stop, and that any thread may call. */
    public Ranks(LaunchSettings settings, int count, Runnable checkCancelled) {
        this.checkCancelled = checkCancelled;
        try (Door door = new Door(settings)) {
            launcher = new Launcher(settings, count, door.ticket);
            try {
                gather(door, count);
            } catch (IOException | RuntimeException | Error failure) {
                close();
                throw failure;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        watchdog.setDaemon(true);
        watchdog.start();
    }

    public int count() {
        return links.size();
    }

    /** Sends what has no answer. Any thread may. */
    public void send(int rank, Message message) {
        try {
            links.get(rank).send(message);
        } catch (IOException e) {
            throw loss();
        }
        // Only a failure is answered.
        poll(links.get(rank), 0);
    }

    /** Sends each rank its message, and returns their answers. */
    public List<Received> ask(IntFunction<Message> messages) {
        idle = false;
        List<Optional<Received>> answers = new ArrayList<>(Collections.nCopies(count(), Optional.empty()));
        for (int rank = 0; rank < count(); rank++) {
            try {
                links.get(rank).send(messages.apply(rank));
            } catch (IOException e) {
                throw loss();
            }
        }
        for (int awaited = 0; awaited >= 0; awaited = answers.indexOf(Optional.<Received>empty())) {
            // A rank that has failed leaves the others waiting for it, so all are heard in turn.
            for (int rank = 0; rank < count(); rank++) {
                answers.set(
                        rank,
                        answers.get(rank).isPresent()
                                ? answers.get(rank)
                                : poll(links.get(rank), rank == awaited ? POLL_MILLIS : 0));
            }
            checkCancelled.run();
            if (lost) {
                throw loss();
            }
        }
        idle = true;
        return answers.stream().map(Optional::orElseThrow).toList();
    }

    @Override
    public void close() {
        watchdog.interrupt();
        try {
            for (Link link : idle && !lost ? links : List.<Link>of()) {
                link.send(Message.of(Order.STOP));
            }
            if (idle && !lost) {
                launcher.awaitEnd();
            }
        } catch (IOException ignored) {
            // They are ended below in any case.
        }
        idle = false;
        links.forEach(Link::close);
        launcher.close();
    }

    private void gather(Door door, int count) throws IOException {
        Map<Integer, Link> byRank = new TreeMap<>();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
        while (byRank.size() < count) {
            checkCancelled.run();
            for (Socket socket : door.admit()) {
                links.add(new Link(socket, () -> lost = true));
            }
            for (Link link : links) {
                Optional<Received> greeting = poll(link, 0);
                if (greeting.isPresent()) {
                    byRank.put(greeting.get().integer(), link);
                    requireOneWorld(greeting.get().integer(), count);
                }
            }
            if (lost || !launcher.isAlive() || System.nanoTime() - deadline > 0) {
                throw new IOException((lost || !launcher.isAlive()
                                ? "The ranks ended before they had all started."
                                : "The ranks did not all start within " + START_SECONDS + " s.")
                        + " Check DDR_LAUNCHER, and for other machines DDR_LISTEN and DDR_SHARED."
                        + launcher.lastWords());
            }
        }
        launcher.withdrawTicket();
        links.clear();
        links.addAll(byRank.values());
    }

    private static void requireOneWorld(int size, int count) throws IOException {
        if (size != count) {
            throw new IOException(
                    "The launcher was asked for " + count + " ranks, but PETSc sees " + size
                            + ". It belongs to another MPI than PETSc's; name the right one with DDR_LAUNCHER, which for Slurm may be \"srun --mpi=pmix\".");
        }
    }

    private Optional<Received> poll(Link link, long milliseconds) {
        try {
            Optional<Received> answer = link.poll(milliseconds);
            String failure = answer.map(Received::failure).orElse("");
            if (!failure.isEmpty()) {
                throw new UncheckedIOException(new IOException("A rank has failed. " + Words.printable(failure)));
            }
            return answer;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancelledException("Cancelled.");
        }
    }

    /** Ctrl-C reaches the launcher too, so its death may only be the first sign of that. */
    private UncheckedIOException loss() {
        lost = true;
        links.forEach(Link::close);
        String words = launcher.lastWords();
        checkCancelled.run();
        return new UncheckedIOException(new IOException(
                "A rank has died, perhaps for lack of memory. Try more machines or more ranks." + words));
    }

    /** Frees a root that is stuck in sending to a rank that no longer reads. */
    private void watch() {
        try {
            while (!lost && launcher.isAlive()) {
                Thread.sleep(POLL_MILLIS);
                checkCancelled.run();
            }
        } catch (InterruptedException closed) {
            return;
        } catch (CancelledException cancelled) {
            // The owner finds that out for itself.
        }
        lost = true;
        links.forEach(Link::close);
    }
}
