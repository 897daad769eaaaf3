package org.tactus.core.c;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The position of a scalar in the bytes of an object, with the operations that read and write the scalar.
 *
 * @param type an integer or floating type; a pointer is held as an unsigned long
 * @param width the width of a bit-field, or -1 for any other scalar
 */
public record Cell(CType type, int shift, int width) {
    private static final VarHandle SHORTS = view(short[].class);
    private static final VarHandle INTS = view(int[].class);
    private static final VarHandle LONGS = view(long[].class);

    private static VarHandle view(Class<?> array) {
        return MethodHandles.byteArrayViewVarHandle(array, ByteOrder.LITTLE_ENDIAN);
    }

    public static Cell of(CType scalar) {
        return new Cell(scalar.isPointer() ? IntegerType.UNSIGNED_LONG : scalar.asArithmetic(), 0, -1);
    }

    public static Cell of(StructType.Field field) {
        return field.isBitField()
                ? new Cell(field.type().asArithmetic(), field.shift(), field.width())
                : of(field.type());
    }

    /** Returns the number of bytes that hold the scalar. A bit-field of a packed struct may start in any byte. */
    public int bytes() {
        return width < 0 ? (int) type.size() : (shift + width + Byte.SIZE - 1) / Byte.SIZE;
    }

    public int bits() {
        return width < 0 ? (int) type.size() * Byte.SIZE : width;
    }

    /** Returns the value that the cell holds after the given value is written. A bit-field may drop bits. */
    public long fitted(long value) {
        return width < 0 ? value : ((IntegerType) type).wrap(value, width);
    }

    public long read(byte[] bytes, int offset) {
        if (type instanceof IntegerType integer) {
            long raw = load(bytes, offset, bytes());
            return width < 0 ? integer.wrap(raw) : integer.wrap(raw >> shift & mask(), width);
        }
        return type == FloatType.DOUBLE
                ? (long) LONGS.get(bytes, offset)
                : FloatType.widen((int) INTS.get(bytes, offset));
    }

    public void write(byte[] bytes, int offset, long value) {
        int size = bytes();
        long raw = type == FloatType.FLOAT ? FloatType.narrow(value) : value;
        if (width >= 0) {
            raw = load(bytes, offset, size) & ~(mask() << shift) | (value & mask()) << shift;
        }
        switch (size) {
            case Byte.BYTES -> bytes[offset] = (byte) raw;
            case Short.BYTES -> SHORTS.set(bytes, offset, (short) raw);
            case Integer.BYTES -> INTS.set(bytes, offset, (int) raw);
            case Long.BYTES -> LONGS.set(bytes, offset, raw);
            default -> {
                for (int i = 0; i < size; i++) {
                    bytes[offset + i] = (byte) (raw >> i * Byte.SIZE);
                }
            }
        }
    }

    private long mask() {
        return width == 0 ? 0 : -1L >>> Long.SIZE - width;
    }

    private static long load(byte[] bytes, int offset, int size) {
        return switch (size) {
            case Byte.BYTES -> bytes[offset];
            case Short.BYTES -> (short) SHORTS.get(bytes, offset);
            case Integer.BYTES -> (int) INTS.get(bytes, offset);
            case Long.BYTES -> (long) LONGS.get(bytes, offset);
            default -> {
                long raw = 0;
                for (int i = 0; i < size; i++) {
                    raw |= Byte.toUnsignedLong(bytes[offset + i]) << i * Byte.SIZE;
                }
                yield raw;
            }
        };
    }
}
