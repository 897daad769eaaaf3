package org.tactus.analysis.flow;

import java.util.function.LongSupplier;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;
import org.tactus.core.c.UndefinedOperation;

/** C's operators and conversions on symbolic values. A result is known if its operands are. */
final class Operations {
    private final Memory memory;

    Operations(Memory memory) {
        this.memory = memory;
    }

    /** Returns whether a value counts as true, or null if that is not known. */
    static Boolean truthOf(Value value, CType type) {
        if (value.number() != null) {
            return type.isArithmetic() ? Arithmetic.isTrue(type.asArithmetic(), value.number()) : value.number() != 0;
        }
        if (value.known() instanceof Value.Count count) {
            return count.counter().exceeds(count, 0) ? Boolean.TRUE : null;
        }
        return value.known() instanceof Value.Address || value.known() instanceof Value.Code ? Boolean.TRUE : null;
    }

    static Value truth(Boolean holds, Flow flow) {
        return Value.of(holds == null ? null : new Value.Scalar(IntegerType.INT, holds ? 1 : 0), flow);
    }

    /** Returns a number of a type, which is unknown if C leaves the computation undefined. */
    static Value.Known number(CType type, LongSupplier bits) {
        try {
            return type.isArithmetic() ? new Value.Scalar(type.asArithmetic(), bits.getAsLong()) : null;
        } catch (UndefinedOperation e) {
            return null;
        }
    }

    Value convert(Value value, CType from, CType to) {
        Value.Known known = null;
        if (value.number() != null && from.isArithmetic() && to.isArithmetic()) {
            known = number(to, () -> Arithmetic.convert(from.asArithmetic(), to.asArithmetic(), value.number()));
        } else if (value.known() instanceof Value.Residue residue) {
            known = Residues.convert(residue, from, to);
        } else if (value.known() instanceof Value.Count count) {
            known = count.counter().convert(count, to);
        } else if (to.isPointer()) {
            known = value.number() == null ? value.known() : new Value.Scalar(null, value.number());
        } else if (!to.isScalar()) {
            return value;
        }
        return Value.of(known, value.flow());
    }

    /** Applies an operator other than &&, || and the comma. */
    Value apply(Operator operator, Value left, CType leftType, Value right, CType rightType) {
        Flow flow = left.flow().and(right.flow());
        boolean moves = operator == Operator.ADD || operator == Operator.SUBTRACT;
        if (moves && leftType.isPointer() && rightType.isInteger()) {
            return element(left, right, operator == Operator.ADD ? 1 : -1, Types.target(leftType), -1);
        }
        if (moves && rightType.isPointer() && leftType.isInteger()) {
            return element(right, left, 1, Types.target(rightType), -1);
        }
        if (leftType.isPointer()) {
            return operator.isComparison() ? truth(compare(operator, left, right), flow) : Value.of(flow);
        }
        if (operator == Operator.ADD && left.number() != null && right.number() == null) {
            return apply(operator, right, rightType, left, leftType);
        }
        if (right.number() == null || !leftType.isArithmetic()) {
            return Value.of(flow);
        }
        long modulus = leftType.isInteger() ? Residues.modulusOf(operator, right.number()) : 0;
        if (modulus > 0) {
            memory.stateBehind(left).forEach(slot -> memory.tracking.divides(slot, modulus));
        }
        CType type = leftType.asArithmetic();
        if (left.known() instanceof Value.Residue residue) {
            Value.Known result = Residues.apply(operator, type, residue, right.number());
            if (result == null && operator == Operator.REMAINDER) {
                memory.stateBehind(left).forEach(memory.tracking::count);
            }
            return Value.of(result, flow);
        }
        if (left.known() instanceof Value.Count count) {
            return Value.of(count.type() == type ? count.counter().apply(operator, count, right.number()) : null, flow);
        }
        return Value.of(
                left.number() == null
                        ? null
                        : number(
                                operator.isComparison() ? IntegerType.INT : type,
                                () -> Arithmetic.binary(operator, type, left.number(), right.number())),
                flow);
    }

    private static Boolean compare(Operator operator, Value left, Value right) {
        if (left.known() instanceof Value.Address one && right.known() instanceof Value.Address other) {
            return one.region() == other.region() && one.count() == 1 && other.count() == 1
                    ? Boolean.valueOf(Arithmetic.compare(operator, Long.compare(one.offset(), other.offset())) != 0)
                    : null;
        }
        Boolean first = truthOf(left, CType.VOID);
        Boolean second = truthOf(right, CType.VOID);
        boolean isEquality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
        return isEquality && first != null && second != null && !(first && second)
                ? Boolean.valueOf(first.equals(second) == (operator == Operator.EQUAL))
                : null;
    }

    /** Returns the address of an element. The length is that of the array, or -1 for a pointer. */
    Value element(Value base, Value index, int sign, CType type, long length) {
        Flow flow = base.flow().and(index.flow());
        memory.want(base);
        if (!(base.known() instanceof Value.Address address)) {
            return Value.of(base.number() == null ? null : new Value.Scalar(null, 1), flow);
        }
        long bits = Shape.bitsOf(type);
        if (index.number() != null) {
            return Value.of(address.plus(sign * index.number() * bits), flow);
        }
        memory.want(index);
        if (length >= 0 || bits == 0) {
            return Value.of(address.spread(bits, length), flow);
        }
        Region region = address.region();
        long size = region.bits * (region.input == null ? 1 : region.input.depth() + 1);
        long stride = address.spread(bits, 2).stride();
        long first = Math.floorMod(address.offset(), stride);
        return Value.of(
                new Value.Address(region, first, stride, Math.max(1, (size - first + stride - 1) / stride)), flow);
    }
}
