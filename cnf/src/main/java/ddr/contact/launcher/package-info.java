/**
 * The main class of the executable jar.
 *
 * <p>May use no other package of ours.
 */
@NullMarked
package ddr.contact.launcher;

import org.jspecify.annotations.NullMarked;
