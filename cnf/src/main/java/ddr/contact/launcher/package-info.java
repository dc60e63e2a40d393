/** The main class of the executable jar. */
@NullMarked
package ddr.contact.launcher;

import org.jspecify.annotations.NullMarked;
