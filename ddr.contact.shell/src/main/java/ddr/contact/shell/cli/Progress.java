package ddr.contact.shell.cli;

import ddr.contact.api.Monitor;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/** Shows progress as a bar on a terminal and as plain lines elsewhere, and each warning once. */
final class Progress implements Monitor {
    private static final long REDRAW_MILLIS = 100;
    private static final long LINE_MILLIS = 2000;
    /** Reading stays silent this long, so that a quick look or a refusal prints nothing but its answer. */
    private static final long SILENT_READ_MILLIS = 1000;

    private static final int BAR_WIDTH = 20;
    private static final String ERASE_LINE = "\r\033[K";
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final Console console;
    private final boolean quiet;
    private final BooleanSupplier cancelled;
    private final LongSupplier elapsedMillis;
    private final Set<String> warnings = new HashSet<>();
    private final Set<String> phases = new HashSet<>();
    private long shownAt;
    private boolean barShowing;

    Progress(Console console, boolean quiet, BooleanSupplier cancelled, LongSupplier elapsedMillis) {
        this.console = console;
        this.quiet = quiet;
        this.cancelled = cancelled;
        this.elapsedMillis = elapsedMillis;
    }

    @Override
    public synchronized void progress(String phase, double fraction, String detail) {
        long now = elapsedMillis.getAsLong();
        if (quiet || (phase.equals("read") && now < SILENT_READ_MILLIS)) {
            return;
        }
        boolean plain = console.style() == Console.Style.PLAIN;
        if (phases.add(phase) || now - shownAt >= (plain ? LINE_MILLIS : REDRAW_MILLIS)) {
            shownAt = now;
            barShowing = !plain;
            String share = Double.isNaN(fraction) ? "" : Math.round(100 * clamp(fraction)) + "%";
            String line = String.format(
                            Locale.ROOT,
                            "%6.1f s  %-8s %s%4s  %s",
                            now / 1e3,
                            phase,
                            plain ? "" : bar(fraction),
                            share,
                            Console.printable(detail))
                    .stripTrailing();
            console.note(plain ? line + "\n" : ERASE_LINE + WRAP_OFF + line + WRAP_ON);
        }
    }

    @Override
    public synchronized void warning(String message) {
        if (warnings.add(message)) {
            clear();
            console.warning(message);
        }
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** Takes the bar away, so that other output starts on a clean line. */
    synchronized void clear() {
        if (barShowing) {
            console.note(ERASE_LINE);
            barShowing = false;
        }
    }

    private String bar(double fraction) {
        int done = Double.isNaN(fraction) ? 0 : (int) Math.round(BAR_WIDTH * clamp(fraction));
        return "[" + console.coloured("#".repeat(done), "36") + ".".repeat(BAR_WIDTH - done) + "] ";
    }

    private static double clamp(double fraction) {
        return Math.max(0, Math.min(1, fraction));
    }
}
