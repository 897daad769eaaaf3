package org.tactus.analysis.flow;

import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactus.core.c.Arithmetic;
import org.tactus.core.c.CType;
import org.tactus.core.c.Effects;
import org.tactus.core.c.Expr;
import org.tactus.core.c.ExprVisitor;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;

/** Evaluates expressions on symbolic values, and records their writes in a state. */
final class Evaluator implements ExprVisitor<Value> {
    final Memory memory;
    final Regions regions;
    final Calls calls;
    final Executor executor;
    final Initialiser initialiser;

    /** The state in which the current expression is evaluated. */
    State state;

    private final Operations operations;

    /** The states in which a condition holds and fails. Either is null if the condition cannot go that way. */
    record Fork(State holds, State fails) {}

    Evaluator(Application application, Agent agent, HostReach reach, Memory memory) {
        this.memory = memory;
        operations = new Operations(memory);
        initialiser = new Initialiser(this);
        regions = new Regions(application, agent, reach, memory, this);
        executor = new Executor(this);
        calls = new Calls(this, application.host().program(), reach);
    }

    void in(State other, Runnable work) {
        State outer = state;
        state = other;
        work.run();
        state = outer;
    }

    Value evaluate(Expr expression, State in) {
        State outer = state;
        state = in;
        Value value = evaluate(expression);
        state = outer;
        return value;
    }

    Value evaluate(Expr expression) {
        memory.spend(1);
        return expression.accept(this);
    }

    /** Evaluates a condition under a guard. The given state becomes one of the results. */
    Fork test(Expr condition, State in, State.Guard guard) {
        Expr inner = certain(condition);
        if (inner instanceof Expr.Unary not && not.operator() == '!') {
            Fork fork = test(not.operand(), in, guard);
            return new Fork(fork.fails, fork.holds);
        }
        if (inner instanceof Expr.Binary both && both.operator().isLogical()) {
            boolean isAnd = both.operator() == Operator.AND;
            Fork left = test(both.left(), in, guard);
            State goesOn = isAnd ? left.holds : left.fails;
            Fork right = goesOn == null ? new Fork(null, null) : test(both.right(), goesOn, guard);
            return isAnd
                    ? new Fork(right.holds, merged(left.fails, right.fails))
                    : new Fork(merged(left.holds, right.holds), right.fails);
        }
        Value value = evaluate(condition, in);
        if (!value.flow().isNone()) {
            in.guards.merge(guard, value.flow(), Flow::and);
        }
        Boolean holds = Operations.truthOf(value, condition.type());
        if (holds != null) {
            return holds ? new Fork(in, null) : new Fork(null, in);
        }
        memory.want(value);
        State other = in.copy();
        in.ways.add(Cause.branch(condition, "is true"));
        other.ways.add(Cause.branch(condition, "is false"));
        return new Fork(in, other);
    }

    State merged(State one, State other) {
        if (one != null && other != null) {
            one.absorb(other, memory);
        }
        return one == null ? other : one;
    }

    private static Expr certain(Expr expression) {
        return expression instanceof Expr.Expanded macro && macro.certain() ? certain(macro.meaning()) : expression;
    }

    /** Evaluates one of two alternatives. The result gets the stamp of the condition. */
    private Value choose(Expr condition, Function<State, Value> then, Function<State, Value> otherwise) {
        State.Guard guard = new State.Guard(executor.enter(), null, false);
        Fork fork = test(condition, state, guard);
        Value one = fork.holds == null
                ? null
                : then.apply(fork.holds).and(fork.holds.guards.getOrDefault(guard, Flow.NONE));
        Value other = fork.fails == null
                ? null
                : otherwise.apply(fork.fails).and(fork.fails.guards.getOrDefault(guard, Flow.NONE));
        Stream.of(fork.holds, fork.fails)
                .filter(Objects::nonNull)
                .forEach(each -> each.closeGuards(guard.depth, memory));
        executor.leave();
        Value value = one == null
                ? other
                : other == null
                        ? one
                        : one.or(fork.holds.wayApartFrom(fork.fails), other, fork.fails.wayApartFrom(fork.holds));
        state.become(merged(fork.holds, fork.fails));
        return value;
    }

    /** Returns the address of the object that an expression designates. */
    Value locate(Expr expression) {
        Expr object = certain(expression);
        if (object instanceof Expr.Read read) {
            return addressOf(regions.of(read.variable(), calls.depth()));
        } else if (object instanceof Expr.Host name && !Effects.isOpaque(name)) {
            return name.type().plain() instanceof CType.Function ? visit(name) : addressOf(regions.of(name));
        } else if (object instanceof Expr.Dereference dereference) {
            return evaluate(dereference.pointer());
        } else if (object instanceof Expr.Member member) {
            boolean isPlaced = member.field() != null && member.owner().type().size() >= 0;
            // Some piece of an object whose layout is not known.
            return Memory.moved(locate(member.owner()), isPlaced ? Shape.startOf(member.field()) : 1);
        } else if (object instanceof Expr.Index index) {
            Expr array =
                    index.array().written().type().isArray() ? index.array().written() : index.array();
            if (array.type().isOpaque()) {
                Flow chosen = evaluate(index.index()).flow();
                return Memory.moved(locate(array), 1).and(chosen);
            }
            long length = array.type().plain() instanceof CType.Array type ? type.length() : -1;
            Value base = array.type().isArray() ? locate(array) : evaluate(array);
            return operations.element(base, evaluate(index.index()), 1, index.type(), length);
        } else if (object instanceof Expr.Literal literal) {
            Region region = regions.of(literal.object(), calls.depth());
            initialiser.initialise(state, region, literal.type(), literal.value(), literal.place());
            return addressOf(region);
        } else if (object instanceof Expr.Text) {
            return addressOf(calls.text);
        } else if (Effects.isOpaque(object)) {
            Value value = evaluate(object);
            return object instanceof Expr.Host ? Value.of(new Value.Scalar(null, 1), Flow.NONE) : value;
        }
        Region result = calls.temporaryFor(object);
        memory.store(state, addressOf(result), object.type(), -1, evaluate(object), object.place());
        return addressOf(result);
    }

    static Value addressOf(Region region) {
        return Value.of(new Value.Address(region), Flow.NONE);
    }

    private static int widthOf(Expr object) {
        return certain(object) instanceof Expr.Member member && member.field() != null
                ? member.field().width()
                : -1;
    }

    private Value load(Expr object) {
        return load(object, locate(object));
    }

    private Value load(Expr object, Value pointer) {
        return object.type().plain() instanceof CType.Function
                ? pointer
                : memory.load(state, pointer, object.type(), widthOf(object), object.place());
    }

    private Value pointerTo(Expr object) {
        Value pointer = locate(object);
        if (pointer.known() instanceof Value.Address address) {
            memory.tracking.address(address.region());
        }
        return pointer;
    }

    private Value combine(
            Value old, CType type, Operator operator, CType computedIn, Value operand, CType operandType) {
        if (!type.isArithmetic() || computedIn == null) {
            return operations.apply(operator, old, type, operand, operandType);
        }
        Value result =
                operations.apply(operator, operations.convert(old, type, computedIn), computedIn, operand, operandType);
        return operations.convert(result, computedIn, type);
    }

    private void assign(Expr target, Value pointer, Value value, Place place) {
        memory.store(state, pointer, target.type(), widthOf(target), value, place);
        if (calls.depth() == 0
                && pointer.known() instanceof Value.Address address
                && address.region().kind == Region.Kind.STATIC) {
            memory.note(state, memory.handed, value.flow());
        }
    }

    @Override
    public Value visit(Expr.Assign assign) {
        Value value = evaluate(assign.value());
        Value pointer = locate(assign.target());
        if (assign.operator() != null) {
            Value old = load(assign.target(), pointer);
            value = combine(
                    old,
                    assign.type(),
                    assign.operator(),
                    assign.computedIn(),
                    value,
                    assign.value().type());
        }
        assign(assign.target(), pointer, value, assign.place());
        return widthOf(assign.target()) < 0 ? value : Value.of(value.flow());
    }

    @Override
    public Value visit(Expr.Step step) {
        Value pointer = locate(step.target());
        Value old = load(step.target(), pointer);
        CType type = step.type().isArithmetic() && step.computedIn() != null ? step.computedIn() : IntegerType.INT;
        Value one = operations.convert(Operations.truth(true, Flow.NONE), IntegerType.INT, type);
        Value value = combine(old, step.type(), step.operator(), step.computedIn(), one, type);
        assign(step.target(), pointer, value, step.place());
        return step.prefix() ? value : old;
    }

    @Override
    public Value visit(Expr.Constant constant) {
        return Value.of(new Value.Scalar(constant.type().asArithmetic(), constant.bits()), Flow.NONE);
    }

    @Override
    public Value visit(Expr.Text text) {
        return Value.UNKNOWN;
    }

    @Override
    public Value visit(Expr.EnumValue value) {
        return folded(value);
    }

    @Override
    public Value visit(Expr.SizeOf size) {
        return folded(size);
    }

    private static Value folded(Expr constant) {
        OptionalLong bits = Folding.simulated(constant);
        return Value.of(bits.isEmpty() ? null : Operations.number(constant.type(), bits::getAsLong), Flow.NONE);
    }

    @Override
    public Value visit(Expr.Read read) {
        return load(read);
    }

    @Override
    public Value visit(Expr.Host name) {
        if (Effects.isOpaque(name)) {
            Cause cause = Cause.hidden("Tactus has no declaration of " + name.name(), name.place());
            return Value.of(memory.get(state, memory.outside).flow().perhaps(cause));
        }
        if (name.symbol() != null && name.symbol().namesType()) {
            return Value.UNKNOWN;
        }
        return name.type().plain() instanceof CType.Function ? Value.of(new Value.Code(name), Flow.NONE) : load(name);
    }

    @Override
    public Value visit(Expr.Unary unary) {
        Value operand = evaluate(unary.operand());
        if (unary.operator() == '!') {
            Boolean holds = Operations.truthOf(operand, unary.operand().type());
            return Operations.truth(holds == null ? null : Boolean.valueOf(!holds), operand.flow());
        }
        return Value.of(
                operand.number() == null
                        ? null
                        : Operations.number(
                                unary.type(),
                                () -> Arithmetic.unary(
                                        unary.operator(), unary.type().asArithmetic(), operand.number())),
                operand.flow());
    }

    @Override
    public Value visit(Expr.Binary binary) {
        if (binary.operator().isLogical()) {
            return choose(binary, in -> Operations.truth(true, Flow.NONE), in -> Operations.truth(false, Flow.NONE));
        }
        Value left = evaluate(binary.left());
        Value right = evaluate(binary.right());
        return binary.operator() == Operator.COMMA
                ? right
                : operations.apply(
                        binary.operator(),
                        left,
                        binary.left().type(),
                        right,
                        binary.right().type());
    }

    @Override
    public Value visit(Expr.Choice choice) {
        return choose(choice.condition(), in -> evaluate(choice.then(), in), in -> evaluate(choice.otherwise(), in));
    }

    @Override
    public Value visit(Expr.Convert convert) {
        Expr operand = convert.operand();
        return operand.type().isArray()
                ? pointerTo(operand)
                : operations.convert(evaluate(operand), operand.type(), convert.type());
    }

    @Override
    public Value visit(Expr.Call call) {
        return calls.call(call);
    }

    @Override
    public Value visit(Expr.Member member) {
        return load(member);
    }

    @Override
    public Value visit(Expr.Index index) {
        return load(index);
    }

    @Override
    public Value visit(Expr.Dereference dereference) {
        return load(dereference);
    }

    @Override
    public Value visit(Expr.Address address) {
        return pointerTo(address.object());
    }

    @Override
    public Value visit(Expr.Literal literal) {
        return load(literal);
    }

    @Override
    public Value visit(Expr.Expanded macro) {
        return macro.certain() ? evaluate(macro.meaning()) : calls.uncertain(macro);
    }

    @Override
    public Value visit(Expr.Statements statements) {
        executor.runInside(statements.block(), state);
        return statements.result() == null ? Value.UNKNOWN : evaluate(statements.result());
    }

    @Override
    public Value visit(Expr.StreamCall call) {
        return calls.stream(call);
    }
}
