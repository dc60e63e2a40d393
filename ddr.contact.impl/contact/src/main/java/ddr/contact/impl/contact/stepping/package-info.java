/**
 * Takes the rock from one time to the next, cuts steps that fail, and turns solved equations into results.
 *
 * <p>May use the API, {@code contact.discrete}, {@code contact.face}, {@code contact.load}, {@code contact.newton},
 * {@code contact.patch} and {@code contact.support}.
 */
@NullMarked
package ddr.contact.impl.contact.stepping;

import org.jspecify.annotations.NullMarked;
