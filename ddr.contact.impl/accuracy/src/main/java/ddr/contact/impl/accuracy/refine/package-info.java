/**
 * Cuts the cells of any mesh: in halves where the error lies, and in thin layers along the rims of fractures.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.accuracy.refine;

import org.jspecify.annotations.NullMarked;
