/**
 * Replacing the files of a folder without ever losing the earlier ones or anyone else's.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.results.folder;

import org.jspecify.annotations.NullMarked;
