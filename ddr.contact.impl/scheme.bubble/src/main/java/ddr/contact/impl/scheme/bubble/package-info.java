/**
 * The lowest-order scheme of Droniou, Haidar and Masson: a displacement at each vertex, and a bubble on the + side of each fracture
 * face.
 *
 * <p>May use the API and {@code polytope}.
 */
@NullMarked
package ddr.contact.impl.scheme.bubble;

import org.jspecify.annotations.NullMarked;
