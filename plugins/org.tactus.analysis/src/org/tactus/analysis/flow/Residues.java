package org.tactus.analysis.flow;

import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;

/**
 * Arithmetic on counters of which only a remainder is known, as in {@code ring[count++ % 4]}. A counter wraps at a power
 * of two, so only a modulus that is a power of two survives. A {@link Counter} follows the others until the wrap.
 */
final class Residues {
    private Residues() {}

    static Value.Known of(Value.Scalar number, long modulus) {
        boolean isInteger = number.type() == null || number.type().isInteger();
        return isInteger && Long.bitCount(modulus) == 1
                ? new Value.Residue(number.bits() & modulus - 1, modulus, -1)
                : null;
    }

    /** Returns the modulus that decides the result of an operation with a constant, or 0 if there is none. */
    static long modulusOf(Operator operator, long constant) {
        if (operator == Operator.BIT_AND && constant > 0) {
            return Long.highestOneBit(constant) << 1;
        }
        return operator == Operator.REMAINDER ? constant : 0;
    }

    static Value.Known convert(Value.Residue residue, CType from, CType to) {
        if (!(to.asArithmetic() instanceof IntegerType type) || type == IntegerType.BOOL) {
            return null;
        }
        long modulus = Math.min(residue.modulus(), 1L << Math.min(type.bits(), 31));
        boolean isPromoted = from.asArithmetic() instanceof IntegerType narrow
                && !narrow.isSigned()
                && narrow.bits() < Math.min(type.bits(), Integer.SIZE);
        long most = isPromoted ? (1L << from.size() * Byte.SIZE) - 1 : -1;
        return new Value.Residue(residue.remainder() & modulus - 1, modulus, most);
    }

    static Value.Known apply(Operator operator, CType type, Value.Residue left, long right) {
        if (!(type instanceof IntegerType integer)) {
            return null;
        }
        if (operator == Operator.ADD || operator == Operator.SUBTRACT || operator == Operator.MULTIPLY) {
            long result = Arithmetic.binary(operator, type, left.remainder(), right);
            boolean staysPositive = operator == Operator.ADD
                    && left.most() >= 0
                    && right >= 0
                    && right <= Integer.MAX_VALUE - left.most();
            return new Value.Residue(
                    result & left.modulus() - 1, left.modulus(), staysPositive ? left.most() + right : -1);
        }
        // The remainder of a signed counter turns negative once the counter has wrapped.
        long modulus = operator == Operator.REMAINDER && integer.isSigned() && left.most() < 0
                ? 0
                : modulusOf(operator, right);
        return modulus > 0 && left.modulus() % modulus == 0
                ? new Value.Scalar(type, Arithmetic.binary(operator, type, left.remainder(), right))
                : null;
    }
}
