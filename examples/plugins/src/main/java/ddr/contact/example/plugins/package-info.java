/** One small example of each way to extend DDR Contact. */
@NullMarked
package ddr.contact.example.plugins;

import org.jspecify.annotations.NullMarked;
