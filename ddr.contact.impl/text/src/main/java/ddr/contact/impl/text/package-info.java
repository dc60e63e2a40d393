/**
 * Text as people type and save it: encodings, names, numbers, and files that name other files.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.text;

import org.jspecify.annotations.NullMarked;
