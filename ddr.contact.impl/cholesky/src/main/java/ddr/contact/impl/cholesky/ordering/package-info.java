/**
 * Orders the vertices of a graph so that their elimination causes little fill.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.cholesky.ordering;

import org.jspecify.annotations.NullMarked;
