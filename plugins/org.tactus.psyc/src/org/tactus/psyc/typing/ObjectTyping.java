package org.tactus.psyc.typing;

import java.util.List;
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
public final class ObjectTyping {
    private final TypingContext context;
    private final Typing typing;

    public ObjectTyping(TypingContext context) {
        this.context = context;
        this.typing = new Typing(context);
    }

    public Expr dereference(Expr operand, Place place) {
        Expr pointer = typing.value(operand);
        if (pointer.type().isOpaque()) {
            return new Expr.Dereference(pointer, CType.UNKNOWN, place);
        }
        if (!pointer.type().isPointer() || Types.target(pointer.type()).isVoid() && !typing.followsGcc()) {
            return typing.wrongType(pointer, "a pointer to an object");
        }
        context.complete(Types.target(pointer.type()));
        return new Expr.Dereference(pointer, Types.target(pointer.type()), place);
    }

    public Expr address(Expr object, Place place) {
        if (Typing.isBitField(object)) {
            return context.invalid(Problem.NO_ADDRESS, object.place(), "it is a bit-field");
        }
        if (!isObject(object)) {
            return context.invalid(Problem.NO_ADDRESS, object.place(), "it is a value, not a variable");
        }
        return new Expr.Address(object, place);
    }

    public Expr index(Expr first, Expr second, Place place) {
        // C lets the array and the index change places.
        boolean swapped = first.type().isInteger()
                && (second.type().isArray() || second.type().isPointer());
        Expr array = swapped ? second : first;
        Expr index = typing.integer(swapped ? first : second);
        if (array.type().isOpaque()) {
            return new Expr.Index(array, index, CType.UNKNOWN, place);
        }
        if (!array.type().isArray() && !(array.type().isPointer() && typing.steps(array.type()))) {
            return typing.wrongType(array, "an array or a pointer");
        }
        return new Expr.Index(array, index, Types.target(array.type()), place);
    }

    /** Checks a constant index. The address just past the last element is legal, and {@code mayBePastEnd} allows it. */
    public void checkBounds(Expr element, boolean mayBePastEnd) {
        if (element instanceof Expr.Index index && index.array().type().plain() instanceof CType.Array array) {
            long last = array.length() - 1;
            Folding.constant(index.index()).ifPresent(value -> {
                if (last >= 0 && (value < 0 || value > (mayBePastEnd ? last + 1 : last))) {
                    context.report(Problem.INDEX_RANGE, index.index().place(), value, last);
                }
            });
        }
    }

    public Expr member(Expr owner, String name, Place namePlace, Place place) {
        if (owner.type().isOpaque()) {
            return new Expr.Member(owner, name, null, CType.UNKNOWN, place);
        }
        if (!(owner.type().plain() instanceof StructType struct)) {
            return typing.wrongType(owner, "a struct or a union");
        }
        List<StructType.Field> path = struct.pathTo(name);
        if (path.isEmpty()) {
            List<String> names =
                    struct.namedFields().stream().map(StructType.Field::name).toList();
            String hint = Spelling.hint(name, names, "it has " + String.join(", ", names));
            return context.invalid(
                    Problem.UNKNOWN_MEMBER, namePlace, Types.describe(Types.unqualified(owner.type())), name, hint);
        }
        Expr member = owner;
        for (StructType.Field field : path) {
            CType type = field.type();
            boolean inheritsConst = member.type().isConst() && !type.isConst();
            member = new Expr.Member(
                    member, field.name(), field, inheritsConst ? new CType.Qualified(type, true, false) : type, place);
        }
        return member;
    }

    /** Returns the target if it may be changed, and otherwise reports why not. */
    public Expr modifiable(Expr target) {
        Variable root = target.root();
        if (root != null && root.storage() == Variable.Storage.CONSULTED) {
            return context.invalid(Problem.HISTORY_WRITE, target.place(), root.name());
        }
        String why = null;
        if (!isObject(target) || target.type().plain() instanceof CType.Function) {
            why = "it is a value, not a variable";
        } else if (target.type().isArray()) {
            why = "C cannot assign a whole array; assign its elements, or wrap it in a struct";
        } else if (Types.anyPart(target.type(), CType::isConst)) {
            why = "it is const";
        }
        return why == null ? target : context.invalid(Problem.NOT_ASSIGNABLE, target.place(), why);
    }

    /** Returns whether the expression may designate an object. A host call may be a macro that names an object. */
    private static boolean isObject(Expr expression) {
        if (expression instanceof Expr.Expanded macro) {
            return isObject(macro.meaning());
        }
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
