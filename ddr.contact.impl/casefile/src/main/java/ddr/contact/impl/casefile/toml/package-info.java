/**
 * TOML tables and values that know their lines and report their own mistakes.
 *
 * <p>May use {@code casefile.text} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.casefile.toml;

import org.jspecify.annotations.NullMarked;
