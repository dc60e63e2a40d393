package ddr.contact.shell.main;

import ddr.contact.shell.cli.Session;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** The product's Gogo session, with the commands that scripts need, and the exit code that it has earned. */
final class Shell implements AutoCloseable {
    /** How long a cancelled command may take to tidy up before the process ends anyway. */
    private static final long GRACE_MILLIS = 1500;

    private final Session session;
    private final Failures failures;
    private final Jobs jobs;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile AtomicBoolean lineCancelled = new AtomicBoolean();
    private volatile boolean closing;

    /** Work that may fail in any way. */
    interface Task {
        void run() throws Exception;
    }

    Shell(Session session, BundleContext context, boolean debug) {
        this.session = session;
        session.gogo().put("SCOPE", Builtins.SCOPE + ":ddr:*");
        // Every command prints for itself, so a pipe must not be fed its result as well.
        session.gogo().put(".FormatPipe", false);
        renewCancellation();
        failures = new Failures(session, debug);
        jobs = new Jobs(session, failures);
        session.gogo().setJobListener(jobs);

        BundleCommands bundles = new BundleCommands(context);
        registrations.add(context.registerService(Converter.class, bundles, null));
        Map<String, Function> functions = new HashMap<>(bundles.functions());
        functions.putAll(new Builtins(jobs).functions());
        functions.forEach((name, function) -> registrations.add(context.registerService(
                Function.class,
                function,
                FrameworkUtil.asDictionary(Map.of(
                        CommandProcessor.COMMAND_SCOPE, Builtins.SCOPE, CommandProcessor.COMMAND_FUNCTION, name)))));
    }

    Session session() {
        return session;
    }

    /** Runs the process's whole task and its background jobs, and returns the exit code. */
    int run(Task task) {
        try {
            task.run();
            jobs.awaitWhile(() -> !closing);
            session.checkCancelled();
            if (session.console().out().checkError()) {
                throw new IOException("The output could not be written; is the disk full, or the pipe closed?");
            }
            return jobs.exitCode();
        } catch (ExitRequest request) {
            return request.code();
        } catch (Exception | LinkageError | StackOverflowError e) {
            return failures.report(e);
        } finally {
            stopJobs();
            finished.countDown();
        }
    }

    /** Runs one line typed at the prompt: a failure is shown, and the session goes on. */
    void interact(String line) throws EOFException {
        renewCancellation();
        try {
            evaluate(line);
        } catch (EOFException | ExitRequest e) {
            throw e;
        } catch (Exception e) {
            failures.report(e);
        }
    }

    /** Runs Gogo text, and shows the value of its last statement. */
    void evaluate(String text) throws Exception {
        show(session.gogo().execute(text));
    }

    /** Calls a command with words that Gogo does not expand. */
    void call(String name, List<Object> words) throws Exception {
        show(session.call(name, words));
    }

    /** Cancels the commands that were started last. */
    void cancel() {
        lineCancelled.set(true);
    }

    @Override
    public void close() {
        session.gogo().close();
        for (ServiceRegistration<?> registration : registrations) {
            try {
                registration.unregister();
            } catch (IllegalStateException e) {
                // A command has stopped this bundle, which took its services along.
                return;
            }
        }
    }

    private void show(@Nullable Object result) {
        String text = result == null
                ? ""
                : session.gogo().format(result, Converter.INSPECT).toString();
        if (!text.isEmpty()) {
            session.console().println(text);
        }
    }

    /** Gives each line its own flag, so that Ctrl-C spares the background jobs of earlier ones. */
    private void renewCancellation() {
        AtomicBoolean flag = new AtomicBoolean();
        lineCancelled = flag;
        session.setCancellation(() -> closing || flag.get());
    }

    private void stopJobs() {
        closing = true;
        long start = System.nanoTime();
        jobs.awaitWhile(() -> System.nanoTime() - start < TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS));
    }

    /** Cancels everything, for a signal that ends the process, and gives it a moment to tidy up. */
    void cancelAndAwait() {
        closing = true;
        try {
            finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
