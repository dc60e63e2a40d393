/**
 * Nonlinear elimination: small dense contact problems around the faces that hold Newton's method back, solved between
 * its steps.
 *
 * <p>May use the API, {@code contact.discrete}, {@code contact.face}, {@code contact.load}, {@code contact.newton} and
 * {@code contact.support}.
 */
@NullMarked
package ddr.contact.impl.contact.patch;

import org.jspecify.annotations.NullMarked;
