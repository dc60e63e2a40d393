package ddr.contact.impl.contact.load;

import ddr.contact.api.Vector3;
import ddr.contact.impl.contact.support.Supports;

/**
 * What is prescribed at one time, loads on cells aside.
 *
 * @param displacements that of each of {@link Supports#nodes}
 * @param fluidPressures that of each fracture face
 */
public record PrescribedValues(Vector3[] displacements, double[] fluidPressures) {}
