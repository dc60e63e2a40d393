package ddr.contact.impl.data;

import ddr.contact.api.Vector3;

/** The data at one time. Any thread may ask. */
@FunctionalInterface
interface Snapshot {
    Reading at(Vector3 point);

    /** A value, with the distance to where it was taken if the point lies beyond the data, and 0 otherwise. */
    record Reading(double value, double distance) {}
}
