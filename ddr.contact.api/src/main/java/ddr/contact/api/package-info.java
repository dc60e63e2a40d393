/**
 * What every service shares: progress, cancellation, threads and input errors.
 *
 * <p><b>Units.</b> Any consistent set. Nothing is converted, and no tolerance has a unit.
 *
 * <p><b>Signs.</b> Stress is positive in tension. On a fracture with sides + and &minus;, and the normal n that points out of
 * the + side, the traction is &lambda; = &minus;&sigma;n and the jump is u<sup>+</sup> &minus; u<sup>&minus;</sup>. So the
 * normal traction &lambda;&middot;n is positive in compression, and the opening is minus the normal jump.
 *
 * <p><b>Threads.</b> Services keep no state between calls and may be called from several threads at once. Values are immutable.
 * Builders, and types that say so, belong to one thread.
 *
 * <p>May use no other package of ours.
 */
@Export
@Version("1.0.0")
@NullMarked
package ddr.contact.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
