/**
 * What every command is made of: its syntax, its arguments, its output and its choice of solver.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.shell.cli;

import org.jspecify.annotations.NullMarked;
