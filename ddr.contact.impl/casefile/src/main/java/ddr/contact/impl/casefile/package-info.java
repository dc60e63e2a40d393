/**
 * Turns case files into problems, and meshes into starter cases.
 *
 * <p>May use the API, {@code casefile.formula}, {@code casefile.text}, {@code casefile.toml} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.casefile;

import org.jspecify.annotations.NullMarked;
