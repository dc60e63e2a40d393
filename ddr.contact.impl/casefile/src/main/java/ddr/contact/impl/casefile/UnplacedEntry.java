package ddr.contact.impl.casefile;

import ddr.contact.api.mesh.Group;
import ddr.contact.impl.casefile.toml.CheckedTable;
import java.util.function.Function;

/**
 * A material, fracture or boundary that has been read, but for its groups.
 *
 * @param table the table it came from
 * @param fields the reader of its formulas
 * @param build makes it, given its groups
 */
record UnplacedEntry<T>(CheckedTable table, Fields fields, Function<Group[], T> build) {}
