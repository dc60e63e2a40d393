/**
 * Tables as spreadsheets save them. Whatever could be read in two ways is refused with its line.
 *
 * <p>May use the API and {@code text}.
 */
@NullMarked
package ddr.contact.impl.text.table;

import org.jspecify.annotations.NullMarked;
