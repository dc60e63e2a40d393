/**
 * The second-order Discrete de Rham scheme of Droniou, Kumar, Masson and Singla: a displacement at each vertex, and its mean on each
 * edge, face and cell.
 *
 * <p>May use the API, {@code polytope} and {@code scheme.ddr.enriched}.
 */
@NullMarked
package ddr.contact.impl.scheme.ddr;

import org.jspecify.annotations.NullMarked;
