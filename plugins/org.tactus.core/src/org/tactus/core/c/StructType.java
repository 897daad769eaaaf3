package org.tactus.core.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * A struct or union, laid out as the System V ABI says. A struct may point to itself, so its fields are defined after
 * the type is created.
 */
public final class StructType implements CType {
    public static final String ANONYMOUS = "";

    private final String tag;
    private final boolean union;
    private final boolean host;
    private List<Field> fields;
    private List<Field> shown;
    private boolean conditional;
    private long size = -1;
    private int alignment = 1;
    private int depth;
    private long allMembers;

    /**
     * A member. The width is -1 unless the member is a bit-field. A bit-field that only pads has the name null, and an
     * anonymous struct or union has the name {@link #ANONYMOUS}.
     */
    public record Field(String name, CType type, int width, long offset, int shift) {
        public Field(String name, CType type, int width) {
            this(name, type, width, 0, 0);
        }

        public boolean isBitField() {
            return width >= 0;
        }

        public boolean isAnonymous() {
            return ANONYMOUS.equals(name);
        }
    }

    /** A member that is not placed yet, with what its attributes ask for. An alignment of 0 asks for nothing. */
    public record Member(Field field, boolean packed, int alignment) {}

    /** Creates a type of a PsyC file, which has no fields yet. The tag is null for an anonymous type. */
    public StructType(String tag, boolean union) {
        this(tag, union, false);
    }

    /** Creates a type that has no fields yet. A {@code host} type is declared by the user's C code. */
    public StructType(String tag, boolean union, boolean host) {
        this.tag = tag;
        this.union = union;
        this.host = host;
    }

    public void define(List<Field> members) {
        define(members.stream().map(field -> new Member(field, false, 0)).toList(), 0, 0);
    }

    /**
     * Places the members.
     *
     * @param pack the largest alignment that {@code #pragma pack} allows a member, or 0
     * @param aligned the alignment that an attribute asks for the whole type, or 0
     */
    public void define(List<Member> members, int pack, int aligned) {
        List<Field> placed = new ArrayList<>();
        long nextBit = 0;
        long endBit = 0;
        boolean hasSize = true;
        alignment = Math.max(1, aligned);
        for (Member member : members) {
            Field field = member.field;
            int wanted = Math.max(member.alignment, member.packed ? 1 : field.type.alignment());
            int granted = pack > 0 ? Math.min(pack, wanted) : wanted;
            long start = union ? 0 : startOf(member, nextBit, granted, member.packed || pack > 0);
            int shift = (int) (start % Byte.SIZE);
            placed.add(new Field(field.name, field.type, field.width, start / Byte.SIZE, shift));
            nextBit = start + (field.isBitField() ? field.width : Math.max(0, field.type.size()) * Byte.SIZE);
            endBit = Math.max(endBit, nextBit);
            count(field.type);
            hasSize &= field.type.size() >= 0
                    || isFlexible(field) && Types.target(field.type).size() >= 0;
            if (field.name != null) {
                alignment = Math.max(alignment, granted);
            }
        }
        fields = List.copyOf(placed);
        size = hasSize ? roundUp(endBit, (long) alignment * Byte.SIZE) / Byte.SIZE : -1;
    }

    /** Returns the first bit of a member. Only in a packed struct may a bit-field cross a unit of its type. */
    private static long startOf(Member member, long nextBit, int alignment, boolean packed) {
        Field field = member.field;
        long unit = (long) field.type.alignment() * Byte.SIZE;
        if (!field.isBitField()) {
            return roundUp(nextBit, (long) alignment * Byte.SIZE);
        }
        long first = member.alignment > 0 ? roundUp(nextBit, (long) alignment * Byte.SIZE) : nextBit;
        return field.width > 0 && (packed || first % unit + field.width <= unit) ? first : roundUp(first, unit);
    }

    private static boolean isFlexible(Field field) {
        return field.type.plain() instanceof CType.Array array && array.isOpen();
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

    /** Returns whether the user's C code declares this type, so that the generated C must not. */
    public boolean isHost() {
        return host;
    }

    /** Notes that an #if or a stand-in decides the members of this host type. */
    public void markConditional() {
        conditional = true;
    }

    /** Returns whether another build may find other members in this type. */
    public boolean isConditional() {
        return conditional;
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

    /** Returns the anonymous members that lead to the named member, and then that member. It is empty if there is none. */
    public List<Field> pathTo(String name) {
        for (Field field : layout()) {
            if (name.equals(field.name)) {
                return List.of(field);
            }
            List<Field> inner = field.isAnonymous() ? ((StructType) field.type.plain()).pathTo(name) : List.of();
            if (!inner.isEmpty()) {
                return Stream.concat(Stream.of(field), inner.stream()).toList();
            }
        }
        return List.of();
    }

    /** Returns the members that C code can name, which include those of the anonymous members. */
    public List<Field> namedFields() {
        return fields().stream()
                .flatMap(field -> field.isAnonymous()
                        ? ((StructType) field.type.plain()).namedFields().stream()
                        : Stream.of(field))
                .toList();
    }

    /**
     * Returns the fields that a trace shows: the fields of a struct that hold a value, or the first of the largest fields
     * of a union. In a host union, padding does not count towards the size.
     */
    public List<Field> shownFields() {
        if (shown == null && isDefined()) {
            Stream<Field> valued = fields().stream().filter(field -> !host || valueBits(field) != 0);
            ToLongFunction<Field> size = field -> host ? valueBits(field) : field.type.size();
            shown = union
                    ? valued.reduce((a, b) -> size.applyAsLong(b) > size.applyAsLong(a) ? b : a).stream()
                            .toList()
                    : valued.toList();
        }
        return shown == null ? List.of() : shown;
    }

    private static long valueBits(Field field) {
        return field.isBitField() ? field.width : valueBits(field.type);
    }

    private static long valueBits(CType type) {
        if (type.plain() instanceof CType.Array array) {
            return array.isOpen() ? 0 : Math.abs(array.length()) * valueBits(array.element());
        }
        return type.plain() instanceof StructType struct && struct.isDefined()
                ? struct.shownFields().stream().mapToLong(StructType::valueBits).sum()
                : Math.abs(type.size()) * Byte.SIZE;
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
