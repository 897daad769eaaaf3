package org.tactus.sim.c;

/** The bytes that some code has read and written. It is a hash table over the words of the memory, without boxes. */
final class AccessSet {
    private long[] words = new long[16];
    /** For each word, a bit for each byte that was used, and eight bits higher a bit for each byte that was written. */
    private char[] masks = new char[16];

    private int size;

    int size() {
        return size;
    }

    private int slotOf(long word) {
        int slot = (int) (word * 0x9e3779b97f4a7c15L >>> 35) & words.length - 1;
        while (masks[slot] != 0 && words[slot] != word) {
            slot = slot + 1 & words.length - 1;
        }
        return slot;
    }

    void add(long address, int length, boolean writes) {
        for (long word = address & -Long.BYTES; word < address + length; word += Long.BYTES) {
            int used = 0xff << Math.max(0, address - word) & 0xff >> Math.max(0, word + Long.BYTES - address - length);
            put(word, writes ? used | used << Byte.SIZE : used);
        }
    }

    private void put(long word, int mask) {
        int slot = slotOf(word);
        size += masks[slot] == 0 && mask != 0 ? 1 : 0;
        words[slot] = word;
        masks[slot] |= (char) mask;
        if (2 * size > words.length) {
            long[] oldWords = words;
            char[] oldMasks = masks;
            words = new long[4 * oldWords.length];
            masks = new char[words.length];
            size = 0;
            putAll(oldWords, oldMasks);
        }
    }

    private void putAll(long[] otherWords, char[] otherMasks) {
        for (int i = 0; i < otherWords.length; i++) {
            if (otherMasks[i] != 0) {
                put(otherWords[i], otherMasks[i]);
            }
        }
    }

    /** Returns the address of a word in which one set writes a byte that the other uses, or 0. */
    long conflictWith(AccessSet other) {
        if (other.size < size) {
            return other.conflictWith(this);
        }
        for (int i = 0; size > 0 && i < words.length; i++) {
            int theirs = masks[i] == 0 ? 0 : other.masks[other.slotOf(words[i])];
            if ((masks[i] >> Byte.SIZE & theirs | theirs >> Byte.SIZE & masks[i]) != 0) {
                return words[i];
            }
        }
        return 0;
    }

    /** Returns the union, which is the larger of the two sets with the other added. */
    AccessSet join(AccessSet other) {
        if (other.size > size) {
            return other.join(this);
        }
        putAll(other.words, other.masks);
        return this;
    }
}
