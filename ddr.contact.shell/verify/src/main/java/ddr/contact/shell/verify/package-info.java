/**
 * The {@code verify} command: its options, and its results as tables, JSON, CSV and plots.
 *
 * <p>May use the API, {@code json}, {@code verification} and {@code shell.cli}.
 */
@NullMarked
package ddr.contact.shell.verify;

import org.jspecify.annotations.NullMarked;
