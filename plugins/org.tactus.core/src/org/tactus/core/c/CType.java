package org.tactus.core.c;

import java.util.List;

/**
 * A C type. Sizes are those of a 64-bit Linux or macOS host, where the virtual-time port runs.
 *
 * <p>Typedef names and qualifiers are kept for the generated C; {@link #plain} looks through them.
 */
public sealed interface CType
        permits IntegerType,
                FloatType,
                StructType,
                EnumType,
                CType.Nothing,
                CType.Pointer,
                CType.Array,
                CType.Function,
                CType.Alias,
                CType.Qualified,
                CType.Host {
    CType VOID = new Nothing();
    /**
     * The type of anything that only the C compiler knows, and of expressions with an error. This type is accepted
     * everywhere.
     */
    CType UNKNOWN = new Host("<host type>");

    /** Returns the size in bytes, or -1 when only the C compiler knows the size or the type has no size. */
    default long size() {
        return -1;
    }

    default int alignment() {
        return (int) Math.max(1, size());
    }

    default CType plain() {
        return this;
    }

    default boolean isConst() {
        return false;
    }

    /** Returns the integer or floating type that holds values of this type, or null if this type is not arithmetic. */
    default CType asArithmetic() {
        CType plain = plain();
        if (plain instanceof EnumType enumeration) {
            return enumeration.underlying();
        }
        return plain instanceof IntegerType || plain instanceof FloatType ? plain : null;
    }

    default boolean isInteger() {
        return asArithmetic() instanceof IntegerType;
    }

    default boolean isFloating() {
        return asArithmetic() instanceof FloatType;
    }

    default boolean isArithmetic() {
        return asArithmetic() != null;
    }

    default boolean isPointer() {
        return plain() instanceof Pointer;
    }

    default boolean isScalar() {
        return isArithmetic() || isPointer();
    }

    default boolean isArray() {
        return plain() instanceof Array;
    }

    default boolean isVoid() {
        return plain() instanceof Nothing;
    }

    /** Returns whether only the C compiler knows what kind of type this is. */
    default boolean isOpaque() {
        CType plain = plain();
        return plain instanceof Host || plain instanceof StructType struct && !struct.isDefined();
    }

    /** The type {@code void}. */
    record Nothing() implements CType {}

    /** A pointer. */
    record Pointer(CType target) implements CType {
        @Override
        public long size() {
            return Long.BYTES;
        }
    }

    /** An array. Its length is -1 when the declaration leaves the length open or gives it as a host expression. */
    record Array(CType element, long length, Expr hostLength) implements CType {
        public Array(CType element, long length) {
            this(element, length, null);
        }

        public boolean isOpen() {
            return length < 0 && hostLength == null;
        }

        @Override
        public long size() {
            long each = element.size();
            return length < 0 || each < 0 ? -1 : length * each;
        }

        @Override
        public int alignment() {
            return element.alignment();
        }

        @Override
        public boolean isConst() {
            return element.isConst();
        }
    }

    /** A function. A function that is declared with empty parentheses is not {@code prototyped}. */
    record Function(CType result, List<CType> parameters, boolean variadic, boolean prototyped) implements CType {}

    /** A typedef. A standard typedef, such as {@code uint8_t}, comes from a C header. */
    record Alias(String name, CType target, boolean standard) implements CType {
        @Override
        public long size() {
            return target.size();
        }

        @Override
        public int alignment() {
            return target.alignment();
        }

        @Override
        public CType plain() {
            return target.plain();
        }

        @Override
        public boolean isConst() {
            return target.isConst();
        }
    }

    /** A type that is const, volatile or both. */
    record Qualified(CType target, boolean constant, boolean isVolatile) implements CType {
        @Override
        public long size() {
            return target.size();
        }

        @Override
        public int alignment() {
            return target.alignment();
        }

        @Override
        public CType plain() {
            // Qualifying an array qualifies its elements.
            return target.plain() instanceof Array array
                    ? new Array(new Qualified(array.element, constant, isVolatile), array.length, array.hostLength)
                    : target.plain();
        }

        @Override
        public boolean isConst() {
            return constant || target.isConst();
        }
    }

    /** A type that no PsyC file defines. Only its spelling is known. */
    record Host(String spelling) implements CType {}
}
