package org.tactus.sim.c;

import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.ExprVisitor;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;

/**
 * Turns expressions into closures. An expression that only the C compiler can work out fails when it is evaluated, not
 * when it is compiled. A program therefore simulates for as long as it needs no such value.
 */
public final class ExpressionCompiler {
    final Memory memory;
    public final Faults faults;
    final Operations operations;
    public final ObjectCompiler objects = new ObjectCompiler(this);
    public final EffectCompiler effects = new EffectCompiler(this);

    /** The stream ends of the agent being compiled. */
    public Streams streams;

    public ExpressionCompiler(Memory memory, Faults faults) {
        this.memory = memory;
        this.faults = faults;
        this.operations = new Operations(memory, faults);
    }

    Code needsHost(Expr expression) {
        String what = "the type '" + Types.describe(expression.type()) + "'";
        if (expression instanceof Expr.Call call) {
            what = "the result of " + call.callee().place().text() + "()";
        } else if (expression instanceof Expr.Host
                || expression instanceof Expr.EnumValue
                || expression instanceof Expr.SizeOf) {
            what = "the value of '" + expression.place().text() + "'";
        }
        String needed = what;
        return () -> {
            throw faults.needsHost(expression.place(), needed);
        };
    }

    /** Returns the part that makes an expression depend on host C: an operand, the expression itself, or null. */
    private static Expr opaquePart(Expr expression) {
        if (expression instanceof Expr.Call || expression instanceof Expr.Host) {
            return expression;
        }
        boolean computes = expression instanceof Expr.Unary
                || expression instanceof Expr.Convert
                || expression instanceof Expr.Binary binary
                        && !binary.operator().isLogical()
                        && binary.operator() != Operator.COMMA;
        if (computes || expression.type() == CType.UNKNOWN) {
            for (Expr operand : expression.operands()) {
                if (operand.type().isOpaque()) {
                    return opaquePart(operand);
                }
            }
        }
        return expression.type().size() < 0 && !expression.type().isVoid() ? expression : null;
    }

    public Code value(Expr expression) {
        if (expression.type().isVoid()) {
            return effects.of(expression);
        }
        Expr opaque = opaquePart(expression);
        if (opaque != null) {
            return needsHost(opaque);
        }
        return expression.accept(new Values());
    }

    /** Compiles the value of each kind of expression whose type Tactus knows. */
    private final class Values implements ExprVisitor<Code> {
        @Override
        public Code visit(Expr.Constant constant) {
            long bits = constant.bits();
            return () -> bits;
        }

        @Override
        public Code visit(Expr.Text expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.EnumValue expression) {
            return folded(expression);
        }

        @Override
        public Code visit(Expr.Read expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.Host name) {
            return needsHost(name);
        }

        @Override
        public Code visit(Expr.Unary unary) {
            return apply(
                    operations.unary(unary.operator(), unary.operand().type(), unary.place()), value(unary.operand()));
        }

        @Override
        public Code visit(Expr.Binary binary) {
            return binary(binary);
        }

        @Override
        public Code visit(Expr.Assign expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.Step expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.Choice choice) {
            return choose(choice.condition(), value(choice.then()), value(choice.otherwise()));
        }

        @Override
        public Code visit(Expr.Convert convert) {
            Expr operand = convert.operand();
            return operand.type().isScalar()
                    ? apply(operations.conversion(operand.type(), convert.type(), convert.place()), value(operand))
                    : objects.address(operand);
        }

        @Override
        public Code visit(Expr.Call call) {
            return needsHost(call);
        }

        @Override
        public Code visit(Expr.Member expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.Index expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.Dereference expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.Address expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.SizeOf expression) {
            return folded(expression);
        }

        @Override
        public Code visit(Expr.Literal expression) {
            return objects.value(expression);
        }

        @Override
        public Code visit(Expr.Expanded macro) {
            return value(macro.meaning());
        }

        @Override
        public Code visit(Expr.Statements statements) {
            return needsHost(statements);
        }

        @Override
        public Code visit(Expr.StreamCall call) {
            return streamCall(call);
        }
    }

    private Code folded(Expr expression) {
        OptionalLong known = Folding.simulated(expression);
        return known.isPresent() ? known::getAsLong : needsHost(expression);
    }

    public BooleanSupplier condition(Expr expression) {
        Code value = value(expression);
        return expression.type().isFloating() ? () -> FloatType.value(value.run()) != 0 : () -> value.run() != 0;
    }

    Code choose(Expr condition, Code then, Code otherwise) {
        BooleanSupplier holds = condition(condition);
        return () -> holds.getAsBoolean() ? then.run() : otherwise.run();
    }

    private static Code apply(LongUnaryOperator operator, Code operand) {
        return () -> operator.applyAsLong(operand.run());
    }

    private Code binary(Expr.Binary binary) {
        if (binary.operator().isLogical()) {
            BooleanSupplier left = condition(binary.left());
            BooleanSupplier right = condition(binary.right());
            return binary.operator() == Operator.AND
                    ? () -> left.getAsBoolean() && right.getAsBoolean() ? 1 : 0
                    : () -> left.getAsBoolean() || right.getAsBoolean() ? 1 : 0;
        }
        boolean comma = binary.operator() == Operator.COMMA;
        Code left = comma ? effects.of(binary.left()) : value(binary.left());
        Code right = value(binary.right());
        LongBinaryOperator operator = comma
                ? (first, second) -> second
                : operations.binary(
                        binary.operator(), binary.left().type(), binary.right().type(), binary.place());
        return () -> operator.applyAsLong(left.run(), right.run());
    }

    Code streamCall(Expr.StreamCall call) {
        Place place = call.place();
        if (call.operation() == Expr.StreamOperation.AVAILABLE) {
            return streams.queue(call.stream())::available;
        }
        Code argument = value(call.argument());
        if (call.operation() == Expr.StreamOperation.POP) {
            Streams.Input queue = streams.queue(call.stream());
            return () -> {
                long into = argument.run();
                return queue.pop(memory.access(into, queue.messageSize(), place), Memory.offsetOf(into)) ? 1 : 0;
            };
        }
        Streams.Output outbox = streams.outbox(call.stream());
        CType type = call.messageType();
        long message = memory.allocate(type.size(), place);
        Code store = objects.store(() -> message, type, null, argument, place);
        byte[] bytes = memory.access(message, 0, place);
        return () -> {
            store.run();
            outbox.push(bytes);
            return 0;
        };
    }
}
