/**
 * Decodes what users typed, and words their mistakes.
 *
 * <p>May use the API.
 */
@NullMarked
package ddr.contact.impl.casefile.text;

import org.jspecify.annotations.NullMarked;
