/** Benchmarks. They report times and assert nothing about them. */
@NullMarked
package ddr.contact.test.benchmark;

import org.jspecify.annotations.NullMarked;
