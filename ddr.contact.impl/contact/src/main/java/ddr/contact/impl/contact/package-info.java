/**
 * The services of the contact solver: one for each scheme, withdrawn when a bundle behind it goes away.
 *
 * <p>May use the API and {@code contact.stepping}.
 */
@NullMarked
package ddr.contact.impl.contact;

import org.jspecify.annotations.NullMarked;
