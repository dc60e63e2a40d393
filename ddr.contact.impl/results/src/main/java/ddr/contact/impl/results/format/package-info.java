/** The summary and the table of faces, and what all formats share. */
@NullMarked
package ddr.contact.impl.results.format;

import org.jspecify.annotations.NullMarked;
