/**
 * The commands that solve, inspect and swap.
 *
 * <p>May use the API, {@code json} and {@code shell.cli}.
 */
@NullMarked
package ddr.contact.shell.commands;

import org.jspecify.annotations.NullMarked;
