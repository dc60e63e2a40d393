package ddr.contact.impl.contact.face;

/**
 * What a face's laws ask of a step that has been solved, before it can be trusted.
 *
 * @param weakening the drop of strength per slip that the face may have gone through, which the rock must be stiffer than
 * @param fastestWeakening the drop that the mesh should resolve
 * @param share how far the step goes, where 1 is the limit
 * @param mayRunAway whether steps that shrink without end mean unstable slip
 */
public record StepDemand(double weakening, double fastestWeakening, double share, boolean mayRunAway) {}
