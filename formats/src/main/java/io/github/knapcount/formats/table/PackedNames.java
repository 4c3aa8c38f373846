package io.github.knapcount.formats.table;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.RandomAccess;

/** Names kept end to end, since a string for each of millions would take many times the memory of the weights. */
final class PackedNames extends AbstractList<String> implements RandomAccess {
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[16];
    private int size;

    void append(String name) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
        }
        ends[size++] = text.append(name).length();
    }

    PackedNames without(BitSet dropped) {
        PackedNames kept = new PackedNames();
        for (int i = dropped.nextClearBit(0); i < size; i = dropped.nextClearBit(i + 1)) {
            kept.append(get(i));
        }
        return kept;
    }

    @Override
    public String get(int index) {
        Objects.checkIndex(index, size);
        return text.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
    }

    @Override
    public int size() {
        return size;
    }
}
