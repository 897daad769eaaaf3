package org.tactus.psyc.typing;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.UndefinedOperation;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** C's rules for operators and conversions. An operation on a host type is left to the C compiler. */
public final class Typing {
    private final TypingContext context;

    public Typing(TypingContext context) {
        this.context = context;
    }

    /** Returns the stand-in for an expression with an error. */
    public static Expr invalid(Place place) {
        return new Expr.Host("", CType.UNKNOWN, false, place);
    }

    boolean followsGcc() {
        return context.tolerance() == TypingContext.Tolerance.GCC;
    }

    /** Converts an operand whose value is used. An array becomes a pointer, and a narrow bit-field becomes an int. */
    public Expr value(Expr operand) {
        if (operand.type().isVoid()) {
            return wrongType(operand, "a value");
        }
        if (operand.type().isArray() || operand.type().plain() instanceof CType.Function) {
            return new Expr.Convert(operand, Types.decayed(operand.type()), false, operand.place());
        }
        Expr object = meant(operand) instanceof Expr.Assign || meant(operand) instanceof Expr.Step
                ? meant(operand).operands().get(0)
                : operand;
        int width = isBitField(object) ? ((Expr.Member) meant(object)).field().width() : Long.SIZE;
        if (width == Integer.SIZE && operand.type().size() > Integer.BYTES) {
            boolean signed = ((IntegerType) operand.type().asArithmetic()).isSigned();
            return converted(operand, signed ? IntegerType.INT : IntegerType.UNSIGNED_INT);
        }
        return width < Integer.SIZE ? new Expr.Convert(operand, IntegerType.INT, false, operand.place()) : operand;
    }

    private static Expr meant(Expr expression) {
        return expression instanceof Expr.Expanded macro ? meant(macro.meaning()) : expression;
    }

    public static boolean isBitField(Expr object) {
        return meant(object) instanceof Expr.Member member
                && member.field() != null
                && member.field().isBitField();
    }

    public Expr condition(Expr operand) {
        Expr value = value(operand);
        return value.type().isScalar() || value.type().isOpaque() ? value : wrongType(value, "a number or a pointer");
    }

    public Expr integer(Expr operand) {
        Expr value = value(operand);
        if (value.type().isOpaque()) {
            return value;
        }
        return value.type().isInteger()
                ? converted(value, Types.promoted(value.type()))
                : wrongType(value, "an integer");
    }

    public Expr wrongType(Expr operand, String wanted) {
        return context.invalid(Problem.WRONG_TYPE, operand.place(), wanted, Types.describe(operand.type()));
    }

    private static Expr converted(Expr value, CType type) {
        boolean same = value.type().plain().equals(type.plain());
        return same ? value : new Expr.Convert(value, Types.unqualified(type), false, value.place());
    }

    /** Converts a value for assignment to an object of the given type. */
    public Expr assigned(Expr operand, CType type) {
        Expr value = value(operand);
        CType from = value.type();
        if (from.isOpaque() || type.isOpaque()) {
            return type.isOpaque() ? value : converted(value, type);
        }
        boolean fits = from.isArithmetic() && type.isArithmetic()
                || from.isPointer() && type.plain() == IntegerType.BOOL
                || type.isPointer()
                        && (isNull(value) || from.isPointer() && pointsAlike(from, type) && keepsConst(from, type))
                || from.plain() instanceof StructType && from.plain() == type.plain();
        return fits || isTolerated(from, type, value.place())
                ? converted(value, type)
                : context.invalid(Problem.CONVERSION, value.place(), Types.describe(from), Types.describe(type));
    }

    /** Returns whether a conversion that the standard forbids is let through, and warns of it if need be. */
    private boolean isTolerated(CType from, CType to, Place place) {
        if (followsGcc()) {
            return from.isScalar() && to.isScalar() && !from.isFloating() && !to.isFloating();
        }
        boolean harmless = context.tolerance() == TypingContext.Tolerance.HARMLESS
                && from.isPointer()
                && to.isPointer()
                && (pointsAlike(from, to) || readsAlike(Types.target(from), Types.target(to)));
        if (harmless) {
            context.report(Problem.POINTER_MISMATCH, place, Types.describe(from), Types.describe(to));
        }
        return harmless;
    }

    /** Returns whether an object of one type can be used through a pointer to another type, with the same result. */
    private static boolean readsAlike(CType object, CType usedAs) {
        return usedAs.isInteger() && (usedAs.size() == 1 || object.isInteger() && object.size() == usedAs.size())
                || object.isArray() && readsAlike(Types.target(object), usedAs)
                || Types.compatible(object, usedAs);
    }

    private static boolean isNull(Expr value) {
        return value.type().isInteger() && Folding.simulated(value).orElse(1) == 0;
    }

    private static boolean pointsAlike(CType a, CType b) {
        return Types.target(a).isVoid() || Types.target(b).isVoid() || Types.compatible(a, b);
    }

    private static boolean keepsConst(CType from, CType to) {
        return !Types.target(from).isConst()
                || Types.target(to).isConst()
                || Types.target(to).isOpaque();
    }

    public Expr cast(Expr operand, CType type, Place place) {
        Expr value = type.isVoid() ? operand : value(operand);
        CType from = value.type();
        if (followsGcc() && from.plain() instanceof StructType && from.plain() == type.plain()) {
            return value;
        }
        boolean fits = type.isVoid()
                || type.isOpaque()
                || type.isScalar()
                        && (from.isOpaque()
                                || from.isScalar()
                                        && !(from.isPointer() && type.isFloating()
                                                || from.isFloating() && type.isPointer()));
        return fits
                ? new Expr.Convert(value, Types.unqualified(type), true, place)
                : context.invalid(Problem.CONVERSION, place, Types.describe(from), Types.describe(type));
    }

    public Expr unary(char operator, Expr operand, Place place) {
        if (operator == '!') {
            return new Expr.Unary(operator, condition(operand), IntegerType.INT, place);
        }
        Expr value = value(operand);
        if (value.type().isOpaque()) {
            return new Expr.Unary(operator, value, CType.UNKNOWN, place);
        }
        if (operator == '~' ? !value.type().isInteger() : !value.type().isArithmetic()) {
            return refuse(String.valueOf(operator), place, value);
        }
        CType type = Types.promoted(value.type());
        return new Expr.Unary(operator, converted(value, type), type, place);
    }

    public Expr binary(Operator operator, Expr first, Expr second, Place place) {
        if (operator == Operator.COMMA) {
            Expr right = second.type().isVoid() ? second : value(second);
            return new Expr.Binary(operator, first, right, right.type(), place);
        }
        if (operator.isLogical()) {
            return new Expr.Binary(operator, condition(first), condition(second), IntegerType.INT, place);
        }
        Expr left = value(first);
        Expr right = value(second);
        if (left.type().isOpaque() || right.type().isOpaque()) {
            return new Expr.Binary(
                    operator, left, right, operator.isComparison() ? IntegerType.INT : CType.UNKNOWN, place);
        }
        if (left.type().isPointer() || right.type().isPointer()) {
            return onPointers(operator, left, right, place);
        }
        Predicate<CType> accepted = operator.needsIntegers() ? CType::isInteger : CType::isArithmetic;
        if (!accepted.test(left.type()) || !accepted.test(right.type())) {
            return refuse(operator.symbol(), place, left, right);
        }
        CType type = operator.isShift() ? Types.promoted(left.type()) : common(left.type(), right.type());
        Expr.Binary result = new Expr.Binary(
                operator,
                converted(left, type),
                operator.isShift() ? integer(right) : converted(right, type),
                operator.isComparison() ? IntegerType.INT : type,
                place);
        if (!followsGcc()) {
            reportUndefined(result);
        }
        return result;
    }

    /** Returns the common type. An operand's type name such as size_t is kept, as it is right on every target. */
    private static CType common(CType a, CType b) {
        CType common = Types.common(a, b);
        return Stream.of(a, b)
                .filter(type -> type.plain() == common)
                .findFirst()
                .map(Types::unqualified)
                .orElse(common);
    }

    private void reportUndefined(Expr.Binary binary) {
        OptionalLong right = Folding.constant(binary.right());
        if (right.isEmpty() || !(binary.left().type().asArithmetic() instanceof IntegerType type)) {
            return;
        }
        OptionalLong left = Folding.constant(binary.left());
        try {
            long result = Arithmetic.binary(binary.operator(), type, left.orElse(0), right.getAsLong());
            if (left.isPresent()
                    && !binary.operator().isShift()
                    && Arithmetic.overflows(binary.operator(), type, left.getAsLong(), right.getAsLong(), result)) {
                context.report(Problem.UNDEFINED_OPERATION, binary.place(), "this overflows '" + type.spelling() + "'");
            }
        } catch (UndefinedOperation e) {
            context.report(Problem.UNDEFINED_OPERATION, binary.place(), e.getMessage());
        }
    }

    private Expr onPointers(Operator operator, Expr left, Expr right, Place place) {
        Expr pointer = left.type().isPointer() ? left : right;
        Expr other = pointer == left ? right : left;
        if (operator.isComparison()) {
            boolean equality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
            if (other.type().isPointer() ? pointsAlike(left.type(), right.type()) : equality && isNull(other)) {
                return new Expr.Binary(operator, left, right, IntegerType.INT, place);
            }
            if (isTolerated(other.type(), pointer.type(), place)) {
                return new Expr.Binary(
                        operator,
                        converted(left, pointer.type()),
                        converted(right, pointer.type()),
                        IntegerType.INT,
                        place);
            }
        } else if (steps(pointer.type())) {
            if (other.type().isInteger()
                    && (operator == Operator.ADD || operator == Operator.SUBTRACT && pointer == left)) {
                return new Expr.Binary(operator, left, right, Types.unqualified(pointer.type()), place);
            }
            if (operator == Operator.SUBTRACT
                    && other.type().isPointer()
                    && Types.compatible(left.type(), right.type())) {
                return new Expr.Binary(operator, left, right, StandardNames.PTRDIFF_T, place);
            }
        }
        return refuse(operator.symbol(), place, left, right);
    }

    /** Returns whether a pointer of this type can be moved or dereferenced. */
    public boolean steps(CType pointer) {
        CType target = Types.target(pointer);
        context.complete(target);
        return (!target.isVoid() || context.tolerance() != TypingContext.Tolerance.NONE)
                && !(target.plain() instanceof CType.Function);
    }

    /** Types an assignment to a modifiable object. The operator is null for a plain assignment. */
    public Expr assign(Expr target, Operator operator, Expr value, Place place) {
        if (operator == null) {
            return new Expr.Assign(target, null, null, assigned(value, target.type()), place);
        }
        if (!(binary(operator, target, value, place) instanceof Expr.Binary computed)) {
            return invalid(place);
        }
        assigned(computed, target.type());
        return new Expr.Assign(target, operator, computed.type(), computed.right(), place);
    }

    public Expr step(Expr target, String symbol, boolean prefix, Place place) {
        CType type = target.type();
        if (!type.isOpaque() && !type.isArithmetic() && !(type.isPointer() && steps(type))) {
            return refuse(symbol, place, target);
        }
        CType computedIn = type.isArithmetic() ? Types.promoted(value(target).type()) : type;
        return new Expr.Step(target, Operator.of(symbol.substring(1)), computedIn, prefix, place);
    }

    public Expr choice(Expr condition, Expr first, Expr second, Place place) {
        Expr test = condition(condition);
        if (first.type().isVoid() || second.type().isVoid()) {
            return Types.compatible(first.type(), second.type()) || followsGcc()
                    ? new Expr.Choice(test, discarded(first), discarded(second), CType.VOID, place)
                    : refuse("?:", place, first, second);
        }
        Expr then = value(first);
        Expr otherwise = value(second);
        CType a = then.type();
        CType b = otherwise.type();
        if (a.isOpaque() || b.isOpaque()) {
            return new Expr.Choice(test, then, otherwise, CType.UNKNOWN, place);
        }
        CType type;
        if (a.isArithmetic() && b.isArithmetic()) {
            type = common(a, b);
        } else if (a.isPointer() && b.isPointer() && pointsAlike(a, b)) {
            type = isNullPointer(then) ? b : isNullPointer(otherwise) ? a : joined(a, b);
        } else if (a.isPointer() && isNull(otherwise) || a.plain() == b.plain()) {
            type = a;
        } else if (b.isPointer() && isNull(then)) {
            type = b;
        } else if (isTolerated(a, b, place)) {
            type = a.isPointer() && b.isPointer() ? new CType.Pointer(CType.VOID) : a.isPointer() ? a : b;
        } else {
            return refuse("?:", place, then, otherwise);
        }
        return new Expr.Choice(test, converted(then, type), converted(otherwise, type), Types.unqualified(type), place);
    }

    /** Returns whether a pointer is {@code NULL}, which takes the type of the other branch of a choice. */
    private static boolean isNullPointer(Expr pointer) {
        Expr value = meant(pointer);
        CType target = Types.target(pointer.type());
        return target.isVoid()
                && !target.isConst()
                && (value instanceof Expr.Constant || value instanceof Expr.Convert cast && isNull(cast.operand()));
    }

    /** Returns the type of a choice between pointers. Its target has the qualifiers of both, and is void if one is. */
    private static CType joined(CType a, CType b) {
        CType first = Types.target(a);
        CType second = Types.target(b);
        boolean isConst = first.isConst() || second.isConst();
        boolean isVolatile = Types.isVolatile(first) || Types.isVolatile(second);
        CType target = second.isVoid() ? second : first;
        for (CType pointer : List.of(a, b)) {
            CType own = Types.target(pointer);
            if (own.isVoid() == target.isVoid() && own.isConst() == isConst && Types.isVolatile(own) == isVolatile) {
                return pointer;
            }
        }
        return new CType.Pointer(new CType.Qualified(Types.unqualified(target), isConst, isVolatile));
    }

    private Expr discarded(Expr operand) {
        return operand.type().isVoid() || operand.type().isOpaque()
                ? operand
                : cast(operand, CType.VOID, operand.place());
    }

    public Expr refuse(String operator, Place place, Expr... operands) {
        String types = Arrays.stream(operands)
                .map(operand -> "'" + Types.describe(operand.type()) + "'")
                .collect(Collectors.joining(" and "));
        return context.invalid(Problem.OPERANDS, place, operator, types);
    }
}
