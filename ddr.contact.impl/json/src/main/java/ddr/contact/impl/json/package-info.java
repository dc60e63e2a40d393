/**
 * The one JSON writer of the product, for result files and for the terminal.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.json;

import org.jspecify.annotations.NullMarked;
