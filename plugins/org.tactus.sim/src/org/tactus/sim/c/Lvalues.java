package org.tactus.sim.c;

import java.util.List;
import java.util.function.BiConsumer;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Part;
import org.tactus.core.c.StructType;

/** Facts about the expressions that designate objects, which the agents' code and the functions' code both need. */
final class Lvalues {
    private Lvalues() {}

    /** Returns what an expression means once the host's macros around it are expanded. */
    static Expr meant(Expr expression) {
        return expression instanceof Expr.Expanded macro ? meant(macro.meaning()) : expression;
    }

    static boolean isFunction(CType type) {
        return type.plain() instanceof CType.Function;
    }

    static Cell cellOf(Expr scalar) {
        return meant(scalar) instanceof Expr.Member member && member.field() != null
                ? Cell.of(member.field())
                : Cell.of(scalar.type());
    }

    /** Returns the struct or the array that an expression selects a part of, or null. */
    static Expr ownerOf(Expr object) {
        if (object instanceof Expr.Member member) {
            return member.owner();
        }
        return object instanceof Expr.Index index && index.array().type().isArray() ? index.array() : null;
    }

    /** Returns the whole object of which an expression designates a part. */
    static Expr whole(Expr object) {
        Expr meant = meant(object);
        return ownerOf(meant) == null ? meant : whole(ownerOf(meant));
    }

    /** Returns whether an object lies at an address that is written as a number, as a device's register does. */
    static boolean isHardware(Expr object) {
        Expr whole = whole(object);
        if (!(whole instanceof Expr.Dereference || whole instanceof Expr.Index)) {
            return false;
        }
        Expr pointer = meant(whole.operands().get(0));
        while (pointer instanceof Expr.Convert convert && pointer.type().isPointer()) {
            pointer = meant(convert.operand());
        }
        return pointer.type().isInteger() && Folding.simulated(pointer).orElse(0) != 0;
    }

    /**
     * Returns the length against which an index into an array is checked, or -1 if only the whole object bounds it. That
     * is so for a last member with at most one element, which by custom stands for the rest of the object.
     */
    static long checkedLength(Expr array) {
        long length = ((CType.Array) array.type().plain()).length();
        if (length > 1 || !(meant(array) instanceof Expr.Member member)) {
            return length;
        }
        StructType struct = (StructType) member.owner().type().plain();
        List<StructType.Field> fields = struct.layout();
        boolean isLast = struct.isUnion() || fields.get(fields.size() - 1).equals(member.field());
        Expr whole = whole(array);
        return length == 0 || isLast && (whole instanceof Expr.Dereference || whole instanceof Expr.Index)
                ? -1
                : length;
    }

    /** Returns {@code ++} or {@code --} as a compound assignment. */
    static Expr.Assign asAssignment(Expr.Step step) {
        long one = step.computedIn().isFloating() ? FloatType.DOUBLE.bits(1) : 1;
        CType type = step.computedIn().isPointer() ? IntegerType.INT : step.computedIn();
        Expr operand = new Expr.Constant(type, one, null, step.place());
        return new Expr.Assign(step.target(), step.operator(), step.computedIn(), operand, step.place());
    }

    /** Gives each expression of an initial value to a receiver, with the part of the object that it initialises. */
    static void forEachLeaf(Part part, Initial value, BiConsumer<Part, Expr> receiver) {
        if (!(value instanceof Initial.Parts parts)) {
            receiver.accept(part, value.expressions().get(0));
            return;
        }
        List<StructType.Field> fields = part.type().plain() instanceof StructType struct ? struct.fields() : null;
        for (Initial.Part inner : parts.parts()) {
            Part selected = fields == null ? part.element(inner.index()) : part.member(fields.get((int) inner.index()));
            forEachLeaf(selected, inner.value(), receiver);
        }
    }

    /** Copies a string into the char array that it initialises. */
    static void writeText(Expr.Text text, Part array, byte[] object) {
        long room = array.type().size() < 0
                ? object.length - array.offset()
                : array.type().size();
        for (int i = 0; i < Math.min(text.bytes().length(), room); i++) {
            object[array.offset() + i] = (byte) text.bytes().charAt(i);
        }
    }
}
