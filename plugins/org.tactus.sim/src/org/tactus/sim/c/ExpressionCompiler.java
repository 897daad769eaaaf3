package org.tactus.sim.c;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.ExprVisitor;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.host.Uses;
import org.tactus.sim.c.Operands.Use;

/**
 * Turns the expressions of agents into closures. An expression that only the C compiler can work out fails when it is evaluated, not
 * when it is compiled. A program therefore simulates for as long as it needs no such value.
 */
public final class ExpressionCompiler {
    public final Machine machine;
    public final ObjectCompiler objects = new ObjectCompiler(this);
    public final EffectCompiler effects = new EffectCompiler(this);

    /** The stream ends of the agent being compiled. */
    public Streams streams;

    final Memory memory;
    final Faults faults;
    final CallCompiler calls = new CallCompiler(this);
    Operations operations;

    /**
     * Whether the code being compiled checks at each use that a variable is known. Such a use does not make the
     * variable observed, so the variable may get its value from code that the simulator skips.
     */
    boolean checksVariables;

    /** Whether the code being compiled is the initial value of an object of host C. */
    boolean isStatic;

    private final Operands operands;

    public ExpressionCompiler(Machine machine) {
        this.machine = machine;
        memory = machine.memory;
        faults = machine.faults;
        operations = new Operations(memory, faults, true);
        operands = new Operands(machine, null);
    }

    static ExpressionCompiler ofConstants(Machine machine) {
        ExpressionCompiler compiler = new ExpressionCompiler(machine);
        compiler.operations = machine.operations;
        compiler.isStatic = true;
        return compiler;
    }

    /** Compiles code that checks at each use that a variable is known. */
    <T> T checking(Supplier<T> compile) {
        boolean before = checksVariables;
        checksVariables = true;
        T code = compile.get();
        checksVariables = before;
        return code;
    }

    /** Compiles the meaning of a macro, which may do with pointers what host C may. */
    Code inMacro(Supplier<Code> compile) {
        Operations before = operations;
        operations = machine.operations;
        Code code = compile.get();
        operations = before;
        return code;
    }

    /** Compiles operands whose order C leaves open. The codes must run in the order given. */
    Code[] unordered(List<Use> uses, Place place) {
        Function<Use, Code> compile =
                use -> use.locatesOnly() ? objects.addressForAccess(use.expression()) : value(use.expression());
        OrderWatch.Site site = operands.siteOf(uses, place);
        if (site == null) {
            return uses.stream().map(compile).toArray(Code[]::new);
        }
        long[] token = {0};
        Code[] codes = new Code[uses.size()];
        Arrays.setAll(codes, i -> {
            Code operand = checking(() -> compile.apply(uses.get(i)));
            int size = uses.get(i).structSize();
            return () -> {
                token[0] = i == 0 ? memory.order.begin(site, machine.meter) : token[0];
                long value = operand.run();
                if (size > 0) {
                    memory.readable(value, size, place);
                }
                memory.order.next(token[0]);
                return value;
            };
        });
        return codes;
    }

    /** Returns the signal that the simulator cannot work out an expression. */
    static Unavailable lackOf(Expr expression) {
        String what = "the type '" + Types.describe(expression.type()) + "'";
        if (expression instanceof Expr.Call call) {
            what = "the result of " + call.callee().place().text() + "()";
        } else if (expression instanceof Expr.Host
                || expression instanceof Expr.EnumValue
                || expression instanceof Expr.SizeOf
                || expression.type().isScalar()) {
            what = "the value of '" + expression.place().text() + "'";
        }
        return new Unavailable(expression.place(), what, "");
    }

    static Code failing(Unavailable lack) {
        return () -> {
            throw lack;
        };
    }

    /** Returns code that stops the simulation, because only the C compiler can work out an expression. */
    public Code needsHost(Expr expression) {
        Callee callee = expression instanceof Expr.Call call ? machine.linker.calleeOf(call) : null;
        return failing(callee == null ? lackOf(expression) : machine.calls.lack(callee, expression.place(), true));
    }

    /** Returns the part that gives an expression a type that Tactus does not know: an operand, itself, or null. */
    private static Expr opaquePart(Expr expression) {
        if (expression instanceof Expr.Expanded) {
            return null;
        }
        boolean computes = expression instanceof Expr.Unary
                || expression instanceof Expr.Convert
                || expression instanceof Expr.Binary binary
                        && !binary.operator().isLogical()
                        && binary.operator() != Operator.COMMA;
        if (computes || expression.type() == CType.UNKNOWN && !(expression instanceof Expr.Call)) {
            for (Expr operand : expression.operands()) {
                if (operand.type().isOpaque()) {
                    return opaquePart(Lvalues.meant(operand));
                }
            }
        }
        CType type = expression.type();
        return type.size() < 0 && !type.isVoid() && !Lvalues.isFunction(type) ? expression : null;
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

    /** Returns the code that runs the constructors of the C files. */
    public Code constructors() {
        return Code.sequence(
                machine.program.constructors().stream().map(calls::constructor).toList());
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
            return objects.value(name);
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
            return operand.type().isScalar() && convert.type().isScalar()
                    ? apply(operations.conversion(operand.type(), convert.type(), convert.place()), value(operand))
                    : objects.address(operand);
        }

        @Override
        public Code visit(Expr.Call call) {
            return calls.needed(call);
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
            OptionalLong known = macro.type().isArithmetic() ? Folding.simulated(macro) : OptionalLong.empty();
            long bits = known.orElse(0);
            return known.isPresent() ? () -> bits : inMacro(() -> value(macro.meaning()));
        }

        @Override
        public Code visit(Expr.Statements statements) {
            return calls.statements(statements, true);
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
        return operator == Operations.UNCHANGED ? operand : () -> operator.applyAsLong(operand.run());
    }

    private Code binary(Expr.Binary binary) {
        if (binary.operator().isLogical()) {
            BooleanSupplier left = condition(binary.left());
            BooleanSupplier right = condition(binary.right());
            return binary.operator() == Operator.AND
                    ? () -> left.getAsBoolean() && right.getAsBoolean() ? 1 : 0
                    : () -> left.getAsBoolean() || right.getAsBoolean() ? 1 : 0;
        }
        if (binary.operator() == Operator.COMMA) {
            Code first = effects.of(binary.left());
            Code second = value(binary.right());
            return () -> {
                first.run();
                return second.run();
            };
        }
        Code[] both = unordered(List.of(Use.value(binary.left()), Use.value(binary.right())), binary.place());
        Code left = both[0];
        Code right = both[1];
        LongBinaryOperator operator = operations.binary(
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
                return queue.pop(memory.writable(into, queue.messageSize(), place), Memory.offsetOf(into)) ? 1 : 0;
            };
        }
        Streams.Output outbox = streams.outbox(call.stream());
        CType type = call.messageType();
        long message = memory.createScratch(type, place);
        Code store = objects.store(() -> message, type, type.isScalar() ? Cell.of(type) : null, argument, place);
        byte[] bytes = memory.bytesAt(message);
        return () -> {
            store.run();
            outbox.push(bytes);
            return 0;
        };
    }

    /** Notes the constants that the PsyC's functions read, because a function is compiled only when it is called. */
    public void observeConstants(List<HostSymbol> definitions) {
        definitions.stream()
                .flatMap(symbol -> Uses.expressionsOf(symbol).stream())
                .forEach(expression -> expression.walk(each -> {
                    if (each instanceof Expr.Read read && read.variable().storage() == Variable.Storage.CONSTANT) {
                        machine.unknowns.observe(read.variable());
                    }
                }));
    }
}
