/**
 * Solves for nearly incompressible rock with a pressure in each element, so that multigrid sees only ordinary rock.
 *
 * <p>May use the API, {@code linear.assembly}, {@code linear.krylov} and {@code linear.sparse}.
 */
@NullMarked
package ddr.contact.impl.linear.mixed;

import org.jspecify.annotations.NullMarked;
