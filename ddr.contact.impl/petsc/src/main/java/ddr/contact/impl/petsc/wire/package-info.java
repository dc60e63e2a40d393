/**
 * The messages between the root and a rank.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.petsc.wire;

import org.jspecify.annotations.NullMarked;
