package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Ilp32;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.flow.Exposure;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.host.Uses;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stmt;

/**
 * Finds where an application may compute a different result with a 32-bit long than in the simulator.
 *
 * <p>Up to the first difference, every value is the same on both processors. So each operation is judged alone: if its
 * type differs between the processors, its operands and its result must fit both types. A variable can have the value
 * of any assignment to it, in any order. The variable's interval starts as the whole of its type, and each round
 * narrows the interval.
 */
public final class LongWidth {
    private static final int ROUNDS = 5;

    private final Map<Variable, Interval> known;
    private final Map<Variable, Interval> assigned = new HashMap<>();
    private final Map<String, Diagnostic> byLine = new LinkedHashMap<>();
    private final LowBits lowBits = new LowBits();
    private boolean isInCall;

    private LongWidth(Map<Variable, Interval> known) {
        this.known = known;
    }

    /** Returns at most one warning for a line. */
    public static List<Diagnostic> check(Application application) {
        LongWidth round = new LongWidth(Map.of());
        for (int i = 0; i < ROUNDS; i++) {
            round = new LongWidth(round.assigned);
            round.visit(application);
        }
        return round.byLine.values().stream().limit(Limits.DIAGNOSTICS).toList();
    }

    private void visit(Application application) {
        application.constants().forEach(this::visit);
        application.temporals().forEach(each -> value(each.initial(), each.type()));
        for (Agent agent : application.agents()) {
            agent.outputs()
                    .forEach(output ->
                            initialise(output.copy(), output.variable().initial()));
            Exposure.of(agent.behaviour(), agent.globals()).forEach(variable -> assign(variable, null));
            agent.globals().forEach(this::visit);
            agent.behaviour().bodies().forEach(body -> visit(body.block()));
        }
        for (HostSymbol symbol : application.host().definitions()) {
            if (symbol.definition().orElse(null) instanceof Definition.Data data) {
                value(data.value(), data.type());
            }
            Uses.bodyOf(symbol).ifPresent(body -> visit(body, ((CType.Function) symbol.type()).result()));
        }
    }

    private void visit(Definition.Readable function, CType result) {
        function.parameters().forEach(parameter -> assign(parameter, null));
        function.block().walk(statement -> {
            if (statement instanceof Stmt.Return leave && leave.value() != null) {
                stored(leave.value(), result);
            }
        });
        visit(function.block());
    }

    private void visit(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            initialise(declare.variable(), declare.value());
        } else if (statement instanceof Stmt.Loop loop && countsSafely(loop)) {
            value(loop.condition());
        } else {
            statement.expressions().forEach(this::value);
        }
        statement.children().forEach(this::visit);
    }

    private void initialise(Variable variable, Initial initial) {
        assign(variable, value(initial, variable.type()));
    }

    private Interval value(Initial initial, CType type) {
        if (initial instanceof Initial.Value given) {
            return stored(given.value(), type);
        }
        Interval last = Interval.of(BigInteger.ZERO);
        for (Initial.Part part : ((Initial.Parts) initial).parts()) {
            CType inner = part.index() >= 0 && type.plain() instanceof StructType struct
                    ? struct.fields().get((int) part.index()).type()
                    : type.isArray() ? Types.target(type) : CType.UNKNOWN;
            last = value(part.value(), inner);
        }
        return last;
    }

    /**
     * Judges a value that is stored in an object of a type. Storing an int64_t in a long needs no conversion in the
     * simulator, but does with a 32-bit long.
     */
    private Interval stored(Expr expression, CType type) {
        lowBits.store(expression, type);
        return converted(expression.written(), value(expression.written()), type, expression);
    }

    private void passArguments(Expr.Call call) {
        CType callee = call.callee().written().type();
        List<CType> parameters =
                (callee.isPointer() ? Types.target(callee) : callee).plain() instanceof CType.Function function
                        ? function.parameters()
                        : List.of();
        // A size that is handed to the host, as to memcpy, is right on each processor.
        boolean wasInCall = isInCall;
        isInCall = true;
        for (int i = 0; i < call.arguments().size(); i++) {
            stored(call.arguments().get(i), i < parameters.size() ? parameters.get(i) : CType.UNKNOWN);
        }
        isInCall = wasInCall;
    }

    /** Records values that a variable can take. Null stands for every value of the variable's type. */
    private void assign(Variable variable, Interval values) {
        if (variable != null && variable.type().isInteger()) {
            assigned.merge(variable, values == null ? anyOf(variable.type()) : values, Interval::join);
        }
    }

    /**
     * Returns whether a loop's counter provably fits its type, and if so records the counter's last values. The step of
     * {@code for (...; i < n; i++)} stays within n, unless the body changes i too.
     */
    private boolean countsSafely(Stmt.Loop loop) {
        if (!(loop.step() instanceof Expr.Step step && step.target() instanceof Expr.Read counter)
                || loop.condition() == null
                || !(loop.condition().written() instanceof Expr.Binary test)
                || !(test.left().written() instanceof Expr.Read tested && tested.variable() == counter.variable())
                || !counter.type().isInteger()) {
            return false;
        }
        List<Operator> bounding = step.operator() == Operator.ADD
                ? List.of(Operator.LESS, Operator.LESS_OR_EQUAL)
                : List.of(Operator.GREATER, Operator.GREATER_OR_EQUAL);
        List<Expr> changes = new ArrayList<>();
        loop.body().walkExpressions(each -> {
            if ((each instanceof Expr.Assign || each instanceof Expr.Step)
                    && each.operands().get(0).root() == counter.variable()) {
                changes.add(each);
            }
        });
        Interval bound = value(test.right().written());
        if (bound == null || !bounding.contains(test.operator()) || !changes.isEmpty()) {
            return false;
        }
        Interval last =
                test.operator() == bounding.get(0) ? bound : bound.apply(step.operator(), Interval.of(BigInteger.ONE));
        if (!last.fits(Ilp32.of(counter.type())) || !last.fits(integer(counter.type()))) {
            return false;
        }
        assign(counter.variable(), last);
        return true;
    }

    private static IntegerType integer(CType type) {
        return type.asArithmetic() instanceof IntegerType integer ? integer : null;
    }

    /** Returns the values that a type holds on both processors, or null if the type is not an integer. */
    private static Interval anyOf(CType type) {
        return type.isInteger() ? Interval.of(Ilp32.of(type)).as(integer(type)) : null;
    }

    /** Judges an expression, and returns its possible values, or null if the expression is not an integer. */
    private Interval value(Expr expression) {
        lowBits.visit(expression);
        if (expression instanceof Expr.Constant constant && constant.type().isInteger()) {
            return constant(constant);
        }
        if (expression instanceof Expr.Expanded macro) {
            Interval meant = value(macro.certain() ? macro.meaning() : macro.use());
            return macro.certain() ? meant : anyOf(macro.type());
        }
        if (expression instanceof Expr.Read read) {
            return known.getOrDefault(read.variable(), anyOf(read.type()));
        }
        if (expression instanceof Expr.Convert convert) {
            return converted(convert.operand(), value(convert.operand()), convert.type(), convert);
        }
        if (expression instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expression instanceof Expr.Unary unary && unary.type().isInteger() && unary.operator() != '!') {
            Interval operand = value(unary.operand().written());
            Interval result = unary.operator() == '-'
                    ? operand.negated()
                    : unary.operator() == '~' ? operand.complemented() : operand;
            return judged(unary, integer(unary.type()), Ilp32.of(unary), result);
        }
        if (expression instanceof Expr.Choice choice && choice.type().isInteger()) {
            value(choice.condition());
            Interval either =
                    value(choice.then().written()).join(value(choice.otherwise().written()));
            return judged(choice, integer(choice.type()), Ilp32.of(choice), either);
        }
        if (expression instanceof Expr.Assign || expression instanceof Expr.Step) {
            return assignment(expression);
        }
        return other(expression);
    }

    private Interval other(Expr expression) {
        if (expression instanceof Expr.SizeOf size && !isInCall && changes(size)) {
            warn(size, "this size is another");
        }
        if (expression instanceof Expr.Member member
                && member.owner().type().plain() instanceof StructType whole
                && whole.isUnion()
                && member.type().isInteger()
                && Ilp32.changesSize(member.type())) {
            warn(member, "this member overlaps the others differently");
        }
        if (expression instanceof Expr.Address address) {
            assign(address.object().root(), null);
        }
        if (expression instanceof Expr.Call call) {
            passArguments(call);
        } else if (expression instanceof Expr.Statements statements) {
            visit(statements.block());
            Optional.ofNullable(statements.result()).ifPresent(this::value);
        } else if (expression instanceof Expr.Literal literal) {
            value(literal.value(), literal.type());
        } else if (expression instanceof Expr.StreamCall call && call.operation() == Expr.StreamOperation.PUSH) {
            stored(call.argument(), call.messageType());
        } else {
            expression.operands().forEach(this::value);
        }
        boolean isKnown = expression instanceof Expr.SizeOf || expression instanceof Expr.EnumValue;
        OptionalLong constant = isKnown ? Folding.simulated(expression) : OptionalLong.empty();
        return constant.isPresent() ? Interval.of(BigInteger.valueOf(constant.getAsLong())) : anyOf(expression.type());
    }

    private static boolean changes(Expr.SizeOf size) {
        return size.unevaluated() != null && size.measured().isInteger()
                ? Ilp32.of(size.unevaluated()).size() != size.measured().size()
                : Ilp32.changesSize(size.measured());
    }

    private Interval constant(Expr.Constant constant) {
        Interval value = Interval.of(integer(constant.type()).exact(constant.bits()));
        if (constant.spelling() != null && constant.spelling().matches("(U?LONG|SIZE|U?INTPTR|U?INT_FAST8)_M..")) {
            warn(constant, constant.spelling() + " has another value");
            return Interval.of(Ilp32.of(constant));
        }
        return value;
    }

    private Interval converted(Expr operand, Interval values, CType type, Expr where) {
        if (!type.isInteger()) {
            return null;
        }
        if (values == null && operand.type().isFloating()) {
            OptionalLong constant = Folding.constant(where);
            Interval whole = constant.isPresent()
                    ? Interval.of(integer(type).exact(constant.getAsLong()))
                    : Interval.of(integer(type));
            return judged(where, integer(type), Ilp32.of(type), whole);
        }
        return values == null ? anyOf(type) : judged(where, integer(type), Ilp32.of(type), values);
    }

    private Interval binary(Expr.Binary binary) {
        if (binary.operator() == Operator.DIVIDE
                && binary.left().written() instanceof Expr.SizeOf whole
                && binary.right().written() instanceof Expr.SizeOf part
                && whole.measured().plain() instanceof CType.Array array
                && array.length() >= 0
                && array.element().size() == part.measured().size()
                && Ilp32.changesSize(array.element()) == Ilp32.changesSize(part.measured())) {
            return Interval.of(BigInteger.valueOf(array.length()));
        }
        Interval left = value(binary.left().written());
        Interval right = value(binary.right().written());
        if (binary.operator() == Operator.COMMA) {
            return right;
        }
        if (binary.operator().isLogical() || left == null || right == null) {
            return binary.operator().isLogical() || binary.operator().isComparison()
                    ? Interval.TRUTH
                    : anyOf(binary.type());
        }
        return computed(
                binary, binary.operator(), new Operand(binary.left(), left), new Operand(binary.right(), right));
    }

    /** The values of an operand, with its types on both processors. */
    private record Operand(IntegerType wide, IntegerType narrow, Interval values) {
        Operand(Expr expression, Interval values) {
            this(integer(expression.written().type()), Ilp32.of(expression), values);
        }
    }

    private Interval computed(Expr where, Operator operator, Operand left, Operand right) {
        IntegerType wide = left.wide.common(operator.isShift() ? IntegerType.INT : right.wide);
        IntegerType narrow = left.narrow.common(operator.isShift() ? IntegerType.INT : right.narrow);
        Interval first = left.values;
        Interval second = right.values;
        if (operator.isComparison() || operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
            first = judged(where, wide, narrow, first);
            second = judged(where, wide, narrow, second);
        }
        if (operator.isShift() && wide.bits() != narrow.bits() && second.most().longValue() >= narrow.bits()) {
            warn(where, "this shift may be too long");
        }
        return operator.isComparison() ? Interval.TRUTH : judged(where, wide, narrow, first.apply(operator, second));
    }

    private Interval assignment(Expr change) {
        Expr target = change.operands().get(0);
        Interval before = value(target);
        Operator operator = change instanceof Expr.Assign assign ? assign.operator() : ((Expr.Step) change).operator();
        Expr given = change instanceof Expr.Assign assign
                ? assign.value().written()
                : new Expr.Constant(IntegerType.INT, 1, "1", change.place());
        Interval values = value(given);
        if (operator != null && values != null) {
            values = before == null
                    ? null
                    : computed(change, operator, new Operand(target, before), new Operand(given, values));
        }
        Interval after = converted(
                given,
                values,
                target.type(),
                operator == null ? change.operands().get(1) : change);
        assign(target.root(), after);
        return after;
    }

    /** Returns the exact values after conversion on both processors, and warns if the two results may differ. */
    private Interval judged(Expr where, IntegerType wide, IntegerType narrow, Interval exact) {
        if (Interval.of(wide).equals(Interval.of(narrow))) {
            return exact.as(wide);
        }
        if ((!exact.fits(wide) || !exact.fits(narrow)) && !lowBits.contains(where)) {
            warn(where, "this value " + (exact.least().equals(exact.most()) ? "is another" : "may be another"));
        }
        return exact.as(narrow).as(wide);
    }

    private void warn(Expr where, String what) {
        byLine.putIfAbsent(
                where.place().file().path() + ":" + where.place().line(), Problem.NARROW_LONG.at(where.place(), what));
    }
}
