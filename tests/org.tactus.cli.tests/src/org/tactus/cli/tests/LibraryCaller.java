package org.tactus.cli.tests;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tactus.sim.c.library.Caller;

/** A program without code for the C library to work on. Its one function compares the high halves of two bytes. */
final class LibraryCaller implements Caller {
    final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final List<byte[]> objects = new ArrayList<>();

    /** Why the library has stopped the program. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stop(String message) {
            super(message);
        }
    }

    long object(byte[] bytes) {
        objects.add(bytes);
        return (long) objects.size() << Integer.SIZE;
    }

    long string(String text) {
        return object((text + '\0').getBytes(StandardCharsets.ISO_8859_1));
    }

    long slots(long... values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(bytes::putLong);
        return object(bytes.array());
    }

    @Override
    public byte[] readable(long pointer, long size) {
        byte[] bytes = pointer == 0 ? null : objects.get((int) (pointer >> Integer.SIZE) - 1);
        if (bytes == null || size > bytes.length - offsetOf(pointer)) {
            throw undefined("this is outside an object");
        }
        return bytes;
    }

    @Override
    public byte[] writable(long pointer, long size) {
        return readable(pointer, size);
    }

    @Override
    public int offsetOf(long pointer) {
        return (int) pointer;
    }

    @Override
    public long remaining(long pointer) {
        return readable(pointer, 0).length - offsetOf(pointer);
    }

    @Override
    public long allocate(long size) {
        return object(new byte[(int) size]);
    }

    @Override
    public void free(long pointer) {
        readable(pointer, 0);
        objects.set((int) (pointer >> Integer.SIZE) - 1, null);
    }

    @Override
    public long reserve(long size) {
        return allocate(size);
    }

    @Override
    public long call(long function, long... arguments) {
        return (readable(arguments[0], 1)[offsetOf(arguments[0])] >> 4)
                - (readable(arguments[1], 1)[offsetOf(arguments[1])] >> 4);
    }

    @Override
    public void checkArgument(long pointer, boolean floating, long size) {
        // These tests fill the slots themselves, and have no types for them.
    }

    @Override
    public void spend(long steps) {
        // These tests have no limit on steps.
    }

    @Override
    public void print(byte[] bytes, int offset, int length) {
        printed.write(bytes, offset, length);
    }

    @Override
    public RuntimeException undefined(String what) {
        return new Stop("undefined: " + what);
    }

    @Override
    public RuntimeException unsupported(String what) {
        return new Stop("unsupported: " + what);
    }

    @Override
    public RuntimeException assertionFailed(String condition) {
        return new Stop("false: " + condition);
    }

    @Override
    public RuntimeException ended(String call) {
        return new Stop("ended: " + call);
    }
}
