package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.sim.c.Operands.Use;
import org.tactus.sim.c.bytecode.Procedure;

/**
 * Compiles the calls that agents make. A call whose result is not needed is given up as soon as it needs something
 * that the simulator lacks, and {@link Unknowns} then marks what the rest of the call could have changed.
 */
final class CallCompiler {
    private final ExpressionCompiler compiler;

    CallCompiler(ExpressionCompiler compiler) {
        this.compiler = compiler;
    }

    /** Returns whether the simulator can at least start a call. */
    private boolean canStart(Expr.Call call, Callee callee) {
        return !call.callee().type().isOpaque() && !call.type().isOpaque() && (callee == null || callee.canRun());
    }

    /** Returns the operands in the order of GCC: the function pointer, and then the arguments from the last one. */
    private static List<Use> operandsOf(Expr.Call call, Callee callee) {
        List<Use> uses =
                new ArrayList<>(call.arguments().stream().map(Use::value).toList());
        if (callee == null) {
            uses.add(Use.value(call.callee()));
        }
        Collections.reverse(uses);
        return uses;
    }

    private Procedure procedure(Expr.Call call, Callee callee, boolean needed) {
        Calls calls = compiler.machine.calls;
        return callee == null ? calls.indirect(call, needed) : calls.direct(call, callee, needed);
    }

    Code needed(Expr.Call call) {
        Callee callee = compiler.machine.linker.calleeOf(call);
        if (!canStart(call, callee)) {
            return compiler.needsHost(call);
        }
        Code[] operands = compiler.checking(() -> compiler.unordered(operandsOf(call, callee), call.place()));
        Procedure procedure = procedure(call, callee, true);
        return kept(call, () -> {
            long[] values = new long[operands.length];
            for (int i = 0; i < operands.length; i++) {
                values[operands.length - 1 - i] = operands[i].run();
            }
            return run(procedure, values);
        });
    }

    /** Runs a procedure, and frees what it has taken from the stack, as {@code alloca} does. */
    private long run(Procedure procedure, long[] values) {
        int mark = compiler.memory.frameMark();
        long result = procedure.run(values);
        compiler.memory.releaseFrames(mark);
        return result;
    }

    /** Copies a struct out of the buffer in which a function returns it, because the next call overwrites that. */
    private Code kept(Expr result, Code code) {
        if (result.type().isScalar()) {
            return code;
        }
        long copy = compiler.memory.createScratch(result.type(), result.place());
        return compiler.objects.store(() -> copy, result.type(), null, code, result.place());
    }

    Code statements(Expr.Statements macro, boolean needed) {
        Procedure procedure = compiler.checking(() -> FunctionCompiler.compile(compiler, macro, needed));
        compiler.machine.linker.noteUse();
        return () -> run(procedure, new long[0]);
    }

    Code unneeded(Expr.Call call) {
        Machine machine = compiler.machine;
        Callee callee = machine.linker.calleeOf(call);
        Consumer<Unavailable> giveUp = rest(call, callee);
        if (!canStart(call, callee)) {
            Code operands = compiler.effects.all(call.operands());
            Unavailable lack = callee == null
                    ? new Unavailable(
                            call.place(),
                            "the function '" + call.callee().place().text() + "'",
                            "")
                    : machine.calls.lack(callee, call.place(), false);
            return () -> {
                operands.run();
                giveUp.accept(lack);
                return 0;
            };
        }
        List<Use> uses = operandsOf(call, callee);
        Code[] operands = compiler.checking(() -> compiler.unordered(uses, call.place()));
        List<Consumer<Unavailable>> onLack = uses.stream()
                .map(use -> abandoning(use.expression(), call.place()))
                .toList();
        Procedure procedure = procedure(call, callee, false);
        return () -> {
            long[] values = new long[operands.length];
            Unavailable lack = null;
            for (int i = 0; i < operands.length; i++) {
                try {
                    values[operands.length - 1 - i] = operands[i].run();
                } catch (Unavailable e) {
                    lack = e;
                    onLack.get(i).accept(e);
                }
            }
            try {
                if (lack == null) {
                    return run(procedure, values);
                }
            } catch (Unavailable e) {
                lack = e;
            }
            giveUp.accept(lack);
            return 0;
        };
    }

    /** Returns the work of giving up a call whose operands have been evaluated. */
    private Consumer<Unavailable> rest(Expr.Call call, Callee callee) {
        Machine machine = compiler.machine;
        String name = call.callee().place().text();
        List<Expr> handed = (callee == null ? call.operands() : call.arguments())
                .stream()
                        .filter(each -> Unknowns.allowsWrites(each.type()) || isHiddenPointer(each))
                        .toList();
        List<Runnable> marks = new ArrayList<>();
        return lack -> {
            giveUp(call.place(), lack);
            if (marks.isEmpty()) {
                marks.add(() -> {});
                Footprint own = callee == null ? null : machine.footprints.of(callee);
                if (own != null && (callee.definition != null || callee.provided != null)) {
                    Unknowns.Cause cause = new Unknowns.Cause(call.place(), name, lack);
                    marks.add(() -> machine.unknowns.abandoned(own, cause));
                }
                for (Expr argument : own == null || own.writesThroughPointers ? handed : List.<Expr>of()) {
                    Footprint lent = machine.footprints.of(argument, false, null);
                    Unknowns.Cause cause = new Unknowns.Cause(argument.place(), name, lack);
                    marks.add(() -> machine.unknowns.handed(lent, cause));
                }
            }
            marks.forEach(Runnable::run);
        };
    }

    private static boolean isHiddenPointer(Expr argument) {
        return Lvalues.meant(argument) instanceof Expr.Convert convert
                && !convert.type().isPointer()
                && convert.operand().type().isPointer();
    }

    /** Compiles code that is given up if it needs what the simulator lacks. It yields 1 if it has run to its end. */
    Code attempt(Expr expression, Code code) {
        Consumer<Unavailable> onLack = abandoning(expression, expression.place());
        return () -> {
            try {
                code.run();
                return 1;
            } catch (Unavailable lack) {
                onLack.accept(lack);
                return 0;
            }
        };
    }

    /**
     * Returns the work of giving up an expression at any point. That stops the simulation if the expression uses a
     * stream, or assigns a variable that an agent reads.
     */
    Consumer<Unavailable> abandoning(Expr expression, Place place) {
        Machine machine = compiler.machine;
        Footprint[] known = {null};
        Unknowns.Cause[] cause = {null};
        return lack -> {
            if (known[0] == null) {
                known[0] = machine.footprints.of(expression, false, null);
                cause[0] = new Unknowns.Cause(place, nameOf(expression), lack);
            }
            if (known[0].usesStreams
                    || known[0].writes.stream().anyMatch(block -> machine.unknowns.isObserved(block.variable))) {
                throw lack;
            }
            giveUp(place, lack);
            machine.unknowns.abandoned(known[0], cause[0]);
        };
    }

    private static String nameOf(Expr expression) {
        Expr written = expression instanceof Expr.Expanded macro ? macro.use() : expression.written();
        return (written instanceof Expr.Call call ? call.callee() : written)
                .place()
                .text();
    }

    /** Warns, unless the program has no C that the simulator could have run instead, and leaves the calls under way. */
    private void giveUp(Place place, Unavailable lack) {
        Machine machine = compiler.machine;
        if (machine.hasFiles() || machine.faults.calls.depth() > 0 || !lack.why.isEmpty()) {
            machine.faults.skipped(place, lack);
        }
        machine.unwind();
    }

    Code constructor(Definition.Function function) {
        Machine machine = compiler.machine;
        Callee callee = machine.linker.function(function);
        Place place = function.place();
        Procedure procedure = machine.calls.enter(callee, place);
        return () -> {
            try {
                if (!callee.canRun()) {
                    throw machine.calls.lack(callee, place, false);
                }
                return procedure.run(new long[function.type().parameters().size() + 1]);
            } catch (Unavailable lack) {
                giveUp(place, lack);
                machine.unknowns.abandoned(machine.footprints.of(callee), new Unknowns.Cause(place, callee.name, lack));
                return 0;
            }
        };
    }
}
