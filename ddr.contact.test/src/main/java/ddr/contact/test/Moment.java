package ddr.contact.test;

import java.util.List;

/**
 * A place in a job: after the first report of a phase, and after so many checks for cancellation within it. The phase is empty until a
 * job reports one.
 */
record Moment(String phase, int checks) {
    static final Moment START = new Moment("assemble", 0);
    static final Moment ASSEMBLY = new Moment("assemble", 10);
    static final Moment NEWTON = new Moment("solve", 0);
    static final Moment LINEAR_SOLVE = new Moment("solve", 3);
    static final List<Moment> OF_A_SOLVE = List.of(START, ASSEMBLY, NEWTON, LINEAR_SOLVE);
}
