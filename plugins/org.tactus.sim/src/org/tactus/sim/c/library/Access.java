package org.tactus.sim.c.library;

import java.nio.charset.StandardCharsets;

/** Reads and writes the values in the simulated program's memory. A Java string holds one character for each byte. */
final class Access {
    static final int ENOMEM = 12;
    static final int EINVAL = 22;
    static final int EDOM = 33;
    static final int ERANGE = 34;
    static final int POINTER = 8;

    /** Handling this many bytes takes about as long as a step of the interpreter. */
    private static final int BYTES_PER_STEP = 16;

    final Caller caller;
    private long errno;

    Access(Caller caller) {
        this.caller = caller;
    }

    /** Returns the unsigned integer of {@code size} bytes at a pointer. */
    long load(long pointer, int size) {
        byte[] bytes = caller.readable(pointer, size);
        int at = caller.offsetOf(pointer);
        long value = 0;
        for (int i = size - 1; i >= 0; i--) {
            value = value << Byte.SIZE | bytes[at + i] & 0xff;
        }
        return value;
    }

    void store(long pointer, int size, long value) {
        byte[] bytes = caller.writable(pointer, size);
        int at = caller.offsetOf(pointer);
        for (int i = 0; i < size; i++) {
            bytes[at + i] = (byte) (value >> Byte.SIZE * i);
        }
    }

    void storeReal(long pointer, boolean isFloat, double value) {
        if (isFloat) {
            store(pointer, Float.BYTES, Float.floatToRawIntBits((float) value));
        } else {
            store(pointer, Double.BYTES, Double.doubleToRawLongBits(value));
        }
    }

    Text text(long pointer) {
        return new Text(caller, pointer);
    }

    /** Returns the length of a string, and looks at no more than {@code limit} bytes. The limit is unsigned. */
    int length(long pointer, long limit) {
        if (limit == 0) {
            return 0;
        }
        Text text = text(pointer);
        int length = 0;
        while (length != limit && text.at(length) != 0) {
            length++;
        }
        handled(length);
        return length;
    }

    int length(long pointer) {
        return length(pointer, -1);
    }

    String string(long pointer) {
        return read(pointer, length(pointer));
    }

    String read(long pointer, long size) {
        if (size == 0) {
            return "";
        }
        byte[] bytes = caller.readable(pointer, checked(size));
        return new String(bytes, caller.offsetOf(pointer), (int) size, StandardCharsets.ISO_8859_1);
    }

    void write(long pointer, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        System.arraycopy(bytes, 0, caller.writable(pointer, bytes.length), caller.offsetOf(pointer), bytes.length);
    }

    /** Returns a pointer to a copy of a string, which belongs to the library. */
    long constant(String text) {
        long pointer = caller.reserve(text.length() + 1L);
        write(pointer, text);
        return pointer;
    }

    void print(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        caller.spend(bytes.length);
        caller.print(bytes, 0, bytes.length);
    }

    /** Returns a {@code size_t} that an object can have. A larger one usually comes from a negative number. */
    long checked(long size) {
        if (size < 0) {
            throw caller.undefined("this passes the size " + Long.toUnsignedString(size) + ", which no object has");
        }
        return size;
    }

    /** Returns the size of an array, or -1 if the size does not fit a long. */
    static long product(long count, long size) {
        if (count == 0 || size == 0) {
            return 0;
        }
        return count < 0 || size < 0 || count > Long.MAX_VALUE / size ? -1 : count * size;
    }

    void handled(long bytes) {
        if (bytes >= BYTES_PER_STEP) {
            caller.spend(bytes / BYTES_PER_STEP);
        }
    }

    long errnoLocation() {
        if (errno == 0) {
            errno = caller.reserve(Integer.BYTES);
        }
        return errno;
    }

    int errno() {
        return (int) load(errnoLocation(), Integer.BYTES);
    }

    void setErrno(int number) {
        store(errnoLocation(), Integer.BYTES, number);
    }

    /** Returns what {@code strerror} does, for the numbers that this library sets. */
    String errorText(int number) {
        return switch (number) {
            case 0 -> "Success";
            case ENOMEM -> "Cannot allocate memory";
            case EINVAL -> "Invalid argument";
            case EDOM -> "Numerical argument out of domain";
            case ERANGE -> "Numerical result out of range";
            default -> throw caller.unsupported("the text of error number " + number);
        };
    }
}
