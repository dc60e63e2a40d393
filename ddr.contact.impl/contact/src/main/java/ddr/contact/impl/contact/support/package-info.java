/**
 * Dirichlet conditions and their reactions, and the blocks of rock that they leave to contact alone.
 *
 * <p>May use the API and {@code contact.discrete}.
 */
@NullMarked
package ddr.contact.impl.contact.support;

import org.jspecify.annotations.NullMarked;
