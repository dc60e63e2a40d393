/**
 * The contact conditions of one fracture face, and their linearisation for a step of Newton's method.
 *
 * <p>May use the API, {@code contact.discrete} and {@code contact.support}.
 */
@NullMarked
package ddr.contact.impl.contact.face;

import org.jspecify.annotations.NullMarked;
