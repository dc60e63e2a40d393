/** The commands that solve, inspect and swap. */
@NullMarked
package ddr.contact.shell.commands;

import org.jspecify.annotations.NullMarked;
