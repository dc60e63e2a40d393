package ddr.contact.impl.flow.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The flow at the end of a sub-step. Its arrays are never changed.
 *
 * @param changes of pressure since t = 0, at each node
 * @param loads those that contact last saw, in each volume
 * @param contents of each volume, as the flow's equations last had them
 * @param gains of each node in the sub-step, less what rates added
 * @param apertures the hydraulic one of each fracture face
 * @param totals the volume that each well has added, and then the one that has left through the boundary
 * @param totalGains what held pressures added to those in the sub-step
 * @param initialContent the sum of the contents at t = 0
 */
record FlowState(
        double time,
        double[] changes,
        double[] loads,
        double[] contents,
        double[] gains,
        double[] apertures,
        double[] totals,
        double[] totalGains,
        double initialContent,
        Pace pace) {
    /** Returns all its numbers, as lists that each start with their length. */
    double[] packed() {
        Stream<double[]> own = Stream.of(
                new double[] {
                    time,
                    initialContent,
                    pace.last(),
                    pace.next(),
                    pace.largest(),
                    pace.largestNorm(),
                    pace.brisk() ? 1 : 0
                },
                changes,
                loads,
                contents,
                gains,
                apertures,
                totals,
                totalGains,
                pace.times());
        return Stream.concat(own, pace.history().stream())
                .flatMapToDouble(list -> DoubleStream.concat(DoubleStream.of(list.length), Arrays.stream(list)))
                .toArray();
    }

    static FlowState unpack(double[] packed) {
        List<double[]> lists = new ArrayList<>();
        for (int at = 0; at < packed.length; at += 1 + (int) packed[at]) {
            lists.add(Arrays.copyOfRange(packed, at + 1, at + 1 + (int) packed[at]));
        }
        double[] head = lists.get(0);
        return new FlowState(
                head[0],
                lists.get(1),
                lists.get(2),
                lists.get(3),
                lists.get(4),
                lists.get(5),
                lists.get(6),
                lists.get(7),
                head[1],
                new Pace(
                        head[2], head[3], head[4], head[5], head[6] > 0, lists.get(8), lists.subList(9, lists.size())));
    }

    FlowState with(Pace other) {
        return new FlowState(
                time, changes, loads, contents, gains, apertures, totals, totalGains, initialContent, other);
    }
}
