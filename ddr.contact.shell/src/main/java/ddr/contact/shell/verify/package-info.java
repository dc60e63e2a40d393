/** The {@code verify} command: its options, and its results as tables, JSON, CSV and plots. */
@NullMarked
package ddr.contact.shell.verify;

import org.jspecify.annotations.NullMarked;
