package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Effects;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostProgram;

/** Follows calls into the functions that Tactus has read, and assumes the worst of all others. */
final class Calls {
    /** A function that is active this often is not entered again. */
    private static final int MOST_RECURSIONS = 4;

    /** The functions of the C library whose result depends on all their arguments, and which change nothing. */
    private static final Pattern PURE = Pattern.compile("(__builtin_|__)?((a?(sin|cos|tan)h?|atan2|exp(2|m1)?"
            + "|log(2|10|1p|b)?|pow|sqrt|cbrt|hypot|erfc?|[lt]gamma|fabs|fmod|remainder|fm(in|ax|a)|fdim|ceil|floor|trunc"
            + "|l{0,2}round|l{0,2}rint|nearbyint|copysign|ldexp|scalbl?n|nextafter|isnan|isinf(_sign)?|isfinite"
            + "|isnormal|signbit|fpclassify|inf|huge_val|nan)[fl]?|l{0,2}abs|l{0,2}div|to(lower|upper)|expect"
            + "|(popcount|clz|ctz|ffs|parity)l{0,2}|bswap(16|32|64))");

    private static final Pattern PRINTING = Pattern.compile("f?printf|f?puts|putchar|f?putc|fflush|__assert_fail");
    private static final Pattern COPYING = Pattern.compile("(__builtin_)?mem(cpy|move|set)");

    /** Stands for every string literal. */
    final Region text;

    private final Evaluator evaluator;
    private final Memory memory;
    private final HostProgram program;
    private final HostReach reach;
    private final List<Definition> active = new ArrayList<>();
    private final Map<Object, Map<Integer, Region>> temporaries = new IdentityHashMap<>();

    Calls(Evaluator evaluator, HostProgram program, HostReach reach) {
        this.evaluator = evaluator;
        this.program = program;
        this.reach = reach;
        memory = evaluator.memory;
        text = memory.newRegion("a string", Region.Kind.CONSTANT, CType.UNKNOWN);
    }

    int depth() {
        return active.size();
    }

    Region temporaryFor(Expr expression) {
        return temporary(expression, "a result", expression.type());
    }

    private Region temporary(Object owner, String name, CType type) {
        return temporaries
                .computeIfAbsent(owner, key -> new HashMap<>())
                .computeIfAbsent(depth(), key -> memory.newRegion(name, Region.Kind.TEMPORARY, type));
    }

    Value call(Expr.Call call) {
        Value callee = call.callee().written() instanceof Expr.Host name && Effects.isOpaque(name)
                ? Value.of(new Value.Code(name), Flow.NONE)
                : evaluator.evaluate(call.callee());
        List<Value> arguments =
                call.arguments().stream().map(evaluator::evaluate).toList();
        Flow all = arguments.stream().map(Value::flow).reduce(Flow.NONE, Flow::and);
        if (depth() == 0) {
            memory.note(
                    evaluator.state, memory.handed, all.and(memory.contentsOf(evaluator.state, targetsOf(arguments))));
        }
        if (!(callee.known() instanceof Value.Code code)) {
            memory.want(callee);
            Cause cause = Cause.hidden(Cause.quoted(call.place()) + " may call any function", call.place());
            memory.scramble(evaluator.state, memory.tracking.addressed(), all, cause);
            evaluator.regions.statics().forEach(memory.tracking::escape);
            return unseen(call, arguments, cause);
        }
        String name = code.name().name();
        Definition definition = program.definitionOf(code.name()).orElse(null);
        if (definition == null) {
            return undefined(call, code.name(), arguments, all);
        }
        if (definition instanceof Definition.Function function
                && function.body().get() instanceof Definition.Readable body
                && body.rest() == null
                && body.parameters().size() == arguments.size()
                && active.stream().filter(each -> each == function).count() < MOST_RECURSIONS
                && !evaluator.executor.facts.jumpsBack(body.block())) {
            return enter(function, body, call, arguments).and(callee.flow());
        }
        escapeAllOf(definition);
        return unseen(call, arguments, Cause.hidden("Tactus cannot follow the code of " + name, call.place()));
    }

    private Value enter(Definition.Function function, Definition.Readable body, Expr.Call call, List<Value> arguments) {
        State state = evaluator.state;
        active.add(function);
        for (int i = 0; i < arguments.size(); i++) {
            Variable parameter = body.parameters().get(i);
            Value pointer = Evaluator.addressOf(evaluator.regions.of(parameter, depth()));
            memory.store(state, pointer, parameter.type(), -1, arguments.get(i), parameter.place());
        }
        CType type = function.type().result();
        Value result = Evaluator.addressOf(temporary(function, "the result of " + function.name(), type));
        memory.store(state, result, type, -1, Value.UNKNOWN, call.place());
        evaluator.executor.runFunction(
                body.block(), state, (in, value, place) -> memory.store(in, result, type, -1, value, place));
        active.remove(active.size() - 1);
        return type.isVoid() ? Value.UNKNOWN : memory.load(state, result, type, -1, call.place());
    }

    private Value undefined(Expr.Call call, Expr.Host callee, List<Value> arguments, Flow all) {
        String name = callee.name();
        if (PURE.matcher(name).matches()) {
            return Value.of(all);
        }
        if (PRINTING.matcher(name).matches()) {
            return Value.UNKNOWN;
        }
        if (COPYING.matcher(name).matches() && arguments.size() == 3) {
            memory.want(arguments.get(2));
            if (copy(name.endsWith("set"), arguments, call.place())) {
                return arguments.get(0);
            }
        }
        if (Effects.isOpaque(callee)) {
            call.arguments().forEach(this::escapeVariablesOf);
        }
        return unseen(call, arguments, Cause.hidden("Tactus has no code for " + name, call.place()));
    }

    /** Follows memcpy, memmove or memset, and returns false if the target or the size is not known. */
    private boolean copy(boolean fills, List<Value> arguments, Place place) {
        Long size = arguments.get(2).number();
        if (size == null || !(arguments.get(0).known() instanceof Value.Address target) || target.count() > 1) {
            return false;
        }
        Value from = arguments.get(1);
        Map<Shape.Range, Value> pieces = new LinkedHashMap<>();
        for (Shape.Range part : target.region().shape.parts) {
            long start = Math.max(0, part.start() - target.offset());
            long end = Math.min(size * Byte.SIZE, part.end() - target.offset());
            if (start < end) {
                Value filler = Objects.equals(from.number(), 0L) ? Value.ZERO.and(from.flow()) : Value.of(from.flow());
                pieces.put(
                        new Shape.Range(start, end, false),
                        fills
                                ? filler
                                : memory.loadBits(evaluator.state, Memory.moved(from, start), end - start, place));
            }
        }
        pieces.forEach((range, value) -> memory.storeBits(
                evaluator.state,
                Memory.moved(arguments.get(0), range.start()),
                range.end() - range.start(),
                value,
                place));
        return true;
    }

    /** Assumes that a call may use all that it is given, now or in a later call, and write all that is not const. */
    private Value unseen(Expr.Call call, List<Value> arguments, Cause cause) {
        State state = evaluator.state;
        Flow given = memory.contentsOf(state, targetsOf(arguments));
        for (int i = 0; i < arguments.size(); i++) {
            Value argument = arguments.get(i);
            CType type = call.arguments().get(i).type();
            given = given.and(argument.flow());
            if (argument.known() instanceof Value.Code code) {
                program.definitionOf(code.name()).ifPresent(this::escapeAllOf);
            } else if (type.isPointer() && argument.known() == null) {
                memory.want(argument);
                given = given.and(memory.contentsOf(state, memory.tracking.addressed()));
                if (!Types.target(type).isConst()) {
                    memory.scramble(state, memory.tracking.addressed(), given, cause);
                }
            } else if (!type.isPointer() || !Types.target(type).isConst()) {
                memory.escape(argument);
            }
        }
        for (Region region : Stream.concat(targetsOf(arguments).stream(), memory.tracking.escaped().stream())
                .toList()) {
            // The callee can follow the pointers that it finds.
            region.slots().stream().filter(slot -> region.input == null).forEach(slot -> {
                memory.escape(memory.get(state, slot));
                memory.escape(Value.of(memory.initial.get(slot), Flow.NONE));
            });
        }
        return scramble(given, cause);
    }

    private Value scramble(Flow given, Cause cause) {
        List<Region> escaped = memory.tracking.escaped();
        return Value.of(memory.scramble(
                evaluator.state, escaped, given.and(memory.contentsOf(evaluator.state, escaped)), cause));
    }

    /** Assumes the worst of a macro that may mean something else to another compiler. */
    Value uncertain(Expr.Expanded macro) {
        Value value = evaluator.evaluate(macro.meaning());
        if (!macro.meaning().hasEffects()
                && !macro.use().contains(Expr.Read.class::isInstance)
                && macro.captured().isEmpty()) {
            return Value.of(value.flow().perhaps(null));
        }
        escapeVariablesOf(macro.use());
        macro.captured().forEach(variable -> memory.tracking.escape(evaluator.regions.of(variable, depth())));
        return scramble(
                value.flow(),
                Cause.hidden(Cause.quoted(macro.place()) + " may differ between compilers", macro.place()));
    }

    /** A message carries no stamp, because a chain passes only through temporal variables. */
    Value stream(Expr.StreamCall call) {
        State state = evaluator.state;
        if (call.operation() == Expr.StreamOperation.PUSH) {
            memory.note(
                    state, memory.handed, evaluator.evaluate(call.argument()).flow());
        } else if (call.operation() == Expr.StreamOperation.POP) {
            Value target = evaluator.evaluate(call.argument());
            Value old = memory.load(state, target, call.messageType(), -1, call.place());
            Value either = Value.of(old.flow()
                    .perhaps(new Cause(Cause.quoted(call.place()) + " finds a message", call.place(), false)));
            memory.store(state, target, call.messageType(), -1, either, call.place());
        }
        return Value.UNKNOWN;
    }

    private void escapeVariablesOf(Expr argument) {
        argument.walk(each -> {
            if (each instanceof Expr.Read read) {
                memory.tracking.escape(evaluator.regions.of(read.variable(), depth()));
            }
        });
    }

    private void escapeAllOf(Definition function) {
        for (Definition reached : reach.from(List.of(function))) {
            if (reached instanceof Definition.Data data) {
                memory.tracking.escape(evaluator.regions.of(data));
            }
        }
    }

    private static List<Region> targetsOf(List<Value> arguments) {
        return arguments.stream()
                .map(Value::known)
                .filter(Value.Address.class::isInstance)
                .map(known -> ((Value.Address) known).region())
                .toList();
    }
}
