/**
 * The summary and the table of faces, and what all formats share.
 *
 * <p>May use the API, {@code json} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.results.format;

import org.jspecify.annotations.NullMarked;
