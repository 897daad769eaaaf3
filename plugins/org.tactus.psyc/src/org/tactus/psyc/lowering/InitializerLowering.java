package org.tactus.psyc.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.tactus.core.c.CType;
import org.tactus.core.c.EvaluationOrder;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.Designator;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.Initializer;
import org.tactus.psyc.model.InitializerItem;
import org.tactus.psyc.model.InitializerList;
import org.tactus.psyc.model.StringLiteral;

/** Applies C's rules for initializers: designators, left-out braces, and strings for char arrays. */
final class InitializerLowering {
    private final Lowering lowering;
    private boolean loweringConstant;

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

    InitializerLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Returns whether the value that is being lowered becomes a static const object in C. */
    boolean isLoweringConstant() {
        return loweringConstant;
    }

    /** Lowers the initializer of an object of the given type. A null initializer gives zero. */
    Initial lower(Initializer initializer, CType type) {
        if (initializer == null) {
            return Initial.ZERO;
        }
        lowering.tags.complete(type);
        Slot slot = new Slot(type);
        if (initializer instanceof InitializerList list) {
            fill(slot, list);
        } else {
            give(slot, lowering.expressions.lower((Expression) initializer));
        }
        Initial initial = slot.toInitial();
        EvaluationOrder.check(initial.expressions(), lowering.diagnostics);
        return initial;
    }

    /**
     * Lowers a value that is set before time starts. The value may point to constants. The value of a global may also
     * use other globals.
     */
    Initial lowerStatic(Initializer initializer, CType type, boolean mayUseGlobals) {
        boolean before = loweringConstant;
        loweringConstant = !mayUseGlobals;
        Initial initial = lowering.expressions.withConstantsInlined(() -> lower(initializer, type));
        loweringConstant = before;
        if (initial instanceof Initial.Value value && value.value() instanceof Expr.Literal literal) {
            initial = literal.value();
        }
        for (Expr expression : initial.expressions()) {
            if (!isStatic(expression, mayUseGlobals)) {
                lowering.report(
                        Problem.NOT_CONSTANT,
                        expression.place(),
                        "this initial value",
                        ", as it is set before time starts");
            }
        }
        return initial;
    }

    private static boolean isStatic(Expr expression, boolean mayUseGlobals) {
        if (expression instanceof Expr.Address
                || expression instanceof Expr.Convert convert
                        && convert.operand().type().isArray()) {
            Variable pointee = expression.operands().get(0).root();
            if (pointee != null && pointee.storage() == Variable.Storage.CONSTANT) {
                return true;
            }
        }
        if (expression instanceof Expr.Read read) {
            return mayUseGlobals
                    && !read.variable().isLocal()
                    && read.variable().storage() != Variable.Storage.DISPLAYED
                    && read.variable().storage() != Variable.Storage.CONSULTED;
        }
        return !(expression instanceof Expr.StreamCall)
                && expression.operands().stream().allMatch(operand -> isStatic(operand, mayUseGlobals));
    }

    /** Returns an open array type with the length that its initializer gives, and any other type unchanged. */
    CType completed(CType type, Initial initial, Place place) {
        if (!(type.plain() instanceof CType.Array array) || !array.isOpen()) {
            return type;
        }
        if (initial instanceof Initial.Value value) {
            return value.value() instanceof Expr.Text text
                    ? lowering.types.sized(array.element(), text.type().size(), place)
                    : CType.UNKNOWN;
        }
        List<Initial.Part> parts = ((Initial.Parts) initial).parts();
        return parts.isEmpty()
                ? type
                : lowering.types.sized(
                        array.element(), parts.get(parts.size() - 1).index() + 1, place);
    }

    private void fill(Slot slot, InitializerList list) {
        slot.parts.clear();
        slot.cursor = 0;
        slot.whole = null;
        List<InitializerItem> items = list.getItems();
        if (slot.type.isOpaque()) {
            slot.whole = hostList(list);
        } else if (items.size() == 1
                && items.get(0).getDesignators().isEmpty()
                && items.get(0).getValue() instanceof Expression only
                && (!slot.isAggregate() || only instanceof StringLiteral && isText(slot.type))) {
            give(slot, lowering.expressions.lower(only));
        } else if (slot.isAggregate()) {
            Deque<Slot> open = new ArrayDeque<>(List.of(slot));
            for (InitializerItem item : items) {
                if (!designate(open, item.getDesignators()) || !place(open, item.getValue())) {
                    return;
                }
            }
        } else if (!items.isEmpty()) {
            refuse(slot, lowering.places.of(list), "it takes a single value");
        }
    }

    private boolean designate(Deque<Slot> open, List<Designator> designators) {
        while (!designators.isEmpty() && open.size() > 1) {
            open.pop();
        }
        for (Designator designator : designators) {
            if (designator != designators.get(0)) {
                open.push(open.element().take());
            }
            Slot slot = open.element();
            slot.cursor = position(slot, designator);
            if (slot.cursor < 0 || slot.isFull()) {
                return refuse(slot, lowering.places.of(designator), "it has no such member or element");
            }
        }
        return true;
    }

    private long position(Slot slot, Designator designator) {
        if (designator.getMember() != null) {
            return slot.type.plain() instanceof StructType struct
                    ? struct.field(designator.getMember())
                            .map(struct.fields()::indexOf)
                            .orElse(-1)
                    : -1;
        }
        Expr index = lowering.expressions.integerConstant(designator.getIndex(), "an index in an initializer");
        return slot.type.isArray() ? Folding.constant(index).orElse(-1) : -1;
    }

    private boolean place(Deque<Slot> open, Initializer value) {
        while (open.element().isFull()) {
            if (open.size() == 1) {
                return refuse(open.element(), lowering.places.of(value), "there are too many values");
            }
            open.pop();
        }
        Slot slot = open.element().take();
        if (value instanceof InitializerList list) {
            fill(slot, list);
            return true;
        }
        Expr expression = lowering.expressions.lower((Expression) value);
        while (slot.isAggregate() && !takesWhole(slot.type, expression)) {
            slot.cursor = 0;
            if (slot.isFull()) {
                return false;
            }
            open.push(slot);
            slot = slot.take();
        }
        give(slot, expression);
        return true;
    }

    private static boolean takesWhole(CType type, Expr value) {
        return type.isArray() ? value instanceof Expr.Text && isText(type) : Types.compatible(type, value.type());
    }

    private static boolean isText(CType type) {
        return type.isArray()
                && Types.target(type).isInteger()
                && Types.target(type).size() == 1;
    }

    private void give(Slot slot, Expr value) {
        slot.parts.clear();
        if (!(slot.type.plain() instanceof CType.Array array)) {
            slot.whole = new Initial.Value(lowering.typing.assigned(value, slot.type));
        } else if (!takesWhole(array, value)) {
            refuse(slot, value.place(), "an array takes its values in braces");
        } else if (array.length() >= 0 && ((Expr.Text) value).bytes().length() > array.length()) {
            refuse(slot, value.place(), "the string is too long");
        } else {
            slot.whole = new Initial.Value(value);
        }
    }

    private Initial hostList(InitializerList list) {
        List<Initial.Part> parts = new ArrayList<>();
        for (InitializerItem item : list.getItems()) {
            List<Initial.HostDesignator> designators = item.getDesignators().stream()
                    .map(each -> new Initial.HostDesignator(
                            each.getMember(),
                            each.getIndex() == null ? null : lowering.expressions.constant(each.getIndex())))
                    .toList();
            Initial value = item.getValue() instanceof InitializerList inner
                    ? hostList(inner)
                    : new Initial.Value(
                            lowering.typing.value(lowering.expressions.lower((Expression) item.getValue())));
            parts.add(new Initial.Part(-1, designators, value));
        }
        return new Initial.Parts(parts);
    }

    private boolean refuse(Slot slot, Place place, String why) {
        lowering.report(Problem.INITIALIZER, place, Types.describe(slot.type), why);
        return false;
    }
}
