/**
 * The summary and the table of faces, and what all formats share.
 *
 * <p>May use the API and {@code json}.
 */
@NullMarked
package ddr.contact.impl.results.format;

import org.jspecify.annotations.NullMarked;
