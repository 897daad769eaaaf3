package org.tactus.psyc.lowering;

import java.util.List;
import java.util.Optional;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;

/** C's rules for expressions that designate objects: members, elements, pointers, and what may be changed. */
final class ObjectTyping {
    private final Lowering lowering;

    ObjectTyping(Lowering lowering) {
        this.lowering = lowering;
    }

    Expr dereference(Expr operand, Place place) {
        Expr pointer = lowering.typing.value(operand);
        if (pointer.type().isOpaque()) {
            return new Expr.Dereference(pointer, CType.UNKNOWN, place);
        }
        if (!pointer.type().isPointer() || Types.target(pointer.type()).isVoid()) {
            return lowering.typing.wrongType(pointer, "a pointer to an object");
        }
        lowering.tags.complete(Types.target(pointer.type()));
        return new Expr.Dereference(pointer, Types.target(pointer.type()), place);
    }

    Expr address(Expr object, Place place) {
        if (Typing.isBitField(object)) {
            return lowering.invalid(Problem.NO_ADDRESS, object.place(), "it is a bit-field");
        }
        if (!isObject(object)) {
            return lowering.invalid(Problem.NO_ADDRESS, object.place(), "it is a value, not a variable");
        }
        return new Expr.Address(object, place);
    }

    Expr index(Expr first, Expr second, Place place) {
        // C lets the array and the index change places.
        boolean swapped = first.type().isInteger()
                && (second.type().isArray() || second.type().isPointer());
        Expr array = swapped ? second : first;
        Expr index = lowering.typing.integer(swapped ? first : second);
        if (array.type().isOpaque()) {
            return new Expr.Index(array, index, CType.UNKNOWN, place);
        }
        if (!array.type().isArray() && !(array.type().isPointer() && lowering.typing.steps(array.type()))) {
            return lowering.typing.wrongType(array, "an array or a pointer");
        }
        return new Expr.Index(array, index, Types.target(array.type()), place);
    }

    /** Checks a constant index. The address just past the last element is legal, and {@code mayBePastEnd} allows it. */
    void checkBounds(Expr element, boolean mayBePastEnd) {
        if (element instanceof Expr.Index index && index.array().type().plain() instanceof CType.Array array) {
            long last = array.length() - 1;
            Folding.constant(index.index()).ifPresent(value -> {
                if (last >= 0 && (value < 0 || value > (mayBePastEnd ? last + 1 : last))) {
                    lowering.report(Problem.INDEX_RANGE, index.index().place(), value, last);
                }
            });
        }
    }

    Expr member(Expr owner, String name, Place namePlace, Place place) {
        if (owner.type().isOpaque()) {
            return new Expr.Member(owner, name, null, CType.UNKNOWN, place);
        }
        if (!(owner.type().plain() instanceof StructType struct)) {
            return lowering.typing.wrongType(owner, "a struct or a union");
        }
        Optional<StructType.Field> field = struct.field(name);
        if (field.isEmpty()) {
            List<String> names =
                    struct.fields().stream().map(StructType.Field::name).toList();
            String hint = Spelling.hint(name, names, "it has " + String.join(", ", names));
            return lowering.invalid(
                    Problem.UNKNOWN_MEMBER, namePlace, Types.describe(Types.unqualified(owner.type())), name, hint);
        }
        CType type = field.get().type();
        boolean inheritsConst = owner.type().isConst() && !type.isConst();
        return new Expr.Member(
                owner, name, field.get(), inheritsConst ? new CType.Qualified(type, true, false) : type, place);
    }

    /** Returns the target if it may be changed, and otherwise reports why not. */
    Expr modifiable(Expr target) {
        Variable root = target.root();
        if (root != null && root.storage() == Variable.Storage.CONSULTED) {
            return lowering.invalid(Problem.HISTORY_WRITE, target.place(), root.name());
        }
        String why = null;
        if (!isObject(target) || target.type().plain() instanceof CType.Function) {
            why = "it is a value, not a variable";
        } else if (target.type().isArray()) {
            why = "C cannot assign a whole array; assign its elements, or wrap it in a struct";
        } else if (Types.anyPart(target.type(), CType::isConst)) {
            why = "it is const";
        }
        return why == null ? target : lowering.invalid(Problem.NOT_ASSIGNABLE, target.place(), why);
    }

    /** Returns whether the expression may designate an object. A host call may be a macro that names an object. */
    private static boolean isObject(Expr expression) {
        if (expression instanceof Expr.Member member) {
            return isObject(member.owner());
        }
        return expression instanceof Expr.Read
                || expression instanceof Expr.Index
                || expression instanceof Expr.Dereference
                || expression instanceof Expr.Literal
                || expression instanceof Expr.Text
                || expression instanceof Expr.Host
                || expression instanceof Expr.Call && expression.type() == CType.UNKNOWN;
    }
}
