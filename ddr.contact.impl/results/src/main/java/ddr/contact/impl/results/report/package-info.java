/** The offline page. Its scripts and styles are resources of this package. */
@NullMarked
package ddr.contact.impl.results.report;

import org.jspecify.annotations.NullMarked;
