package org.tactus.sim.c.library;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** The functions of {@code string.h} and {@code strings.h} that work on strings, in the C locale. */
final class StringFunctions implements Family {
    private static final long UNLIMITED = -1;

    private final Access access;
    private final ByteFunctions bytes;
    private final Map<Integer, Long> errorTexts = new HashMap<>();
    /** The place where {@code strtok} keeps the rest of its string. */
    private long rest;

    StringFunctions(Access access) {
        this.access = access;
        bytes = new ByteFunctions(access);
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "strlen" -> a -> access.length(a[0]);
            case "strnlen" -> a -> access.length(a[0], a[1]);
            case "strcpy" -> a -> bytes.copy(name, a[0], a[1], access.length(a[1]) + 1L);
            case "stpcpy" -> a -> copy(name, a[0], a[1], UNLIMITED);
            case "strncpy" -> a -> {
                copyPadded(name, a[0], a[1], a[2]);
                return a[0];
            };
            case "stpncpy" -> a -> copyPadded(name, a[0], a[1], a[2]);
            case "strcat" -> a -> append(name, a[0], a[1], UNLIMITED);
            case "strncat" -> a -> append(name, a[0], a[1], a[2]);
            case "strxfrm" -> a -> transform(a[0], a[1], a[2]);
            case "strdup" -> a -> duplicate(a[0], UNLIMITED);
            case "strndup" -> a -> duplicate(a[0], a[1]);
            case "strcmp", "strcoll" -> a -> compare(a[0], a[1], UNLIMITED, false);
            case "strncmp" -> a -> compare(a[0], a[1], a[2], false);
            case "strcasecmp" -> a -> compare(a[0], a[1], UNLIMITED, true);
            case "strncasecmp" -> a -> compare(a[0], a[1], a[2], true);
            case "strchr", "index" -> a -> first(a[0], (int) a[1] & 0xff, false);
            case "strchrnul" -> a -> first(a[0], (int) a[1] & 0xff, true);
            case "strrchr", "rindex" -> a ->
                    ByteFunctions.pointerTo(a[0], (access.string(a[0]) + '\0').lastIndexOf((int) a[1] & 0xff));
            case "strstr" -> a -> bytes.search(a[0], access.string(a[0]), access.string(a[1]));
            case "strcasestr" -> a -> bytes.search(a[0], lowered(a[0]), lowered(a[1]));
            case "strspn" -> a -> span(a[0], a[1], true);
            case "strcspn" -> a -> span(a[0], a[1], false);
            case "strpbrk" -> a -> unlessAtEnd(a[0] + span(a[0], a[1], false));
            case "strtok" -> a -> token(a[0], a[1], rest());
            case "strtok_r" -> a -> token(a[0], a[1], a[2]);
            case "strsep" -> a -> separate(a[0], a[1]);
            case "strerror" -> a ->
                    errorTexts.computeIfAbsent((int) a[0], number -> access.constant(access.errorText(number)));
            default -> null;
        };
    }

    /** Copies at most {@code limit} bytes and adds a zero. Returns a pointer to that zero. */
    private long copy(String function, long to, long from, long limit) {
        int length = access.length(from, limit);
        bytes.copy(function, to, from, length == limit ? length : length + 1L);
        access.store(to + length, 1, 0);
        return to + length;
    }

    private long copyPadded(String function, long to, long from, long size) {
        int length = access.length(from, access.checked(size));
        bytes.copy(function, to, from, Math.min(length + 1L, size));
        return bytes.fill(to + length, 0, size - length);
    }

    private long append(String function, long to, long from, long limit) {
        copy(function, to + access.length(to), from, limit);
        return to;
    }

    private long transform(long to, long from, long size) {
        int length = access.length(from);
        bytes.copy("strxfrm", to, from, Math.min(length + 1L, access.checked(size)));
        return length;
    }

    private long duplicate(long from, long limit) {
        int length = access.length(from, limit);
        long copy = access.caller.allocate(length + 1L);
        return copy == 0 ? 0 : bytes.move(copy, from, length);
    }

    private long compare(long left, long right, long limit, boolean ignoresCase) {
        if (limit == 0) {
            return 0;
        }
        Text a = access.text(left);
        Text b = access.text(right);
        for (int i = 0; ; i++) {
            int x = a.at(i);
            int difference = ignoresCase ? Characters.lower(x) - Characters.lower(b.at(i)) : x - b.at(i);
            if (difference != 0 || x == 0 || i + 1 == limit) {
                access.handled(i);
                return difference;
            }
        }
    }

    private long first(long pointer, int wanted, boolean orEnd) {
        Text text = access.text(pointer);
        int at = 0;
        while (text.at(at) != wanted && text.at(at) != 0) {
            at++;
        }
        access.handled(at);
        return orEnd || text.at(at) == wanted ? pointer + at : 0;
    }

    private String lowered(long pointer) {
        StringBuilder text = new StringBuilder();
        access.string(pointer).chars().forEach(c -> text.append((char) Characters.lower(c)));
        return text.toString();
    }

    /** Returns how many bytes at the start of a string are all inside a set, or all outside it. */
    private int span(long pointer, long set, boolean inside) {
        BitSet members = new BitSet();
        access.string(set).chars().forEach(members::set);
        Text text = access.text(pointer);
        int length = 0;
        while (text.at(length) != 0 && members.get(text.at(length)) == inside) {
            length++;
        }
        access.handled(length);
        return length;
    }

    private long unlessAtEnd(long pointer) {
        return access.load(pointer, 1) == 0 ? 0 : pointer;
    }

    private long rest() {
        if (rest == 0) {
            rest = access.caller.reserve(Access.POINTER);
        }
        return rest;
    }

    private long token(long string, long separators, long saved) {
        long start = string != 0 ? string : access.load(saved, Access.POINTER);
        start += span(start, separators, true);
        long end = start + span(start, separators, false);
        if (unlessAtEnd(end) != 0) {
            access.store(end++, 1, 0);
        }
        access.store(saved, Access.POINTER, end);
        return unlessAtEnd(start);
    }

    private long separate(long saved, long separators) {
        long start = access.load(saved, Access.POINTER);
        if (start != 0) {
            long end = unlessAtEnd(start + span(start, separators, false));
            if (end != 0) {
                access.store(end++, 1, 0);
            }
            access.store(saved, Access.POINTER, end);
        }
        return start;
    }
}
