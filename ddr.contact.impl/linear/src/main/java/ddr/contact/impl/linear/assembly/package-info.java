/**
 * Orders elements and nodes for locality, and sums the element matrices.
 *
 * <p>May use the API and {@code linear.sparse}.
 */
@NullMarked
package ddr.contact.impl.linear.assembly;

import org.jspecify.annotations.NullMarked;
