/**
 * The offline page. Its scripts and styles are resources of this package.
 *
 * <p>May use the API, {@code json}, {@code results.format} and {@code text}.
 */
@NullMarked
package ddr.contact.impl.results.report;

import org.jspecify.annotations.NullMarked;
