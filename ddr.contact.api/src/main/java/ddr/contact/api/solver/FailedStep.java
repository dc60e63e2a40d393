package ddr.contact.api.solver;

/**
 * The work spent on a load step that could not be solved.
 *
 * @param time the time of the step
 * @param newtonIterations the linear solves, in all attempts
 * @param linearIterations the iterations of those solves
 */
public record FailedStep(double time, int newtonIterations, int linearIterations) {}
