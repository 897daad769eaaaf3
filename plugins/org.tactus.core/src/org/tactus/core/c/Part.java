package org.tactus.core.c;

import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * An object, or a member or element of it, by the path that C would write.
 *
 * @param field the member that this part is, or null
 */
public record Part(String path, CType type, int offset, StructType.Field field) {
    public static Part whole(String name, CType type) {
        return new Part(name, type, 0, null);
    }

    /** Only for a scalar. */
    public Cell cell() {
        return field == null ? Cell.of(type) : Cell.of(field);
    }

    public Part member(StructType.Field member) {
        return new Part(path + "." + member.name(), member.type(), offset + (int) member.offset(), member);
    }

    public Part element(long index) {
        CType element = Types.target(type);
        return new Part(path + "[" + index + "]", element, offset + (int) (index * element.size()), null);
    }

    /** The parts that a trace shows directly inside this one. */
    public Stream<Part> children() {
        if (type.plain() instanceof CType.Array array) {
            return LongStream.range(0, array.length()).mapToObj(this::element);
        }
        return type.plain() instanceof StructType struct
                ? struct.shownFields().stream().map(this::member)
                : Stream.empty();
    }

    /** Its value as a trace shows it. An address would differ from run to run, so a pointer only says if it is null. */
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
