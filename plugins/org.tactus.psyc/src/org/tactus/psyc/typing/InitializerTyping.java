package org.tactus.psyc.typing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Applies C's rules for initializers: designators, left-out braces, and strings for char arrays. */
public final class InitializerTyping {
    private final TypingContext context;
    private final Typing typing;

    /** An object or a part of an object, with the initial values that it has received so far. */
    private static final class Slot {
        private final CType type;
        private final SortedMap<Long, Slot> parts = new TreeMap<>();
        private Initial whole;
        /** The index of the part that receives the next value without a designator. */
        private long cursor;

        Slot(CType type) {
            this.type = type;
        }

        boolean isAggregate() {
            return type.isArray() || type.plain() instanceof StructType struct && struct.isDefined();
        }

        boolean isFull() {
            if (type.plain() instanceof CType.Array array) {
                return cursor >= (array.length() < 0 ? Limits.OBJECT_BYTES : array.length());
            }
            return cursor >= ((StructType) type.plain()).fields().size();
        }

        /** Returns the part under the cursor, and moves the cursor on. */
        Slot take() {
            long index = cursor++;
            whole = null;
            if (type.plain() instanceof StructType struct) {
                if (struct.isUnion()) {
                    parts.keySet().retainAll(Set.of(index));
                    cursor = Long.MAX_VALUE;
                }
                return parts.computeIfAbsent(
                        index, key -> new Slot(struct.fields().get((int) index).type()));
            }
            return parts.computeIfAbsent(index, key -> new Slot(Types.target(type)));
        }

        Initial toInitial() {
            if (whole != null) {
                return whole;
            }
            return new Initial.Parts(parts.entrySet().stream()
                    .map(part -> new Initial.Part(
                            part.getKey(), List.of(), part.getValue().toInitial()))
                    .toList());
        }
    }

    public InitializerTyping(TypingContext context) {
        this.context = context;
        this.typing = new Typing(context);
    }

    /** Returns the initial value that an initializer gives an object of a type. */
    public Initial of(WrittenValue written, CType type) {
        context.complete(type);
        Slot slot = new Slot(type);
        if (written instanceof WrittenValue.Braced list) {
            fill(slot, list);
        } else {
            give(slot, ((WrittenValue.Single) written).value());
        }
        return slot.toInitial();
    }

    /** Returns the length that an initial value gives an open array, or -1 if it gives none. */
    public static long lengthOf(Initial initial) {
        if (initial instanceof Initial.Value value) {
            return value.value() instanceof Expr.Text text ? text.type().size() : -1;
        }
        List<Initial.Part> parts = ((Initial.Parts) initial).parts();
        return parts.isEmpty() ? -1 : parts.get(parts.size() - 1).index() + 1;
    }

    private void fill(Slot slot, WrittenValue.Braced list) {
        slot.parts.clear();
        slot.cursor = 0;
        slot.whole = null;
        List<WrittenValue.Item> items = list.items();
        if (slot.type.isOpaque()) {
            slot.whole = hostList(list);
        } else if (items.size() == 1
                && items.get(0).designators().isEmpty()
                && items.get(0).value() instanceof WrittenValue.Single only
                && (!slot.isAggregate() || isText(slot.type, only.value()))) {
            give(slot, only.value());
        } else if (slot.isAggregate()) {
            Deque<Slot> open = new ArrayDeque<>(List.of(slot));
            for (WrittenValue.Item item : items) {
                if (!designate(open, item.designators()) || !place(open, item.value())) {
                    return;
                }
            }
        } else if (items.size() == 1
                && typing.followsGcc()
                && items.get(0).value() instanceof WrittenValue.Braced inner) {
            fill(slot, inner);
        } else if (!items.isEmpty()) {
            refuse(slot, list.place(), "it takes a single value");
        }
    }

    private boolean designate(Deque<Slot> open, List<WrittenValue.Designator> designators) {
        while (!designators.isEmpty() && open.size() > 1) {
            open.pop();
        }
        for (WrittenValue.Designator designator : designators) {
            if (designator != designators.get(0)) {
                open.push(open.element().take());
            }
            Slot slot = open.element();
            if (!select(open, designator) || open.element().isFull()) {
                return refuse(slot, designator.place(), "it has no such member or element");
            }
        }
        return true;
    }

    /** Moves the cursor to a part, and opens the anonymous members on the way to that part. */
    private static boolean select(Deque<Slot> open, WrittenValue.Designator designator) {
        Slot slot = open.element();
        if (designator.member() == null) {
            slot.cursor =
                    slot.type.isArray() ? Folding.simulated(designator.index()).orElse(-1) : -1;
            return slot.cursor >= 0;
        }
        List<StructType.Field> path =
                slot.type.plain() instanceof StructType struct ? struct.pathTo(designator.member()) : List.of();
        for (StructType.Field field : path) {
            open.element().cursor =
                    ((StructType) open.element().type.plain()).fields().indexOf(field);
            if (field.isAnonymous()) {
                open.push(open.element().take());
            }
        }
        return !path.isEmpty();
    }

    private boolean place(Deque<Slot> open, WrittenValue value) {
        while (open.element().isFull()) {
            if (open.size() == 1) {
                return refuse(open.element(), value.place(), "there are too many values");
            }
            open.pop();
        }
        Slot slot = open.element().take();
        if (value instanceof WrittenValue.Braced list) {
            fill(slot, list);
            return true;
        }
        Expr expression = ((WrittenValue.Single) value).value();
        while (slot.isAggregate() && !takesWhole(slot.type, expression)) {
            slot.cursor = 0;
            if (slot.isFull()) {
                return refuse(slot, value.place(), "it takes no value");
            }
            open.push(slot);
            slot = slot.take();
        }
        give(slot, expression);
        return true;
    }

    private static boolean takesWhole(CType type, Expr value) {
        return type.isArray() ? isText(type, value) : Types.compatible(type, value.type());
    }

    /** Returns whether a value is a string whose characters fit the elements of an array. */
    private static boolean isText(CType type, Expr value) {
        return (value instanceof Expr.Text || !Literals.unitsOf(value).isEmpty())
                && type.isArray()
                && Types.target(type).isInteger()
                && Types.target(type).size() == Types.target(value.type()).size();
    }

    private void give(Slot slot, Expr value) {
        slot.parts.clear();
        if (!(slot.type.plain() instanceof CType.Array array)) {
            slot.whole = new Initial.Value(typing.assigned(value, slot.type));
        } else if (!takesWhole(array, value)) {
            refuse(slot, value.place(), "an array takes its values in braces");
        } else if (array.length() >= 0 && ((CType.Array) value.type()).length() - 1 > array.length()) {
            refuse(slot, value.place(), "the string is too long");
        } else if (value instanceof Expr.Text) {
            slot.whole = new Initial.Value(value);
        } else {
            slot.whole = new Initial.Parts(Literals.unitsOf(value).stream()
                    .filter(unit -> unit.index() != array.length())
                    .toList());
        }
    }

    private Initial hostList(WrittenValue.Braced list) {
        List<Initial.Part> parts = new ArrayList<>();
        for (WrittenValue.Item item : list.items()) {
            List<Initial.HostDesignator> designators = item.designators().stream()
                    .map(each -> new Initial.HostDesignator(each.member(), each.index()))
                    .toList();
            Initial value = item.value() instanceof WrittenValue.Braced inner
                    ? hostList(inner)
                    : new Initial.Value(typing.value(((WrittenValue.Single) item.value()).value()));
            parts.add(new Initial.Part(-1, designators, value));
        }
        return new Initial.Parts(parts);
    }

    private boolean refuse(Slot slot, Place place, String why) {
        context.report(Problem.INITIALIZER, place, Types.describe(slot.type), why);
        return false;
    }
}
