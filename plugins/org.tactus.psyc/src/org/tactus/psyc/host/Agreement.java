package org.tactus.psyc.host;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.EnumType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.StructType;
import org.tactus.core.c.TypeSpelling;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Compares types that come from different declarations, and perhaps from different files. */
public final class Agreement {
    private final Set<List<StructType>> assumed = new HashSet<>();

    private Agreement() {}

    /**
     * Returns whether code that was compiled with one type works with a definition of the other. So qualifiers do not
     * count, a pointer to void agrees with any pointer, and a type that Tactus cannot read agrees with every type.
     */
    public static boolean agree(CType first, CType second) {
        return new Agreement().compare(first, second);
    }

    /** Returns the error for two declarations of a name. It is at the first place, and shows both. */
    public static Diagnostic mismatch(String name, CType type, Place place, CType otherType, Place other) {
        String own = TypeSpelling.AS_WRITTEN.declare(type, name);
        String others = TypeSpelling.AS_WRITTEN.declare(otherType, name);
        if (own.equals(others)) {
            own += "', which means '" + resolved(type, name);
            others += "', which means '" + resolved(otherType, name);
        }
        return Problem.HOST_MISMATCH.at(place, own, other.file().path().getFileName() + ":" + other.line(), others);
    }

    /** Spells a declaration without typedefs, and with the members of the structs that it names. */
    private static String resolved(CType type, String name) {
        return new TypeSpelling() {
            private final Set<StructType> shown = new HashSet<>();

            @Override
            public String nameOf(CType.Alias alias) {
                return declare(alias.target(), "");
            }

            @Override
            public String tagOf(StructType struct) {
                if (!struct.isDefined() || !shown.add(struct)) {
                    return TypeSpelling.super.tagOf(struct);
                }
                return struct.fields().stream()
                        .map(field -> declare(field.type(), field.name())
                                + (field.isBitField() ? " : " + field.width() : "") + "; ")
                        .collect(Collectors.joining("", "{ ", "} of " + struct.size() + " bytes"));
            }
        }.declare(type, name);
    }

    private boolean compare(CType first, CType second) {
        CType a = first.plain();
        CType b = second.plain();
        if (a == b || a instanceof CType.Host || b instanceof CType.Host) {
            return true;
        }
        if (a.isInteger() && b.isInteger()) {
            return integers(a, b);
        }
        if (a instanceof CType.Pointer x && b instanceof CType.Pointer y) {
            boolean bothBytes = x.target().isInteger()
                    && y.target().isInteger()
                    && x.target().size() + y.target().size() == 2;
            return x.target().isVoid() || y.target().isVoid() || bothBytes || compare(x.target(), y.target());
        }
        if (a instanceof CType.Array x && b instanceof CType.Array y) {
            return (x.length() == y.length() || x.length() < 0 || y.length() < 0) && compare(x.element(), y.element());
        }
        if (a instanceof CType.Function x && b instanceof CType.Function y) {
            return compare(x.result(), y.result()) && parameters(x, y);
        }
        return a instanceof StructType x && b instanceof StructType y ? structs(x, y) : a.equals(b);
    }

    private static boolean integers(CType a, CType b) {
        IntegerType x = (IntegerType) a.asArithmetic();
        IntegerType y = (IntegerType) b.asArithmetic();
        return x.size() == y.size()
                && (x == IntegerType.BOOL) == (y == IntegerType.BOOL)
                && (x.isSigned() == y.isSigned() || a instanceof EnumType || b instanceof EnumType);
    }

    private boolean parameters(CType.Function a, CType.Function b) {
        if (!a.prototyped() || !b.prototyped()) {
            // A call without a prototype passes a float as a double. A definition in the old style has known types.
            if (a.parameters().isEmpty() || b.parameters().isEmpty()) {
                return Stream.concat(a.parameters().stream(), b.parameters().stream())
                        .noneMatch(type -> type.plain() == FloatType.FLOAT);
            }
        }
        return a.variadic() == b.variadic()
                && a.parameters().size() == b.parameters().size()
                && IntStream.range(0, a.parameters().size())
                        .allMatch(i ->
                                compare(a.parameters().get(i), b.parameters().get(i)));
    }

    private boolean structs(StructType a, StructType b) {
        if (a.size() < 0 || b.size() < 0 || !assumed.add(List.of(a, b))) {
            return true;
        }
        List<StructType.Field> x = a.fields();
        List<StructType.Field> y = b.fields();
        return a.size() == b.size()
                && x.size() == y.size()
                && IntStream.range(0, x.size())
                        .allMatch(i -> x.get(i).offset() == y.get(i).offset()
                                && x.get(i).width() == y.get(i).width()
                                && compare(x.get(i).type(), y.get(i).type()));
    }

    /** Returns whether C counts two types of one translation unit as the same, as {@code _Generic} does. */
    static boolean isSame(CType first, CType second) {
        CType a = first.plain();
        CType b = second.plain();
        if (first.isConst() != second.isConst() || Types.isVolatile(first) != Types.isVolatile(second)) {
            return false;
        }
        if (a instanceof CType.Pointer x && b instanceof CType.Pointer y) {
            return isSame(x.target(), y.target());
        }
        if (a instanceof CType.Array x && b instanceof CType.Array y) {
            return (x.length() == y.length() || x.length() < 0 || y.length() < 0) && isSame(x.element(), y.element());
        }
        if (a instanceof CType.Function && b instanceof CType.Function) {
            return agree(a, b);
        }
        return a instanceof EnumType != b instanceof EnumType ? a.asArithmetic() == b.asArithmetic() : a.equals(b);
    }
}
