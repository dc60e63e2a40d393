/**
 * The product's own front end. Nothing here runs in a host, which need not have JLine.
 *
 * <p>May use the API and {@code shell.cli}.
 */
@NullMarked
package ddr.contact.shell.main;

import org.jspecify.annotations.NullMarked;
