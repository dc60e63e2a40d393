/**
 * What acts on the rock at one time: the load vector, prescribed displacements and fluid pressures.
 *
 * <p>May use the API, {@code contact.discrete} and {@code contact.support}.
 */
@NullMarked
package ddr.contact.impl.contact.load;

import org.jspecify.annotations.NullMarked;
