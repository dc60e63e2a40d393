package ddr.contact.shell.cli;

import ddr.contact.api.InputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A command of the scope {@code ddr}. Register one as a service and it gains a Gogo function, option parsing, help and completion. It
 * holds no state between calls.
 */
public interface Command {
    /** Returns the command's name, operands, options and help. */
    Syntax syntax();

    /**
     * Does the work, prints it, and returns what a script may want to keep. That is never text, which Gogo would print again.
     *
     * @throws InputException for bad input, which ends a batch with exit code 2
     */
    @Nullable
    Object run(Invocation call) throws IOException;
}
