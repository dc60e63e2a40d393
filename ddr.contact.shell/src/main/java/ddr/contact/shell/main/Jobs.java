package ddr.contact.shell.main;

import ddr.contact.shell.cli.Session;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.JobListener;

/** Follows background jobs and pipes, whose failures Gogo would let pass with exit code 0. */
final class Jobs implements JobListener {
    private static final String PIPE_EXCEPTION = "pipe-exception";
    private static final long POLL_MILLIS = 20;

    private final Session session;
    private final Failures failures;
    private final Set<Job> background = ConcurrentHashMap.newKeySet();
    private final AtomicInteger exitCode = new AtomicInteger();

    Jobs(Session session, Failures failures) {
        this.session = session;
        this.failures = failures;
    }

    @Override
    public void jobChanged(Job job, Job.Status previous, Job.Status current) {
        if (current == Job.Status.Background) {
            background.add(job);
        } else if (current == Job.Status.Done) {
            // Gogo has already printed the failure of an early stage of a pipe.
            if (session.gogo().get(PIPE_EXCEPTION) instanceof Exception stages && stages.getSuppressed().length > 0) {
                exitCode.compareAndSet(0, failures.code(stages.getSuppressed()[0]));
            }
            if (background.contains(job) && job.result() != null && job.result().exception() != null) {
                exitCode.compareAndSet(0, failures.report(job.result().exception()));
            }
            background.remove(job);
        }
    }

    /** Returns the code of the first such failure, or 0. */
    int exitCode() {
        return exitCode.get();
    }

    /** Waits for the background jobs, but for any that the caller is part of, for as long as the condition holds. */
    void awaitWhile(BooleanSupplier patient) {
        Set<Job> own = new HashSet<>();
        for (Job job = Job.Utils.current(); job != null; job = job.parent()) {
            own.add(job);
        }
        while (!own.containsAll(background) && patient.getAsBoolean()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
    }
}
