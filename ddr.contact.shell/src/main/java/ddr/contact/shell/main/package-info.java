/** The product's own front end. Nothing here runs in a host, which need not have JLine. */
@NullMarked
package ddr.contact.shell.main;

import org.jspecify.annotations.NullMarked;
