package org.tactus.core.c;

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

    /**
     * Returns this part's value as a trace shows it. A pointer shows only whether it is null, because an address would
     * differ from run to run.
     */
    public String format(byte[] object) {
        if (!type.isScalar()) {
            return children().map(child -> child.format(object)).collect(Collectors.joining(" ", "{", "}"));
        }
        long value = cell().read(object, offset);
        if (type.isPointer()) {
            return value == 0 ? "null" : "pointer";
        }
        return Numbers.format(type.asArithmetic(), value);
    }
}
