package org.tactus.sim.c.library;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The part of {@code stdio.h} that needs no file. Standard output and standard error both go to the caller. */
final class Streams implements Family {
    private final Access access;
    /** The addresses of the variables {@code stdout} and {@code stderr}. */
    private final Map<String, Long> variables = new HashMap<>();
    /** The object that both variables point into, at different bytes. */
    private long files;

    Streams(Access access) {
        this.access = access;
    }

    Optional<Long> variable(String name) {
        if (!name.equals("stdout") && !name.equals("stderr")) {
            return Optional.empty();
        }
        return Optional.of(variables.computeIfAbsent(name, key -> {
            files = files == 0 ? access.caller.reserve(2) : files;
            long variable = access.caller.reserve(Access.POINTER);
            access.store(variable, Access.POINTER, key.equals("stdout") ? files : files + 1);
            return variable;
        }));
    }

    @Override
    public LibraryFunction find(String name) {
        return switch (name) {
            case "printf", "vprintf" -> a -> print(Printf.format(access, a[0], a[1], true));
            case "fprintf", "vfprintf" -> onStream(0, a -> print(Printf.format(access, a[1], a[2], true)));
            case "sprintf", "vsprintf" -> a -> store(a[0], -1, Printf.format(access, a[1], a[2], false));
            case "snprintf", "vsnprintf" -> a -> store(a[0], a[1], Printf.format(access, a[2], a[3], false));
            case "asprintf", "vasprintf" -> a -> allocate(a[0], Printf.format(access, a[1], a[2], false));
            case "sscanf", "vsscanf" -> a -> new Scanf(access, a[0], a[1], a[2]).scan();
            case "puts" -> a -> print(access.string(a[0]) + "\n");
            case "fputs" -> onStream(1, a -> putString(a[0]));
            case "putchar" -> a -> putCharacter(a[0]);
            case "putc", "fputc" -> onStream(1, a -> putCharacter(a[0]));
            case "fwrite" -> onStream(3, a -> print(access.read(a[0], Access.product(a[1], a[2]))) == 0 ? 0 : a[2]);
            case "perror" -> a -> printError(a[0] == 0 ? "" : access.string(a[0]));
            case "fflush" -> a -> a[0] == 0 ? 0 : require(a[0]);
            case "setbuf", "setvbuf", "clearerr", "ferror" -> a -> require(a[0]);
            default -> null;
        };
    }

    private LibraryFunction onStream(int position, LibraryFunction function) {
        return a -> {
            require(a[position]);
            return function.call(a);
        };
    }

    /** Checks a stream, and returns the zero that stands for success. */
    private long require(long stream) {
        if (stream == 0) {
            throw access.caller.undefined("this passes a null pointer as a stream");
        }
        if (files == 0 || stream != files && stream != files + 1) {
            throw access.caller.unsupported("a stream other than 'stdout' and 'stderr'");
        }
        return 0;
    }

    private long print(String text) {
        access.print(text);
        return text.length();
    }

    private long putString(long string) {
        print(access.string(string));
        return 1;
    }

    private long putCharacter(long c) {
        print(String.valueOf((char) (c & 0xff)));
        return c & 0xff;
    }

    private long printError(String prefix) {
        return print((prefix.isEmpty() ? "" : prefix + ": ") + access.errorText(access.errno()) + "\n");
    }

    /** Stores as much of a text as fits an unsigned size, and returns the whole length. */
    private long store(long to, long size, String text) {
        if (size != 0) {
            access.write(to, (size < 0 || size > text.length() ? text : text.substring(0, (int) size - 1)) + '\0');
        }
        return text.length();
    }

    private long allocate(long result, String text) {
        long copy = access.caller.allocate(text.length() + 1L);
        access.store(result, Access.POINTER, copy);
        return store(copy, -1, text);
    }
}
