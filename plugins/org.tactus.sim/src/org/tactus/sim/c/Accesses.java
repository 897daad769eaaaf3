package org.tactus.sim.c;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Place;

/**
 * Checked loads and stores at a fixed distance from a pointer. They do what {@link Cell} does, with a function of its
 * own for each common type, so that the JIT compiler is left with no choice to make.
 */
final class Accesses {
    private static final VarHandle SHORTS =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Accesses() {}

    static LongUnaryOperator load(Memory memory, Cell cell, long offset, Place place) {
        int size = cell.bytes();
        CType type = cell.type();
        if (cell.width() >= 0 || type == IntegerType.BOOL) {
            return at -> cell.read(memory.readable(at + offset, size, place), (int) (at + offset));
        }
        if (type == FloatType.FLOAT) {
            return at -> FloatType.widen((int) INTS.get(memory.readable(at + offset, 4, place), (int) (at + offset)));
        }
        long mask = type instanceof IntegerType integer ? integer.wrap(-1) : -1;
        return switch (size) {
            case 1 -> at -> memory.readable(at + offset, 1, place)[(int) (at + offset)] & mask;
            case 2 -> at -> (short) SHORTS.get(memory.readable(at + offset, 2, place), (int) (at + offset)) & mask;
            case 4 -> at -> (int) INTS.get(memory.readable(at + offset, 4, place), (int) (at + offset)) & mask;
            default -> at -> (long) LONGS.get(memory.readable(at + offset, 8, place), (int) (at + offset));
        };
    }

    /** Returns the store, which takes the pointer and the value, and yields the value that a later load would yield. */
    static LongBinaryOperator store(Memory memory, Cell cell, long offset, Place place) {
        int size = cell.bytes();
        if (cell.width() >= 0) {
            return (at, value) -> {
                // The other bits of these bytes are kept, so the bytes must be known.
                memory.readable(at + offset, 0, place);
                cell.write(memory.writable(at + offset, size, place), (int) (at + offset), value);
                return cell.fitted(value);
            };
        }
        if (cell.type() == FloatType.FLOAT) {
            return (at, value) -> {
                INTS.set(memory.writable(at + offset, 4, place), (int) (at + offset), FloatType.narrow(value));
                return value;
            };
        }
        return switch (size) {
            case 1 -> (at, value) -> {
                memory.writable(at + offset, 1, place)[(int) (at + offset)] = (byte) value;
                return value;
            };
            case 2 -> (at, value) -> {
                SHORTS.set(memory.writable(at + offset, 2, place), (int) (at + offset), (short) value);
                return value;
            };
            case 4 -> (at, value) -> {
                INTS.set(memory.writable(at + offset, 4, place), (int) (at + offset), (int) value);
                return value;
            };
            default -> (at, value) -> {
                LONGS.set(memory.writable(at + offset, 8, place), (int) (at + offset), value);
                return value;
            };
        };
    }
}
