package ddr.contact.api.model;

import ddr.contact.api.mesh.Group;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each cell or face at most one owner, and notes where two claim it. */
final class Assignment {
    private Assignment() {}

    /** Returns the owner of each cell or face, or -1. An owner with no groups claims all. */
    static int[] of(int size, List<List<Group>> owners, String clash, List<String> mistakes) {
        int[] ownerOf = new int[size];
        Arrays.fill(ownerOf, -1);
        Set<String> clashes = new LinkedHashSet<>();
        for (int owner = 0; owner < owners.size(); owner++) {
            List<Group> groups = owners.get(owner);
            BitSet claimed = new BitSet(size);
            claimed.set(0, groups.isEmpty() ? size : 0);
            groups.forEach(group -> IntStream.range(0, group.size()).forEach(k -> claimed.set(group.member(k))));
            BitSet rivals = new BitSet();
            for (int member = claimed.nextSetBit(0); member >= 0; member = claimed.nextSetBit(member + 1)) {
                if (ownerOf[member] >= 0) {
                    rivals.set(ownerOf[member]);
                }
                ownerOf[member] = owner;
            }
            rivals.stream()
                    .forEach(rival -> clashes.add(
                            clash.replace("{}", names(owners.get(rival)) + " and the one on " + names(groups))));
        }
        mistakes.addAll(clashes);
        return ownerOf;
    }

    static String names(List<Group> groups) {
        return groups.isEmpty()
                ? "every cell"
                : groups.stream().map(group -> '"' + group.name() + '"').collect(Collectors.joining(", "));
    }
}
