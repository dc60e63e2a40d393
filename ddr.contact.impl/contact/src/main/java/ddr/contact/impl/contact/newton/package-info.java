/**
 * The semi-smooth Newton method for one load step, and its safeguards. It knows no fracture law by name.
 *
 * <p>May use the API, {@code contact.discrete}, {@code contact.face}, {@code contact.load} and {@code contact.support}.
 */
@NullMarked
package ddr.contact.impl.contact.newton;

import org.jspecify.annotations.NullMarked;
