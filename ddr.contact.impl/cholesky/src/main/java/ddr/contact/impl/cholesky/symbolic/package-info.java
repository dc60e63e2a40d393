/**
 * The structure of a factor, from the pattern alone: elimination tree, supernodes and index lists.
 *
 * <p>May use the API and {@code cholesky.ordering}.
 */
@NullMarked
package ddr.contact.impl.cholesky.symbolic;

import org.jspecify.annotations.NullMarked;
