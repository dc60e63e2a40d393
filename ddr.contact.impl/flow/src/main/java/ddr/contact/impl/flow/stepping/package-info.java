/**
 * Sub-steps of variable-step BDF2, and the iterations that couple each to contact.
 *
 * <p>May use the API, {@code flow.place}, {@code flow.space}, {@code linear.scalar} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.flow.stepping;

import org.jspecify.annotations.NullMarked;
