package org.tactus.codegen.esterel;

import static org.tactus.codegen.esterel.Vocabulary.INTEGER;
import static org.tactus.codegen.esterel.Vocabulary.refuse;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Numbers;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;

/**
 * Translates C expressions to Esterel. Esterel's expressions have no side effects, and keep booleans apart from
 * integers. Any part that does not fit into an expression becomes statements, which are added to a list that must run
 * first.
 */
final class Expressions {
    private final Vocabulary vocabulary;
    private final EsterelNames names;

    Expressions(Vocabulary vocabulary, EsterelNames names) {
        this.vocabulary = vocabulary;
        this.names = names;
    }

    String initial(Initial initial, CType type, Place place, List<String> before) {
        if (initial instanceof Initial.Value value) {
            return value(names.host().of(value.value()), type, before);
        }
        if (!initial.expressions().isEmpty()) {
            throw refuse(place, "an initializer in braces; get the value from a host function");
        }
        return vocabulary.zero(type, place);
    }

    void effect(Expr expression, List<String> out) {
        if (expression instanceof Expr.Call call && (call.type().isVoid() || call.type() == CType.UNKNOWN)) {
            String name = callee(call);
            vocabulary.declare(name, "procedure " + name + "()" + signature(call) + ";", call.place());
            out.add("call " + name + "()" + arguments(call, out));
        } else if (expression instanceof Expr.Call call) {
            String result = value(call, call.type(), out);
            out.add(vocabulary.temporary("unused", vocabulary.type(call.type(), call.place())) + " := " + result);
        } else if (expression instanceof Expr.Assign || expression instanceof Expr.Step) {
            assign(expression, out);
        } else if (expression instanceof Expr.Choice choice) {
            branch(
                    choice.condition(),
                    then -> effect(choice.then(), then),
                    otherwise -> effect(choice.otherwise(), otherwise),
                    out);
        } else if (expression instanceof Expr.Binary binary && binary.operator().isLogical()) {
            boolean and = binary.operator() == Operator.AND;
            Consumer<List<String>> right = list -> effect(binary.right(), list);
            branch(binary.left(), and ? right : list -> {}, and ? list -> {} : right, out);
        } else {
            expression.operands().forEach(operand -> effect(operand, out));
        }
    }

    void branch(Expr condition, Consumer<List<String>> then, Consumer<List<String>> otherwise, List<String> out) {
        String test = condition(condition, out);
        out.add(Blocks.choice(test, Blocks.of(then), Blocks.of(otherwise)));
    }

    /** Translates an expression to an Esterel boolean. */
    String condition(Expr expression, List<String> before) {
        if (expression instanceof Expr.Convert convert
                && (convert.type().plain() == IntegerType.BOOL || !convert.explicit())) {
            return condition(convert.operand(), before);
        }
        if (expression instanceof Expr.Unary unary && unary.operator() == '!') {
            return "not (" + condition(unary.operand(), before) + ")";
        }
        if (expression instanceof Expr.Binary binary && binary.operator().isComparison()) {
            return comparison(binary, before);
        }
        if (expression instanceof Expr.Binary binary && binary.operator().isLogical()) {
            return logical(binary, before);
        }
        CType type = expression.type() == CType.UNKNOWN ? IntegerType.INT : expression.type();
        return operand(expression, type, before) + " <> " + vocabulary.zero(type, expression.place());
    }

    /**
     * Translates a logical operator. As in C, the right operand runs only if the left operand does not decide the
     * result.
     */
    private String logical(Expr.Binary binary, List<String> before) {
        boolean and = binary.operator() == Operator.AND;
        String left = condition(binary.left(), before);
        List<String> lazy = new ArrayList<>();
        String right = condition(binary.right(), lazy);
        if (lazy.isEmpty() && !binary.right().hasEffects()) {
            return "(" + left + (and ? ") and (" : ") or (") + right + ")";
        }
        String result = vocabulary.temporary("holds", "boolean");
        lazy.add(result + " := " + right);
        before.add(result + " := " + left);
        before.add(Blocks.choice(and ? result : "not " + result, lazy, List.of()));
        return result;
    }

    private String comparison(Expr.Binary binary, List<String> before) {
        boolean equality = binary.operator() == Operator.EQUAL || binary.operator() == Operator.NOT_EQUAL;
        Expr left = signless(binary.left(), equality);
        Expr right = signless(binary.right(), equality);
        CType type = Stream.of(left.type(), right.type())
                .filter(each -> each != CType.UNKNOWN)
                .findFirst()
                .orElse(IntegerType.INT);
        if ((type.isOpaque() || Types.isNamedByHost(type)) && !equality) {
            throw refuse(binary.place(), "an order on the host type '" + Types.describe(Types.unqualified(type)) + "'");
        }
        String symbol = equality
                ? binary.operator() == Operator.EQUAL ? "=" : "<>"
                : binary.operator().symbol();
        return operand(left, type, before) + " " + symbol + " " + operand(right, type, before);
    }

    /**
     * Drops an operand's conversion to unsigned where that is harmless. C compares an enum as unsigned, which changes
     * nothing for an equality or for a value that cannot be negative.
     */
    static Expr signless(Expr operand, boolean equality) {
        Expr written = operand.written();
        boolean harmless = equality
                || written.type().asArithmetic() != IntegerType.INT
                || Folding.constant(written).orElse(-1) >= 0;
        return operand.type().plain() == IntegerType.UNSIGNED_INT && harmless ? written : operand;
    }

    private String operand(Expr expression, CType expected, List<String> before) {
        String text = value(expression, expected, before);
        return text.matches("\\??[\\w.]+|\\w+\\([^()]*\\)") ? text : "(" + text + ")";
    }

    /** Translates an expression to an Esterel value. A host expression of unknown type takes the expected type. */
    String value(Expr expression, CType expected, List<String> before) {
        Place place = expression.place();
        CType type = expression.type() == CType.UNKNOWN ? expected : expression.type();
        if (expression instanceof Expr.Member) {
            throw refuse(place, "the members of a struct; read and set them in host functions");
        }
        if (expression instanceof Expr.Text
                || expression instanceof Expr.Literal
                || expression instanceof Expr.SizeOf) {
            throw refuse(place, expression instanceof Expr.SizeOf ? "sizeof" : "strings and compound literals");
        }
        String name = vocabulary.type(type, place);
        OptionalLong known = Folding.constant(expression);
        if (expression instanceof Expr.EnumValue value && known.orElse(-1) >= 0) {
            String constant =
                    names.of("constant", value.constant(), value.constant().name());
            return vocabulary.declare(
                    constant, "constant " + constant + " = " + known.getAsLong() + " : integer;", place);
        }
        if (known.isPresent()
                && !(expression.written() instanceof Expr.EnumValue
                        && known.getAsLong() >= 0
                        && name.equals(INTEGER))) {
            return number(type.asArithmetic(), known.getAsLong(), place);
        }
        if (expression instanceof Expr.Host host) {
            return vocabulary.declare(host.name(), "constant " + host.name() + " : " + name + ";", place);
        }
        if (expression instanceof Expr.Call call) {
            String function = callee(call);
            return vocabulary.declare(function, "function " + function + signature(call) + " : " + name + ";", place)
                    + arguments(call, before);
        }
        return computed(expression, type, before);
    }

    private String computed(Expr expression, CType type, List<String> before) {
        Place place = expression.place();
        if (expression instanceof Expr.Read read && read.variable().storage() != Variable.Storage.CONSTANT) {
            return vocabulary.variable(read.variable());
        }
        if (expression instanceof Expr.Index index) {
            return sample(index);
        }
        if (expression instanceof Expr.Assign || expression instanceof Expr.Step) {
            return assignAndKeep(expression, before);
        }
        if (expression instanceof Expr.Choice choice) {
            String result = vocabulary.temporary("chosen", vocabulary.type(type, place));
            branch(
                    choice.condition(),
                    then -> then.add(result + " := " + value(choice.then(), type, then)),
                    otherwise -> otherwise.add(result + " := " + value(choice.otherwise(), type, otherwise)),
                    before);
            return result;
        }
        if (expression instanceof Expr.Convert convert && type.plain() != IntegerType.BOOL) {
            CType from = convert.operand().type();
            if (from != CType.UNKNOWN && !vocabulary.type(from, place).equals(vocabulary.type(type, place))) {
                throw refuse(
                        place,
                        "a conversion from '" + Types.describe(Types.unqualified(from)) + "' to '"
                                + Types.describe(type) + "'; make it in a host function");
            }
            return value(convert.operand(), type, before);
        }
        if (expression instanceof Expr.Unary unary && unary.operator() != '!') {
            if (unary.operator() == '~') {
                throw refuse(place, "the bit operator '~'");
            }
            return (unary.operator() == '-' ? "-" : "") + operand(unary.operand(), type, before);
        }
        if (expression instanceof Expr.Binary binary
                && !binary.operator().isComparison()
                && !binary.operator().isLogical()) {
            return arithmetic(binary, type, before);
        }
        if (expression instanceof Expr.Binary
                || expression instanceof Expr.Unary
                || expression instanceof Expr.Convert) {
            String result = vocabulary.temporary("truth", INTEGER);
            branch(
                    expression,
                    then -> then.add(result + " := 1"),
                    otherwise -> otherwise.add(result + " := 0"),
                    before);
            return result;
        }
        throw refuse(
                place,
                expression instanceof Expr.Dereference
                        ? "pointers"
                        : "a constant whose value only the C compiler knows");
    }

    private String arithmetic(Expr.Binary binary, CType type, List<String> before) {
        Operator operator = binary.operator();
        if (operator == Operator.COMMA) {
            effect(binary.left(), before);
            return value(binary.right(), type, before);
        }
        if (operator.isBitwise() || operator.isShift()) {
            throw refuse(binary.place(), "the bit operator '" + operator.symbol() + "'");
        }
        for (Expr each : binary.operands()) {
            if (!type.isArithmetic()
                    || Types.isNamedByHost(type)
                    || each.type() != CType.UNKNOWN
                            && !vocabulary
                                    .type(each.type(), each.place())
                                    .equals(vocabulary.type(type, each.place()))) {
                throw refuse(binary.place(), "arithmetic on a host type, or on two different types");
            }
        }
        return operand(binary.left(), type, before)
                + (operator == Operator.REMAINDER ? " mod " : " " + operator.symbol() + " ")
                + operand(binary.right(), type, before);
    }

    private String sample(Expr.Index index) {
        if (!(index.array() instanceof Expr.Read read) || read.variable().storage() != Variable.Storage.CONSULTED) {
            throw refuse(index.place(), "arrays");
        }
        long age = Folding.constant(index.index())
                .orElseThrow(() -> refuse(index.place(), "a sample whose age is not a constant"));
        return "?" + names.sample(read.variable().name(), age);
    }

    /** Adds the statements of an assignment to {@code out}, and returns the assigned variable. */
    private String assign(Expr expression, List<String> out) {
        Place place = expression.place();
        Expr target = expression.operands().get(0);
        if (target instanceof Expr.Host) {
            throw refuse(place, "a write to a host variable; make it in a host function");
        }
        String variable = value(target, target.type(), out);
        Expr assigned;
        if (expression instanceof Expr.Step step) {
            assigned = updated(
                    target,
                    step.operator(),
                    step.computedIn(),
                    new Expr.Convert(
                            new Expr.Constant(IntegerType.INT, 1, null, place), step.computedIn(), false, place));
        } else {
            Expr.Assign assign = (Expr.Assign) expression;
            assigned = assign.operator() == null
                    ? assign.value()
                    : updated(target, assign.operator(), assign.computedIn(), assign.value());
        }
        String text = value(assigned, target.type(), out);
        out.add(variable + " := " + text);
        return variable;
    }

    private static Expr updated(Expr target, Operator operator, CType computedIn, Expr operand) {
        Place place = target.place();
        CType type = computedIn == CType.UNKNOWN ? target.type() : computedIn;
        Expr result = new Expr.Binary(operator, new Expr.Convert(target, type, false, place), operand, type, place);
        return new Expr.Convert(result, target.type(), false, place);
    }

    private String assignAndKeep(Expr expression, List<String> before) {
        if (!(expression instanceof Expr.Step step) || step.prefix()) {
            return assign(expression, before);
        }
        String old = vocabulary.temporary("old", vocabulary.type(step.type(), step.place()));
        before.add(old + " := " + value(step.target(), step.type(), before));
        assign(step, before);
        return old;
    }

    private static String callee(Expr.Call call) {
        if (!(call.callee() instanceof Expr.Host host)) {
            throw refuse(call.place(), "a call through a pointer");
        }
        return host.name();
    }

    private String signature(Expr.Call call) {
        return call.arguments().stream()
                .map(each -> vocabulary.type(each.type(), each.place()))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private String arguments(Expr.Call call, List<String> before) {
        return call.arguments().stream()
                .map(each -> value(each, each.type(), before))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String number(CType type, long bits, Place place) {
        if (!(type instanceof FloatType floating)) {
            if (bits != (int) bits) {
                throw refuse(place, "the value " + bits + ", which does not fit its integers");
            }
            return bits == Integer.MIN_VALUE ? "-2147483647 - 1" : Long.toString(bits);
        }
        if (!Double.isFinite(FloatType.value(bits))) {
            throw refuse(place, "an infinite or undefined constant");
        }
        String digits = Numbers.format(floating, bits);
        return (digits.contains(".") ? digits : digits.replaceFirst("(e.*)?$", ".0$1"))
                + (floating == FloatType.FLOAT ? "f" : "");
    }
}
