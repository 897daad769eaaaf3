package org.tactus.sim.c;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.sim.c.bytecode.Procedure;

/**
 * Compiles what happens between the evaluation of a call's arguments and the use of its result. A struct is passed and
 * returned as a pointer, from which the receiver copies it at once.
 */
final class Calls {
    /** Stands for the value of a variable or a result that was given none. No program computes this number by chance. */
    static final long NO_VALUE = 0x7ff4_93d1_5be6_a72cL;

    /** The instructions that take as long as entering and leaving a function. */
    private static final int CALL_COST = 16;

    private final Machine machine;

    Calls(Machine machine) {
        this.machine = machine;
    }

    /** Returns the code of a call of a known function, which takes the values of the arguments. */
    Procedure direct(Expr.Call call, Callee callee, boolean needed) {
        Place site = call.place();
        if (!callee.canRun() || call.callee().type().isOpaque()) {
            return missing(call, callee, needed);
        }
        if (!fits(call, callee.type, needed)) {
            return arguments -> {
                throw mismatch(callee, site);
            };
        }
        Procedure plain = callee.provided == null ? enter(callee, site) : machine.library.call(callee, site);
        Procedure code =
                callee.type.variadic() ? packing(call, callee.type.parameters().size(), plain) : plain;
        if (!needed || call.type().isVoid()) {
            return code;
        }
        IntegerType reread = call.type().asArithmetic() instanceof IntegerType integer
                        && integer != callee.type.result().asArithmetic()
                ? integer
                : null;
        return arguments -> {
            long result = code.run(arguments);
            if (result == NO_VALUE) {
                throw machine.faults.undefined(site, "this uses the result of " + callee.name + "(), which gave none");
            }
            return reread == null ? result : reread.wrap(result);
        };
    }

    /** Returns the code of a call through a pointer, which takes the values of the arguments and then the pointer. */
    Procedure indirect(Expr.Call call, boolean needed) {
        Map<Callee, Procedure> known = new IdentityHashMap<>();
        int count = call.arguments().size();
        return values -> {
            Callee callee = functionAt(values[count], call.place());
            Procedure code = known.get(callee);
            if (code == null) {
                code = direct(call, callee, needed);
                known.put(callee, code);
            }
            return code.run(Arrays.copyOf(values, count));
        };
    }

    private Callee functionAt(long pointer, Place site) {
        Block block = machine.memory.find(pointer);
        if (block != null && block.function != null && Memory.offsetOf(pointer) == 0) {
            return block.function;
        }
        if (pointer != 0 && pointer >>> Integer.SIZE == 0) {
            throw Memory.hardware(site);
        }
        throw machine.faults.undefined(
                site, "this calls " + (pointer == 0 ? "a null pointer" : "a pointer that leads to no function"));
    }

    /** Calls a function for the library, as qsort does. */
    long callBack(long pointer, long[] arguments, Place site) {
        Callee callee = functionAt(pointer, site);
        if (!callee.canRun()) {
            throw lack(callee, site, true);
        }
        List<CType> parameters = callee.type.parameters();
        boolean fits = parameters.size() == arguments.length && !callee.type.variadic();
        for (int i = 0; fits && i < arguments.length; i++) {
            fits = parameters.get(i).isScalar()
                    && (parameters.get(i).size() == Long.BYTES || !Memory.isSimulated(arguments[i]));
        }
        if (!fits) {
            throw mismatch(callee, site);
        }
        long result =
                (callee.provided == null ? enter(callee, site) : machine.library.call(callee, site)).run(arguments);
        if (result == NO_VALUE || !callee.type.result().isInteger() && arguments.length > 0) {
            throw machine.faults.undefined(site, "this needs an integer from " + callee.name + "(), which gave none");
        }
        return result;
    }

    /** Returns the code that runs a function of the user on its arguments. */
    Procedure enter(Callee callee, Place site) {
        CallStack.Call call = new CallStack.Call(callee.name, site);
        CallStack stack = machine.faults.calls;
        Memory memory = machine.memory;
        Meter meter = machine.meter;
        return arguments -> {
            if (callee.code == null || stack.depth() == Limits.CALL_DEPTH) {
                prepare(callee, site);
            }
            meter.spend(CALL_COST, site, false);
            int mark = memory.frameMark();
            stack.push(call);
            long result = callee.code.run(arguments);
            stack.pop();
            memory.releaseFrames(mark);
            return result;
        };
    }

    private void prepare(Callee callee, Place site) {
        if (machine.faults.calls.depth() == Limits.CALL_DEPTH) {
            throw overflow(site);
        }
        callee.code = FunctionCompiler.compile(machine, callee);
    }

    DiagnosticException overflow(Place site) {
        int depth = machine.faults.calls.depth();
        return machine.faults.fault(site, "the stack overflows after " + depth + " nested calls");
    }

    /** Returns code that moves the variable arguments into an object, so that reading past them is a fault. */
    private Procedure packing(Expr.Call call, int fixed, Procedure code) {
        List<CType> types =
                call.arguments().stream().skip(fixed).map(Expr::type).toList();
        int[] offsets = new int[types.size() + 1];
        int slot = Definition.Readable.SLOT;
        for (int i = 0; i < types.size(); i++) {
            offsets[i + 1] = offsets[i] + (int) (types.get(i).size() + slot - 1) / slot * slot;
        }
        CType[] bySlot = new CType[offsets[types.size()] / slot + 1];
        IntStream.range(0, types.size()).forEach(i -> bySlot[offsets[i] / slot] = types.get(i));
        Cell word = Cell.of(IntegerType.LONG);
        Memory memory = machine.memory;
        return arguments -> {
            int mark = memory.frameMark();
            Block rest = memory.createInFrame(offsets[types.size()], null, call.place());
            rest.name = "...";
            rest.argumentTypes = bySlot;
            for (int i = 0; i < types.size(); i++) {
                if (types.get(i).isScalar()) {
                    word.write(rest.bytes, offsets[i], arguments[fixed + i]);
                } else {
                    memory.copy(
                            arguments[fixed + i],
                            rest.address() + offsets[i],
                            (int) types.get(i).size(),
                            call.place());
                }
            }
            long[] passed = Arrays.copyOf(arguments, fixed + 1);
            passed[fixed] = rest.address();
            long result = code.run(passed);
            memory.releaseFrames(mark);
            return result;
        };
    }

    /** Returns whether a call passes and expects values that the processor passes as the function's type says. */
    private static boolean fits(Expr.Call call, CType.Function type, boolean needed) {
        List<Expr> arguments = call.arguments();
        int fixed = type.parameters().size();
        if (type.variadic() ? arguments.size() < fixed : arguments.size() != fixed) {
            return false;
        }
        boolean usesResult = needed && !call.type().isVoid() || isStruct(call.type()) || isStruct(type.result());
        return (!usesResult || passAlike(call.type(), type.result()))
                && IntStream.range(0, fixed)
                        .allMatch(i -> passAlike(
                                        arguments.get(i).type(),
                                        type.parameters().get(i))
                                || !type.prototyped()
                                        && type.parameters().get(i).isInteger()
                                        && passAlike(
                                                arguments.get(i).type(),
                                                Types.promoted(type.parameters().get(i))));
    }

    private static boolean isStruct(CType type) {
        return !type.isScalar() && !type.isVoid();
    }

    private static boolean passAlike(CType one, CType other) {
        return one.size() == other.size()
                && one.isScalar() == other.isScalar()
                && one.isFloating() == other.isFloating();
    }

    private DiagnosticException mismatch(Callee callee, Place site) {
        return machine.faults.undefined(
                site,
                "this call does not match the type of " + callee.name + "(), '" + Types.describe(callee.type) + "'");
    }

    Unavailable lack(Callee callee, Place site, boolean needed) {
        // An unreadable statement is a call, at its own place, of a function that has the enclosing function's name.
        boolean isStatement = callee.body() instanceof Definition.Unreadable reason && reason.place() == site;
        String what = (isStatement ? "a statement of " : needed ? "the result of " : "the definition of ") + callee.name
                + "()";
        return new Unavailable(site, what, machine.linker.whyNot(callee));
    }

    /** Skips a call whose result is not needed. All that the function could have changed is unknown from then on. */
    private Procedure missing(Expr.Call call, Callee callee, boolean needed) {
        Unavailable lack = lack(callee, call.place(), needed && !call.type().isVoid());
        if (needed && !call.type().isVoid()) {
            return arguments -> {
                throw lack;
            };
        }
        Unknowns.Cause cause = new Unknowns.Cause(call.place(), callee.name, lack);
        return arguments -> {
            machine.meter.spend(20 * CALL_COST, call.place(), false);
            machine.faults.skipped(call.place(), lack);
            machine.unknowns.skipped(callee, call.arguments(), arguments, cause);
            return 0;
        };
    }
}
