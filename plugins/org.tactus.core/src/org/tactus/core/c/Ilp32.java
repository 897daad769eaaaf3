package org.tactus.core.c;

import java.math.BigInteger;

/**
 * The types that a program has on a processor with a 32-bit long and 32-bit pointers. Each type is represented by the
 * simulator's type of the same width and sign.
 */
public final class Ilp32 {
    private Ilp32() {}

    /** Returns the equivalent of an integer type on such a processor, or null for any other type. */
    public static IntegerType of(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return of(qualified.target());
        }
        if (type instanceof CType.Alias alias && (!alias.standard() || Types.isFromHost(alias))) {
            return of(alias.target());
        }
        if (!(type.asArithmetic() instanceof IntegerType integer)) {
            return null;
        }
        String name = type instanceof CType.Alias alias ? alias.name() : "";
        if (name.contains("64") || name.contains("max")) {
            return sized(integer, true);
        }
        boolean isLong = integer == IntegerType.LONG || integer == IntegerType.UNSIGNED_LONG;
        return isLong || name.contains("fast") ? sized(integer, false) : integer;
    }

    /** Returns the type of an expression as the user wrote it, or null unless that type is an integer type. */
    public static IntegerType of(Expr expression) {
        Expr written = expression.written();
        if (!written.type().isInteger()) {
            return null;
        }
        if (written instanceof Expr.Expanded macro) {
            return of(macro.meaning());
        }
        if (written instanceof Expr.Constant constant && constant.type().size() == Long.BYTES) {
            return ofWide(constant);
        }
        if (written instanceof Expr.Unary unary && unary.operator() != '!') {
            return of(unary.operand()).promoted();
        }
        if (written instanceof Expr.Choice choice) {
            return common(of(choice.then()), of(choice.otherwise()), choice);
        }
        if (!(written instanceof Expr.Binary binary)
                || binary.operator().isComparison()
                || binary.operator().isLogical()) {
            return of(written.type());
        }
        if (binary.operator() == Operator.COMMA) {
            return of(binary.right());
        }
        return common(of(binary.left()), binary.operator().isShift() ? IntegerType.INT : of(binary.right()), binary);
    }

    private static IntegerType common(IntegerType left, IntegerType right, Expr whole) {
        return left == null || right == null ? of(whole.type()) : left.common(right);
    }

    /**
     * Returns the type of a constant that has 64 bits in the simulator. A number takes the first type that holds it.
     */
    private static IntegerType ofWide(Expr.Constant constant) {
        IntegerType type = (IntegerType) constant.type().asArithmetic();
        String spelling = constant.spelling();
        if (spelling == null || spelling.matches("(?i).*(ll|64_|max_).*")) {
            return sized(type, true);
        }
        BigInteger value = type.exact(constant.bits());
        if (!Character.isDigit(spelling.charAt(0)) || sized(type, false).holds(value)) {
            return sized(type, false);
        }
        boolean isDecimal = !spelling.startsWith("0");
        return !isDecimal && IntegerType.UNSIGNED_INT.holds(value) ? IntegerType.UNSIGNED_INT : sized(type, true);
    }

    private static IntegerType sized(IntegerType sign, boolean isWide) {
        if (isWide) {
            return sign.isSigned() ? IntegerType.LONG_LONG : IntegerType.UNSIGNED_LONG_LONG;
        }
        return sign.isSigned() ? IntegerType.INT : IntegerType.UNSIGNED_INT;
    }

    /** Returns whether an object of this type has a different size on such a processor than in the simulator. */
    public static boolean changesSize(CType type) {
        if (type.plain() instanceof CType.Array array) {
            return changesSize(array.element());
        }
        if (type.plain() instanceof StructType struct) {
            return struct.isDefined() && struct.fields().stream().anyMatch(field -> changesSize(field.type()));
        }
        // The ABI of such a processor gives an enum the smallest type that holds its constants.
        return type.plain() instanceof EnumType enumeration && enumeration.isHost()
                || type.isPointer()
                || type.isInteger() && of(type).size() != type.size();
    }

    /**
     * Returns int64_t for long and uint64_t for unsigned long, to keep 64 bits everywhere. Other types are unchanged.
     */
    public static CType fixed(CType type) {
        if (type != IntegerType.LONG && type != IntegerType.UNSIGNED_LONG) {
            return type;
        }
        return StandardNames.type(type == IntegerType.LONG ? "int64_t" : "uint64_t")
                .orElseThrow();
    }
}
