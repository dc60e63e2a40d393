/** Orders the vertices of a graph so that their elimination causes little fill. */
@NullMarked
package ddr.contact.impl.cholesky.ordering;

import org.jspecify.annotations.NullMarked;
