package org.tactus.core.c;

import java.util.stream.Collectors;

/** Writes types in C's inside-out declaration syntax. The generator overrides how the names are spelt. */
public interface TypeSpelling {
    TypeSpelling AS_WRITTEN = new TypeSpelling() {};

    default String nameOf(CType.Alias alias) {
        return alias.name();
    }

    default String tagOf(StructType struct) {
        return struct.tag() == null ? "{...}" : struct.tag();
    }

    default String tagOf(EnumType enumeration) {
        return enumeration.tag() == null ? "{...}" : enumeration.tag();
    }

    default String hostLength(Expr length) {
        return length.place().text();
    }

    /** Returns the declaration of a name with a type. For an empty name, returns the type alone, as in a cast. */
    default String declare(CType type, String name) {
        if (type instanceof CType.Qualified qualified) {
            String words = (qualified.constant() ? "const " : "") + (qualified.isVolatile() ? "volatile " : "");
            return qualified.target() instanceof CType.Pointer
                    ? declare(qualified.target(), (words + name).strip())
                    : words + declare(qualified.target(), name);
        }
        if (type instanceof CType.Pointer pointer) {
            boolean bindsTighter =
                    pointer.target() instanceof CType.Array || pointer.target() instanceof CType.Function;
            return declare(pointer.target(), bindsTighter ? "(*" + name + ")" : "*" + name);
        }
        if (type instanceof CType.Array array) {
            String length = array.hostLength() != null ? hostLength(array.hostLength()) : Long.toString(array.length());
            return declare(array.element(), name + "[" + (array.isOpen() ? "" : length) + "]");
        }
        if (type instanceof CType.Function function) {
            return declare(function.result(), name + "(" + parameters(function) + ")");
        }
        return (base(type) + " " + name).strip();
    }

    private String parameters(CType.Function function) {
        if (function.parameters().isEmpty()) {
            return function.prototyped() ? "void" : "";
        }
        return function.parameters().stream()
                .map(parameter -> declare(parameter, ""))
                .collect(Collectors.joining(", ", "", function.variadic() ? ", ..." : ""));
    }

    private String base(CType type) {
        if (type instanceof IntegerType integer) {
            return integer.spelling();
        }
        if (type instanceof FloatType floating) {
            return floating.spelling();
        }
        if (type instanceof StructType struct) {
            return struct.keyword() + " " + tagOf(struct);
        }
        if (type instanceof EnumType enumeration) {
            return "enum " + tagOf(enumeration);
        }
        if (type instanceof CType.Alias alias) {
            return nameOf(alias);
        }
        return type instanceof CType.Host host ? host.spelling() : "void";
    }
}
