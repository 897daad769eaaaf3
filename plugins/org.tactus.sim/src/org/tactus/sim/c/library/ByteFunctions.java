package org.tactus.sim.c.library;

import java.util.Arrays;

/** The functions of {@code string.h} that work on a given number of bytes. */
final class ByteFunctions implements Family {
    private final Access access;
    private final Caller caller;

    ByteFunctions(Access access) {
        this.access = access;
        caller = access.caller;
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "memcpy" -> a -> copy(name, a[0], a[1], a[2]);
            case "mempcpy" -> a -> copy(name, a[0], a[1], a[2]) + a[2];
            case "memccpy" -> a -> copyUntil(a[0], a[1], a[2], a[3]);
            case "memmove" -> a -> move(a[0], a[1], a[2]);
            case "bcopy" -> a -> move(a[1], a[0], a[2]);
            case "memset" -> a -> fill(a[0], a[1], a[2]);
            case "bzero", "explicit_bzero" -> a -> fill(a[0], 0, a[1]);
            case "memcmp", "bcmp" -> a -> compare(a[0], a[1], a[2]);
            case "memchr" -> a -> first(a[0], a[1], a[2]);
            case "memrchr" -> a -> pointerTo(a[0], read(a[0], a[2]).lastIndexOf((int) a[1] & 0xff));
            case "memmem" -> a -> search(a[0], read(a[0], a[1]), read(a[2], a[3]));
            default -> null;
        };
    }

    /** Copies bytes that must not overlap. Copying bytes onto themselves is harmless in every C library. */
    long copy(String function, long to, long from, long size) {
        move(to, from, size);
        if (to != from && Math.abs(to - from) < size) {
            throw caller.undefined("this calls '" + function + "' with a source and a destination that overlap");
        }
        return to;
    }

    long move(long to, long from, long size) {
        if (access.checked(size) > 0) {
            byte[] source = caller.readable(from, size);
            System.arraycopy(source, caller.offsetOf(from), caller.writable(to, size), caller.offsetOf(to), (int) size);
            access.handled(size);
        }
        return to;
    }

    long fill(long to, long value, long size) {
        if (access.checked(size) > 0) {
            byte[] bytes = caller.writable(to, size);
            int at = caller.offsetOf(to);
            Arrays.fill(bytes, at, at + (int) size, (byte) value);
            access.handled(size);
        }
        return to;
    }

    /** Returns a pointer to the first occurrence of a part in the text that stands at a pointer, or null. */
    long search(long pointer, String text, String part) {
        // The search may compare the whole part at each position, so it is paid for in stages.
        for (int at = 0; at + part.length() <= text.length(); at++) {
            int same = 0;
            while (same < part.length() && text.charAt(at + same) == part.charAt(same)) {
                same++;
            }
            if (same == part.length()) {
                return pointer + at;
            }
            access.handled(same);
        }
        return 0;
    }

    static long pointerTo(long start, int index) {
        return index < 0 ? 0 : start + index;
    }

    private String read(long pointer, long size) {
        String bytes = access.read(pointer, size);
        access.handled(size);
        return bytes;
    }

    private long copyUntil(long to, long from, long last, long size) {
        long found = first(from, last, size);
        long count = found == 0 ? size : found - from + 1;
        copy("memccpy", to, from, count);
        return found == 0 ? 0 : to + count;
    }

    private long compare(long left, long right, long size) {
        if (access.checked(size) == 0) {
            return 0;
        }
        byte[] a = caller.readable(left, size);
        byte[] b = caller.readable(right, size);
        int i = caller.offsetOf(left);
        int j = caller.offsetOf(right);
        int at = Arrays.mismatch(a, i, i + (int) size, b, j, j + (int) size);
        access.handled(at < 0 ? size : at);
        return at < 0 ? 0 : (a[i + at] & 0xff) - (b[j + at] & 0xff);
    }

    // The search stops at the byte, so the size may reach past the object as long as the byte is there.
    private long first(long pointer, long value, long size) {
        if (size == 0) {
            return 0;
        }
        byte[] bytes = caller.readable(pointer, 1);
        int start = caller.offsetOf(pointer);
        long present = size < 0 ? caller.remaining(pointer) : Math.min(size, caller.remaining(pointer));
        for (int i = 0; i < present; i++) {
            if (bytes[start + i] == (byte) value) {
                access.handled(i);
                return pointer + i;
            }
        }
        caller.readable(pointer, access.checked(size));
        access.handled(size);
        return 0;
    }
}
