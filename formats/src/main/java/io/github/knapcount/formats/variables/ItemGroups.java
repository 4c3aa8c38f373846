package io.github.knapcount.formats.variables;

import java.util.Arrays;

/** The items of each group, in the file's order. A group's rows need not be neighbours. */
final class ItemGroups {
    private final int[] starts;
    private final int[] items;

    ItemGroups(ItemTraits traits) {
        int[] ends = new int[traits.groupNames.size() + 1];
        items = new int[traits.groups.size()];
        for (int item = 0; item < items.length; item++) {
            ends[(int) traits.groups.get(item) + 1]++;
        }
        for (int group = 1; group < ends.length; group++) {
            ends[group] += ends[group - 1];
        }
        // A group whose rows were all left out is dropped.
        starts = Arrays.stream(ends).distinct().toArray();
        for (int item = 0; item < items.length; item++) {
            items[ends[(int) traits.groups.get(item)]++] = item;
        }
    }

    int size() {
        return starts.length - 1;
    }

    int[] items(int group) {
        return Arrays.copyOfRange(items, starts[group], starts[group + 1]);
    }
}
