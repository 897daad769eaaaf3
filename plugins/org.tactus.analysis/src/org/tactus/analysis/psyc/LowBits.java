package org.tactus.analysis.psyc;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Ilp32;
import org.tactus.core.c.IntegerType;

/**
 * The operations of which a program keeps only the low 32 bits, as in {@code reg &= ~1UL}. Unsigned sums, products and
 * bit operations give the same low bits whatever the width of long is.
 */
final class LowBits {
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "&", "|", "^");

    private final Set<Expr> operations = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Notes what an expression drops of its operands. */
    void visit(Expr expression) {
        if (expression instanceof Expr.Convert convert) {
            store(convert.operand(), convert.type());
        } else if (expression instanceof Expr.Assign assign
                && isNarrow(assign.target().type())
                && wraps(assign.value())
                && (assign.operator() == null
                        || OPERATORS.contains(assign.operator().symbol()))) {
            operations.add(assign);
            keepLow(assign.value());
        } else if (expression instanceof Expr.Binary both
                && both.operator().symbol().equals("&")) {
            mask(both.left(), both.right());
            mask(both.right(), both.left());
        }
    }

    /** Notes that a value is converted to a type. */
    void store(Expr value, CType type) {
        if (isNarrow(type)) {
            keepLow(value);
        }
    }

    private void mask(Expr mask, Expr value) {
        CType type = mask.written().type();
        if (isNarrow(type) && !((IntegerType) type.asArithmetic()).isSigned()) {
            keepLow(value);
        }
    }

    /** Returns whether only the low bits of an operation's result count. */
    boolean contains(Expr operation) {
        return operations.contains(operation);
    }

    private void keepLow(Expr value) {
        Expr written = value.written();
        if (written instanceof Expr.Expanded macro && macro.certain()) {
            keepLow(macro.meaning());
            return;
        }
        if (!wraps(written)) {
            return;
        }
        if (written instanceof Expr.Binary shift && shift.operator().symbol().equals("<<")) {
            operations.add(shift);
            keepLow(shift.left());
        } else if (written instanceof Expr.Binary binary
                        && OPERATORS.contains(binary.operator().symbol())
                || written instanceof Expr.Unary
                || written instanceof Expr.Convert cast && cast.operand().type().isInteger()) {
            operations.add(written);
            written.operands().forEach(this::keepLow);
        }
    }

    /** Returns whether a value is unsigned and has 32 bits when long has. */
    private static boolean wraps(Expr value) {
        if (!value.written().type().isInteger()) {
            return false;
        }
        IntegerType narrow = Ilp32.of(value);
        return !narrow.isSigned() && narrow.bits() == Integer.SIZE;
    }

    private static boolean isNarrow(CType type) {
        return type.isInteger()
                && type.size() <= Integer.BYTES
                && type.asArithmetic() != IntegerType.BOOL
                && !Ilp32.changesSize(type);
    }
}
