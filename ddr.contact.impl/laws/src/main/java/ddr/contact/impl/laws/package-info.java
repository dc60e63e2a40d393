/**
 * The laws of fractures, one service each. Each adds its share to a face's strength or gap, so they combine.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.laws;

import org.jspecify.annotations.NullMarked;
