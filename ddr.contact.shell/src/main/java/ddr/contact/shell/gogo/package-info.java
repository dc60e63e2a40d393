/** Makes the commands known to any Gogo shell. */
@NullMarked
package ddr.contact.shell.gogo;

import org.jspecify.annotations.NullMarked;
