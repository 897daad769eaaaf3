package org.tactus.core.c;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Rules that relate C types. */
public final class Types {
    private Types() {}

    /** The type of an arithmetic operand after the integer promotions. */
    public static CType promoted(CType type) {
        return type.asArithmetic() instanceof IntegerType integer ? integer.promoted() : type.asArithmetic();
    }

    /** The usual arithmetic conversions. */
    public static CType common(CType a, CType b) {
        if (a.asArithmetic() instanceof IntegerType x && b.asArithmetic() instanceof IntegerType y) {
            return x.common(y);
        }
        return a.plain() == FloatType.DOUBLE || b.plain() == FloatType.DOUBLE ? FloatType.DOUBLE : FloatType.FLOAT;
    }

    /** What a pointer points to, or what an array holds. */
    public static CType target(CType type) {
        return type.plain() instanceof CType.Array array ? array.element() : ((CType.Pointer) type.plain()).target();
    }

    /** An array or a function as the pointer that stands for it; any other type as it is. */
    public static CType decayed(CType type) {
        if (type.isArray()) {
            return new CType.Pointer(target(type));
        }
        return type.plain() instanceof CType.Function ? new CType.Pointer(type) : type;
    }

    /** Whether two types are the same but for qualifiers. Host types might be anything. */
    public static boolean compatible(CType first, CType second) {
        CType a = first.plain();
        CType b = second.plain();
        if (a instanceof CType.Host || b instanceof CType.Host) {
            return true;
        }
        if (a instanceof CType.Pointer x && b instanceof CType.Pointer y) {
            return compatible(x.target(), y.target());
        }
        if (a instanceof CType.Array x && b instanceof CType.Array y) {
            return (x.length() == y.length() || x.length() < 0 || y.length() < 0)
                    && compatible(x.element(), y.element());
        }
        if (a instanceof CType.Function x && b instanceof CType.Function y) {
            return compatible(x.result(), y.result());
        }
        return a.equals(b);
    }

    /** The type without its own qualifiers, keeping a typedef name where that adds none. */
    public static CType unqualified(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return unqualified(qualified.target());
        }
        if (type instanceof CType.Alias alias) {
            CType inner = unqualified(alias.target());
            return inner == alias.target() ? alias : inner;
        }
        if (type instanceof CType.Array array) {
            CType element = unqualified(array.element());
            return element == array.element() ? array : new CType.Array(element, array.length(), array.hostLength());
        }
        return type;
    }

    public static boolean isVolatile(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return qualified.isVolatile() || isVolatile(qualified.target());
        }
        return type instanceof CType.Alias alias && isVolatile(alias.target());
    }

    /** Whether the type, or any element or member of it, passes a test. */
    public static boolean anyPart(CType type, Predicate<CType> test) {
        return anyPart(type, test, new HashSet<>());
    }

    private static boolean anyPart(CType type, Predicate<CType> test, Set<StructType> seen) {
        if (test.test(type)) {
            return true;
        }
        if (type.plain() instanceof CType.Array array) {
            return anyPart(array.element(), test, seen);
        }
        return type.plain() instanceof StructType struct
                && seen.add(struct)
                && struct.fields().stream().anyMatch(field -> anyPart(field.type(), test, seen));
    }

    /** The type as the user would write it, for messages. */
    public static String describe(CType type) {
        return TypeSpelling.AS_WRITTEN.declare(type, "");
    }
}
