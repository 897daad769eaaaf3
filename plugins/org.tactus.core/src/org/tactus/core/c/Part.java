package org.tactus.core.c;

import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An object, or a member or an element of an object, named by the path that C would write.
 *
 * @param field the field if this part is a member, and otherwise null
 */
public record Part(String path, CType type, int offset, StructType.Field field) {
    public static Part whole(String name, CType type) {
        return new Part(name, type, 0, null);
    }

    /** Returns the cell that holds this part, which must be a scalar. */
    public Cell cell() {
        return field == null ? Cell.of(type) : Cell.of(field);
    }

    public Part member(StructType.Field member) {
        String named = member.isAnonymous() ? path : path + "." + member.name();
        return new Part(named, member.type(), offset + (int) member.offset(), member);
    }

    public Part element(long index) {
        CType element = Types.target(type);
        return new Part(path + "[" + index + "]", element, offset + (int) (index * element.size()), null);
    }

    /** Returns the members or elements that a trace shows directly inside this part. */
    public Stream<Part> children() {
        if (type.plain() instanceof CType.Array array) {
            return LongStream.range(0, array.length()).mapToObj(this::element);
        }
        return type.plain() instanceof StructType struct
                ? struct.shownFields().stream().map(this::member)
                : Stream.empty();
    }

    /** Returns the member that a trace shows under a name, which may lie inside an anonymous member. */
    public Optional<Part> member(String name) {
        return type.plain() instanceof StructType
                ? children()
                        .flatMap(child -> child.field.isAnonymous()
                                ? child.member(name).stream()
                                : Stream.of(child)
                                        .filter(named -> named.field.name().equals(name)))
                        .findFirst()
                : Optional.empty();
    }

    /** Returns whether a trace shows a value of this type as its bytes, and not by its members. */
    public static boolean isTracedAsBytes(CType type) {
        return !type.isArithmetic() && Types.isNamedByHost(type);
    }

    /**
     * Returns this part's value as a trace shows it. A pointer shows only whether it is null, because an address would
     * differ from run to run.
     */
    public String format(byte[] object) {
        if (isTracedAsBytes(type)) {
            byte[] shown = new byte[(int) type.size()];
            copyValue(object, shown, offset);
            return "bytes:" + HexFormat.of().formatHex(shown);
        }
        return format(object, child -> child.format(object));
    }

    /** Returns this part's value with the members of host types too, for a person to read. */
    public String describe(byte[] object) {
        return format(object, child -> child.describe(object));
    }

    private String format(byte[] object, Function<Part, String> inner) {
        if (!type.isScalar()) {
            return children().map(inner).collect(Collectors.joining(" ", "{", "}"));
        }
        long value = cell().read(object, offset);
        if (type.isPointer()) {
            return value == 0 ? "null" : "pointer";
        }
        return Numbers.format(type.asArithmetic(), value);
    }

    /** Copies this part's value without its padding, which C leaves open. A pointer becomes 0 or 1. */
    private void copyValue(byte[] object, byte[] into, int origin) {
        if (!type.isScalar()) {
            children().forEach(child -> child.copyValue(object, into, origin));
        } else if (type.isFloating()) {
            System.arraycopy(object, offset, into, offset - origin, (int) type.size());
        } else if (type.plain() == IntegerType.BOOL && (field == null || !field.isBitField())) {
            into[offset - origin] = object[offset];
        } else {
            long value = cell().read(object, offset);
            cell().write(into, offset - origin, type.isPointer() && value != 0 ? 1 : value);
        }
    }
}
