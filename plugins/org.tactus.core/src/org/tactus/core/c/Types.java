package org.tactus.core.c;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Rules that relate C types. */
public final class Types {
    private Types() {}

    /** Returns the type of an arithmetic operand after the integer promotions. */
    public static CType promoted(CType type) {
        return type.asArithmetic() instanceof IntegerType integer ? integer.promoted() : type.asArithmetic();
    }

    /** Returns the type that C's usual arithmetic conversions give for two operands. */
    public static CType common(CType a, CType b) {
        if (a.asArithmetic() instanceof IntegerType x && b.asArithmetic() instanceof IntegerType y) {
            return x.common(y);
        }
        return a.plain() == FloatType.DOUBLE || b.plain() == FloatType.DOUBLE ? FloatType.DOUBLE : FloatType.FLOAT;
    }

    /** Returns the type that a pointer points to, or the element type of an array. */
    public static CType target(CType type) {
        return type.plain() instanceof CType.Array array ? array.element() : ((CType.Pointer) type.plain()).target();
    }

    /** Returns the pointer type to which an array or a function decays. Any other type is returned unchanged. */
    public static CType decayed(CType type) {
        if (type.isArray()) {
            return new CType.Pointer(target(type));
        }
        return type.plain() instanceof CType.Function ? new CType.Pointer(type) : type;
    }

    /** Returns whether two types are the same except for qualifiers. A host type is compatible with every type. */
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
        // A header may declare the tag of a struct that PsyC defines.
        return a.equals(b)
                || a instanceof StructType x
                        && b instanceof StructType y
                        && x.isHost() != y.isHost()
                        && x.tag() != null
                        && x.tag().equals(y.tag())
                        && !(x.isDefined() && y.isDefined());
    }

    /** Returns the type without its own qualifiers. A typedef name is kept if the typedef adds no qualifier. */
    public static CType unqualified(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return unqualified(qualified.target());
        }
        if (type instanceof CType.Alias alias) {
            CType inner = unqualified(alias.target());
            if (inner == alias.target()) {
                return alias;
            }
            // C has no other name for an untagged host type.
            boolean needsName =
                    alias.standard() && (!alias.isConst() || describe(inner).contains("{...}"));
            return needsName ? new CType.Alias(alias.name(), inner, true) : inner;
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

    /** Returns whether the type, or the type of any element or member inside it, passes a test. */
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

    /** Returns the type as the user would write it, for messages. */
    public static String describe(CType type) {
        return TypeSpelling.AS_WRITTEN.declare(type, "");
    }

    /**
     * Returns whether one of the user's headers decides the size of a type. Such a type may be another one for another
     * processor's compiler.
     */
    public static boolean isFromHost(CType type) {
        return type.isArithmetic()
                ? isNamedByHost(type)
                : anyPart(
                        type,
                        part -> isNamedByHost(part)
                                || part.plain() instanceof CType.Array array && array.hostLength() != null);
    }

    /** Returns whether a type is, under any typedefs of PsyC, a typedef or a tag of the user's C code. */
    public static boolean isNamedByHost(CType type) {
        if (type instanceof CType.Qualified qualified) {
            return isNamedByHost(qualified.target());
        }
        if (type instanceof CType.Alias alias) {
            return alias.standard() ? StandardNames.type(alias.name()).isEmpty() : isNamedByHost(alias.target());
        }
        return type instanceof CType.Host
                || type instanceof StructType struct && struct.isHost()
                || type instanceof EnumType enumeration && enumeration.isHost();
    }
}
