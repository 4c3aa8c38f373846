package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Gives each variable a slot, from 1. While all names are like {@code x7}, the number is the slot, and a number that is
 * left out is a free variable. From the first other name on, a new name takes the next slot, and numbers imply nothing.
 */
final class OpbVariables {
    private final String file;
    private final BitSet used = new BitSet();
    private final Map<String, Integer> slotsByName = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private int highestNumber;
    private long lineOfLast;

    OpbVariables(String file) {
        this.file = file;
    }

    static boolean isNumbered(CharSequence name) {
        boolean numbered = name.length() > 1 && name.charAt(0) == 'x' && name.charAt(1) != '0';
        for (int i = 1; numbered && i < name.length(); i++) {
            numbered = OpbTokens.isDigit(name.charAt(i));
        }
        return numbered;
    }

    int slotOf(String name, long line) {
        int slot = find(name);
        if (slot > 0) {
            return slot;
        }
        if (names.isEmpty() && isNumbered(name)) {
            slot = number(name);
            highestNumber = Math.max(highestNumber, slot);
        } else {
            names.add(name);
            slot = lastSlot();
            slotsByName.put(name, slot);
        }
        if (slot > InputLimits.ITEMS) {
            throw InputException.at(
                    file,
                    line,
                    InputException.quote(name) + " is beyond the limit of " + InputLimits.ITEMS
                            + " variables; number them from x1");
        }
        used.set(slot);
        lineOfLast = slot == lastSlot() ? line : lineOfLast;
        return slot;
    }

    boolean contains(String name) {
        return find(name) > 0;
    }

    /** Returns the slot that a name has, or would have as a free variable, or else 0. */
    int slotIfAny(String name) {
        return names.isEmpty() && isNumbered(name) ? number(name) : find(name);
    }

    /** Returns the slot of each item. Those that only the header declares come last. */
    int[] slots(OptionalInt declared) {
        int found = names.isEmpty() ? highestNumber : used.cardinality();
        int count = declared.orElse(found);
        if (count < found) {
            throw InputException.at(
                    file,
                    lineOfLast,
                    name(lastSlot()) + " is beyond the " + count
                            + " variables that the header declares; correct one of them");
        }
        return names.isEmpty()
                ? IntStream.rangeClosed(1, count).toArray()
                : IntStream.concat(used.stream(), IntStream.rangeClosed(lastSlot() + 1, lastSlot() + count - found))
                        .toArray();
    }

    /** Returns a view, since millions of names would take more memory than the instance. */
    List<String> names(int[] slots) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return name(slots[index]);
            }

            @Override
            public int size() {
                return slots.length;
            }
        };
    }

    private String name(int slot) {
        if (names.isEmpty() || slot <= highestNumber) {
            return "x" + slot;
        }
        return slot <= lastSlot() ? names.get(slot - highestNumber - 1) : "(unnamed " + (slot - lastSlot()) + ")";
    }

    int lastSlot() {
        return highestNumber + names.size();
    }

    /** Returns 0 for a name that has not occurred. */
    private int find(String name) {
        int number = isNumbered(name) ? number(name) : 0;
        return number <= highestNumber && used.get(number) ? number : slotsByName.getOrDefault(name, 0);
    }

    private static int number(String name) {
        return name.length() > 10 ? Integer.MAX_VALUE : Integer.parseInt(name, 1, name.length(), 10);
    }
}
