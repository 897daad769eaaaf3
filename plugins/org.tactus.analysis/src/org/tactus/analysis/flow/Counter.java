package org.tactus.analysis.flow;

import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;

/**
 * A counter that only grows, and whose wrap would upset its remainders. It is followed by its value up to a floor, and
 * from there by its remainder. That is right until it wraps, so this class also finds how soon it can.
 */
final class Counter {
    private static final long HIGHEST_FLOOR = 512;
    private static final long LARGEST_OFFSET = 4096;

    final Region.Slot slot;

    private final Runnable onLearning;
    private long floor = 1;
    private int bits = Long.SIZE;
    private long top = Long.MAX_VALUE;
    private long highestStart;
    private long largestOffset;
    private long largestStep;

    Counter(Region.Slot slot, Runnable onLearning) {
        this.slot = slot;
        this.onLearning = onLearning;
    }

    /** Returns what is remembered of the counter when an action ends, or null. */
    Value.Known remembered(Value.Known known, long modulus) {
        if (known instanceof Value.Count count && count.counter() == this) {
            largestStep = Math.max(largestStep, count.offset());
            return count.offset() < 0
                    ? null
                    : new Value.Count(this, count.type(), count.remainder(), count.modulus(), 0);
        }
        // A value that is about to wrap stays exact, so that the wrap is counted.
        if (known instanceof Value.Scalar number
                && number.type() instanceof IntegerType type
                && type.bits() >= Short.SIZE
                && number.bits() >= floor
                && number.bits() <= Math.min(topOf(type), Integer.MAX_VALUE) / 2) {
            bits = Math.min(bits, type.bits());
            top = Math.min(top, topOf(type));
            highestStart = Math.max(highestStart, number.bits());
            return new Value.Count(this, type, number.bits() % modulus, modulus, 0);
        }
        return known;
    }

    /** A long has only 32 bits on many targets. */
    private static long topOf(IntegerType type) {
        boolean isLong = type == IntegerType.LONG || type == IntegerType.UNSIGNED_LONG;
        int width = (isLong ? Integer.SIZE : type.bits()) - (type.isSigned() ? 1 : 0);
        return width >= Long.SIZE - 1 ? Long.MAX_VALUE : (1L << width) - 1;
    }

    Value.Known convert(Value.Count count, CType to) {
        if (to.asArithmetic() instanceof IntegerType type && type.bits() >= Math.min(bits, Integer.SIZE)) {
            top = Math.min(top, topOf(type));
            return new Value.Count(this, type, count.remainder(), count.modulus(), count.offset());
        }
        return Residues.convert(lowBitsOf(count), count.type(), to);
    }

    Value.Known apply(Operator operator, Value.Count count, long right) {
        boolean isSmall = right >= (count.type().isSigned() ? -LARGEST_OFFSET : 0) && right <= LARGEST_OFFSET;
        if (isSmall && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
            long step = operator == Operator.ADD ? right : -right;
            if (exceeds(count, -step - 1)) {
                largestOffset = Math.max(largestOffset, count.offset() + step);
                long remainder = Math.floorMod(count.remainder() + step, count.modulus());
                return new Value.Count(this, count.type(), remainder, count.modulus(), count.offset() + step);
            }
        } else if (operator == Operator.REMAINDER && right > 0 && count.modulus() % right == 0) {
            return new Value.Scalar(count.type(), count.remainder() % right);
        } else if (isSmall && operator.isComparison() && exceeds(count, right)) {
            return new Value.Scalar(IntegerType.INT, Arithmetic.compare(operator, 1));
        }
        return Residues.apply(operator, count.type(), lowBitsOf(count), right);
    }

    /** Returns whether a value is surely above a number. If a higher floor would make it so, the floor is raised. */
    boolean exceeds(Value.Count count, long number) {
        long needed = number + 1 - count.offset();
        if (needed > floor && needed <= HIGHEST_FLOOR) {
            floor = needed;
            onLearning.run();
        }
        return needed <= floor;
    }

    private static Value.Residue lowBitsOf(Value.Count count) {
        long modulus = Long.lowestOneBit(count.modulus());
        return new Value.Residue(count.remainder() % modulus, modulus, -1);
    }

    /** Returns a number of actions in which the counter cannot wrap, which is the largest long if it never does. */
    long safeActions() {
        long room = top - highestStart - largestOffset;
        return room < 0 ? 0 : largestStep == 0 ? Long.MAX_VALUE : room / largestStep;
    }
}
