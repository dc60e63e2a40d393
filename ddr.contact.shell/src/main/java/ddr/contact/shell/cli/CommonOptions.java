package ddr.contact.shell.cli;

import ddr.contact.api.discretisation.LoadRule;
import ddr.contact.api.linear.LinearMethod;

/** Options that mean the same in every command that has them. */
public final class CommonOptions {
    public static final Option SCHEME =
            Option.value("--scheme", Option.SCHEME, "the scheme, such as ddr or bubble; see solvers");
    public static final Option LINEAR =
            Option.choice("--linear", LinearMethod.class, "how linear systems are solved (default: auto)");
    public static final Option LOAD =
            Option.choice("--load", LoadRule.class, "what body forces are tested against (default: mean)");
    public static final Option THREADS =
            Option.value("--threads", "N", "the number of threads (default: all processors)");
    public static final Option RANKS =
            Option.value("--ranks", "N", "solve the linear systems with PETSc on so many MPI ranks");
    public static final Option JSON = Option.flag("--json", "print JSON");
    public static final Option QUIET = Option.flag("--quiet", "show no progress");

    private CommonOptions() {}
}
