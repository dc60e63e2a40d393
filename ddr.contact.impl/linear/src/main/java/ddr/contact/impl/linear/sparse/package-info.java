/**
 * Sparse matrices of 3 by 3 blocks and long vectors, numbered so that threads round as one thread would.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.linear.sparse;

import org.jspecify.annotations.NullMarked;
