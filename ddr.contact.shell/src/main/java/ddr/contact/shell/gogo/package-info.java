/**
 * Makes the commands known to any Gogo shell.
 *
 * <p>May use the API and {@code shell.cli}.
 */
@NullMarked
package ddr.contact.shell.gogo;

import org.jspecify.annotations.NullMarked;
