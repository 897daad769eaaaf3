package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.EvaluationOrder;
import org.tactus.core.c.Expr;
import org.tactus.core.c.ExprVisitor;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.UndefinedOperation;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.sim.c.Operands.Use;
import org.tactus.sim.c.bytecode.Assembler;
import org.tactus.sim.c.bytecode.Assembler.Label;
import org.tactus.sim.c.bytecode.Operand;
import org.tactus.sim.c.bytecode.Operand.Register;

/** Compiles the expressions of a function. The value of a struct, a union or an array is its address. */
final class ValueCompiler implements ExprVisitor<Operand> {
    private final FunctionCompiler function;
    private final Machine machine;
    private final Assembler code;
    private final Operands operands;

    ValueCompiler(FunctionCompiler function) {
        this.function = function;
        machine = function.machine;
        code = function.code;
        operands = new Operands(machine, function.frame.isMacro() ? null : function.frame::isInMemory);
    }

    Operand value(Expr expression) {
        if (expression.type().isVoid()) {
            effects(expression);
            return Operand.ZERO;
        }
        return expression.type().isOpaque()
                ? unavailable(ExpressionCompiler.lackOf(expression))
                : expression.accept(this);
    }

    Operand unavailable(Unavailable lack) {
        return code.apply(
                unused -> {
                    throw lack;
                },
                Operand.ZERO);
    }

    /** Compiles an expression whose value is not needed. Null stands for none. */
    void effects(Expr written) {
        Expr expression = Lvalues.meant(written);
        if (expression instanceof Expr.Call call) {
            call(call, false);
        } else if (expression instanceof Expr.Statements statements) {
            function.statement(statements.block());
            effects(statements.result());
        } else if (expression instanceof Expr.Choice choice) {
            choose(choice.condition(), () -> effects(choice.then()), () -> effects(choice.otherwise()));
        } else if (expression instanceof Expr.Binary binary && binary.operator().isLogical()) {
            Label end = new Label();
            jumpIf(binary.left(), binary.operator() == Operator.OR, end);
            effects(binary.right());
            code.place(end);
        } else if (expression instanceof Expr.StreamCall call) {
            visit(call);
        } else if (expression instanceof Expr.Assign || expression instanceof Expr.Step) {
            value(expression);
        } else if (expression != null) {
            expression.operands().forEach(this::effects);
        }
    }

    /** Warns at run time of a statement that changes a variable and uses it again, as {@code a[i] = i++} does. */
    void checkOrder(List<Expr> expressions) {
        Diagnostics found = new Diagnostics();
        EvaluationOrder.check(expressions.size() > 1 ? List.of() : expressions, found);
        // What a called function does with a pointer is left to the watch, which sees it exactly.
        for (Diagnostic each : found.sorted().stream()
                .filter(one -> one.problem() == Problem.EVALUATION_ORDER)
                .toList()) {
            String what =
                    "this changes '" + each.arguments().get(0) + "' and uses it again, in an order that C leaves open";
            code.apply(
                    unused -> {
                        machine.faults.unspecified(each.place(), what);
                        return 0;
                    },
                    Operand.ZERO);
        }
    }

    /** Compiles operands whose order C leaves open, in the order given. */
    <T> List<T> unordered(List<Use> uses, Place place, Function<Use, T> compile) {
        OrderWatch.Site site = operands.siteOf(uses, place);
        boolean isWatched = site != null;
        OrderWatch watch = machine.memory.order;
        Operand token = isWatched ? code.apply(unused -> watch.begin(site, machine.meter), Operand.ZERO) : null;
        List<T> results = new ArrayList<>();
        for (Use use : uses) {
            T result = compile.apply(use);
            results.add(result);
            if (isWatched) {
                int size = use.structSize();
                if (size > 0 && result instanceof Operand struct) {
                    code.apply(at -> machine.memory.readable(at, size, place).length, struct);
                }
                code.apply(watch::next, token);
            }
        }
        return results;
    }

    /** Jumps if the truth of a condition is the wanted one. */
    void jumpIf(Expr written, boolean wanted, Label target) {
        Expr condition = Lvalues.meant(written);
        if (condition instanceof Expr.Unary unary && unary.operator() == '!') {
            jumpIf(unary.operand(), !wanted, target);
        } else if (condition instanceof Expr.Binary binary && binary.operator().isLogical()) {
            boolean decisive = binary.operator() == Operator.OR;
            Label decided = decisive == wanted ? target : new Label();
            jumpIf(binary.left(), decisive, decided);
            jumpIf(binary.right(), wanted, target);
            if (decided != target) {
                code.place(decided);
            }
        } else {
            code.scoped(() -> {
                Operand value = value(condition);
                CType type = condition.type();
                code.jumpIf(
                        type.isFloating() ? convert(value, type, IntegerType.BOOL, condition.place()) : value,
                        wanted,
                        target);
            });
        }
    }

    private void choose(Expr condition, Runnable then, Runnable otherwise) {
        Label second = new Label();
        Label end = new Label();
        jumpIf(condition, false, second);
        code.scoped(then);
        code.jump(end);
        code.place(second);
        code.scoped(otherwise);
        code.place(end);
    }

    Operand convert(Operand value, CType from, CType to, Place place) {
        LongUnaryOperator conversion = machine.operations.conversion(from, to, place);
        if (conversion == Operations.UNCHANGED) {
            return value;
        }
        if (value instanceof Operand.Constant constant && !(from.isFloating() && to.isInteger())) {
            return new Operand.Constant(conversion.applyAsLong(constant.value()));
        }
        return code.apply(conversion, value);
    }

    /** Applies a binary operator. One on constants wraps without a warning, as {@code 1 << 31} is meant to. */
    Operand apply(Operator operator, CType leftType, CType rightType, Operand left, Operand right, Place place) {
        LongBinaryOperator operation = machine.operations.binary(operator, leftType, rightType, place);
        if (left instanceof Operand.Constant a
                && right instanceof Operand.Constant b
                && leftType.isArithmetic()
                && rightType.isArithmetic()) {
            try {
                return new Operand.Constant(Arithmetic.binary(operator, leftType.asArithmetic(), a.value(), b.value()));
            } catch (UndefinedOperation e) {
                return code.apply(operation, left, right);
            }
        }
        return code.apply(operation, left, right);
    }

    private Operand call(Expr.Call call, boolean needed) {
        if (call.arguments().size() > Assembler.MOST_ARGUMENTS) {
            throw machine.faults.limit(call.place(), "this call", Assembler.MOST_ARGUMENTS + " arguments");
        }
        Callee callee = machine.linker.calleeOf(call);
        // GCC evaluates the function first, and then the arguments from the last to the first.
        List<Use> uses =
                new ArrayList<>(call.arguments().stream().map(Use::value).toList());
        if (callee == null) {
            uses.add(Use.value(call.callee()));
        }
        Collections.reverse(uses);
        List<Operand> values = unordered(uses, call.place(), use -> value(use.expression()));
        Collections.reverse(values);
        Register result = code.call(
                callee == null ? machine.calls.indirect(call, needed) : machine.calls.direct(call, callee, needed),
                values);
        if (!needed || call.type().isScalar()) {
            return result;
        }
        return function.places.copy(
                function.frame.object(null, call.type(), call.place()), result, call.type(), call.place());
    }

    private Operand folded(Expr expression) {
        OptionalLong known = Folding.simulated(expression);
        return known.isPresent()
                ? new Operand.Constant(known.getAsLong())
                : unavailable(ExpressionCompiler.lackOf(expression));
    }

    @Override
    public Operand visit(Expr.Constant constant) {
        return new Operand.Constant(constant.bits());
    }

    @Override
    public Operand visit(Expr.Text text) {
        return function.places.load(text);
    }

    @Override
    public Operand visit(Expr.EnumValue value) {
        return folded(value);
    }

    @Override
    public Operand visit(Expr.Read read) {
        return function.places.load(read);
    }

    @Override
    public Operand visit(Expr.Host name) {
        return function.places.load(name);
    }

    @Override
    public Operand visit(Expr.Unary unary) {
        Operand operand = value(unary.operand());
        CType type = unary.operand().type();
        if (operand instanceof Operand.Constant constant && type.isScalar()) {
            return new Operand.Constant(
                    Arithmetic.unary(unary.operator(), Cell.of(type).type(), constant.value()));
        }
        return type.isScalar()
                ? code.apply(machine.operations.unary(unary.operator(), type, unary.place()), operand)
                : unavailable(ExpressionCompiler.lackOf(unary.operand()));
    }

    @Override
    public Operand visit(Expr.Binary binary) {
        if (binary.operator() == Operator.COMMA) {
            code.scoped(() -> effects(binary.left()));
            return value(binary.right());
        }
        if (binary.operator().isLogical()) {
            Register result = code.temporary();
            choose(binary, () -> code.move(result, new Operand.Constant(1)), () -> code.move(result, Operand.ZERO));
            return result;
        }
        Expr left = binary.left();
        Expr right = binary.right();
        if (!left.type().isScalar() || !right.type().isScalar()) {
            return unavailable(ExpressionCompiler.lackOf(left.type().isScalar() ? right : left));
        }
        List<Operand> both =
                unordered(List.of(Use.value(left), Use.value(right)), binary.place(), use -> value(use.expression()));
        return apply(binary.operator(), left.type(), right.type(), both.get(0), both.get(1), binary.place());
    }

    @Override
    public Operand visit(Expr.Assign assign) {
        return function.places.assign(assign, true);
    }

    @Override
    public Operand visit(Expr.Step step) {
        return function.places.assign(Lvalues.asAssignment(step), step.prefix());
    }

    @Override
    public Operand visit(Expr.Choice choice) {
        Register result = code.temporary();
        choose(
                choice.condition(),
                () -> code.move(result, value(choice.then())),
                () -> code.move(result, value(choice.otherwise())));
        return result;
    }

    @Override
    public Operand visit(Expr.Convert convert) {
        Expr operand = convert.operand();
        Operand value = value(operand);
        return operand.type().isScalar() && convert.type().isScalar()
                ? convert(value, operand.type(), convert.type(), convert.place())
                : value;
    }

    @Override
    public Operand visit(Expr.Call call) {
        return call(call, true);
    }

    @Override
    public Operand visit(Expr.Member member) {
        return function.places.load(member);
    }

    @Override
    public Operand visit(Expr.Index index) {
        return function.places.load(index);
    }

    @Override
    public Operand visit(Expr.Dereference dereference) {
        return function.places.load(dereference);
    }

    @Override
    public Operand visit(Expr.Address address) {
        return function.places.addressOf(address.object());
    }

    @Override
    public Operand visit(Expr.SizeOf size) {
        return folded(size);
    }

    @Override
    public Operand visit(Expr.Literal literal) {
        return function.places.load(literal);
    }

    @Override
    public Operand visit(Expr.Expanded macro) {
        return value(macro.meaning());
    }

    @Override
    public Operand visit(Expr.Statements statements) {
        function.statement(statements.block());
        Register result = code.temporary();
        code.scoped(() -> code.move(result, value(statements.result())));
        return result;
    }

    @Override
    public Operand visit(Expr.StreamCall call) {
        Code operation = function.agent.streamCall(call);
        return code.apply(unused -> operation.run(), Operand.ZERO);
    }
}
