package org.tactus.core.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A struct or union, laid out as the System V ABI says. A struct may point to itself, so its fields are defined after
 * the type is created.
 */
public final class StructType implements CType {
    private final String tag;
    private final boolean union;
    private List<Field> fields;
    private long size = -1;
    private int alignment = 1;
    private int depth;
    private long allMembers;

    /** A member. The width is -1 unless the member is a bit-field. Only a bit-field may have no name. */
    public record Field(String name, CType type, int width, long offset, int shift) {
        public Field(String name, CType type, int width) {
            this(name, type, width, 0, 0);
        }

        public boolean isBitField() {
            return width >= 0;
        }
    }

    /** Creates a type that has no fields yet. The tag is null for an anonymous type. */
    public StructType(String tag, boolean union) {
        this.tag = tag;
        this.union = union;
    }

    public void define(List<Field> members) {
        List<Field> placed = new ArrayList<>();
        long nextBit = 0;
        long endBit = 0;
        for (Field member : members) {
            long unit = (long) member.type.alignment() * Byte.SIZE;
            long bits = member.isBitField() ? member.width : Math.max(0, member.type.size()) * Byte.SIZE;
            boolean packs = member.width > 0 && nextBit % unit + bits <= unit;
            long start = union ? 0 : packs ? nextBit : roundUp(nextBit, unit);
            int shift = (int) (start % unit);
            placed.add(new Field(member.name, member.type, member.width, (start - shift) / Byte.SIZE, shift));
            nextBit = start + bits;
            endBit = Math.max(endBit, nextBit);
            count(member.type);
            if (member.name != null) {
                alignment = Math.max(alignment, member.type.alignment());
            }
        }
        fields = List.copyOf(placed);
        if (members.stream().allMatch(member -> member.type.size() >= 0)) {
            size = roundUp(endBit, (long) alignment * Byte.SIZE) / Byte.SIZE;
        }
    }

    private void count(CType member) {
        if (member.plain() instanceof CType.Array array) {
            count(array.element());
            return;
        }
        allMembers++;
        if (member.plain() instanceof StructType inner) {
            depth = Math.max(depth, inner.depth + 1);
            allMembers += inner.allMembers;
        }
    }

    /** Returns how many levels of structs are nested inside this type. */
    public int depth() {
        return depth;
    }

    /** Returns the number of members, including the members of nested structs. An array counts as one element. */
    public long allMembers() {
        return allMembers;
    }

    private static long roundUp(long value, long unit) {
        return (value + unit - 1) / unit * unit;
    }

    public String tag() {
        return tag;
    }

    public String keyword() {
        return union ? "union" : "struct";
    }

    public boolean isUnion() {
        return union;
    }

    public boolean isDefined() {
        return fields != null;
    }

    /** Returns all fields, including the unnamed bit-fields. */
    public List<Field> layout() {
        return fields == null ? List.of() : fields;
    }

    public List<Field> fields() {
        return layout().stream().filter(field -> field.name != null).toList();
    }

    public Optional<Field> field(String name) {
        return layout().stream().filter(field -> name.equals(field.name)).findFirst();
    }

    /** Returns the fields that a trace shows: all fields of a struct, or the first of the largest fields of a union. */
    public List<Field> shownFields() {
        if (!union) {
            return fields();
        }
        return fields().stream().reduce((a, b) -> b.type.size() > a.type.size() ? b : a).stream()
                .toList();
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int alignment() {
        return alignment;
    }
}
