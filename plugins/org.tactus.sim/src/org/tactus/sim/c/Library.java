package org.tactus.sim.c;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tactus.core.c.CType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.sim.c.bytecode.Procedure;
import org.tactus.sim.c.library.CLibrary;
import org.tactus.sim.c.library.Caller;
import org.tactus.sim.c.library.LibraryFunction;

/** Calls the C library, and gives the library its checked view of the program. */
final class Library implements Caller {
    static final String ALLOCA = "__builtin_alloca";

    /** The instructions that take as long as a simple function of the library, and as one like {@code sin}. */
    private static final int CALL_COST = 25;

    private static final int LIBM_COST = 150;
    private static final Pattern SIMPLE_MATH =
            Pattern.compile("(__builtin_)?(fabs|sqrt|floor|ceil|trunc|round|rint|fmin|fmax|copysign)f?");

    private static final int PRINT_COST = 2000;
    private static final int BYTES_PER_INSTRUCTION = 8;

    /** The functions that share a hidden state, by the name of that state. */
    private static final Map<String, Set<String>> STATES = Map.of(
            "the seed of rand", Set.of("rand", "srand", "random", "srandom"),
            "the seed of drand48", Set.of("drand48", "lrand48", "mrand48", "srand48"),
            "the position of strtok", Set.of("strtok"));

    private final Machine machine;
    private final HostListener listener;
    private final Map<String, Block> states = new HashMap<>();
    private CLibrary functions;
    private Place place;

    Library(Machine machine, HostListener listener) {
        this.machine = machine;
        this.listener = listener;
    }

    private CLibrary functions() {
        if (functions == null) {
            functions = new CLibrary(this);
        }
        return functions;
    }

    /** Returns the function that a declaration stands for, or null. */
    LibraryFunction function(String name, CType.Function declared) {
        if (name.equals(ALLOCA) || name.equals("alloca")) {
            return arguments -> {
                machine.meter.spend(Math.min(arguments[0], 1 << 30) / 32, place, false);
                return machine.memory.createInFrame(arguments[0], null, place).address();
            };
        }
        if (name.equals(Definition.Readable.ARGUMENT_CHECK)) {
            return arguments -> {
                checkArgument(arguments[0], arguments[1] != 0, arguments[2]);
                return arguments[0];
            };
        }
        return functions().function(name, declared).orElse(null);
    }

    Optional<Long> object(String name) {
        return functions().object(name);
    }

    /**
     * Returns a block that stands for the hidden state of a function, or null. The state can then be unknown, and its
     * uses can be unordered, like those of any other object.
     */
    Block stateOf(Callee callee) {
        for (Map.Entry<String, Set<String>> state : STATES.entrySet()) {
            if (state.getValue().contains(callee.name)) {
                return states.computeIfAbsent(state.getKey(), name -> {
                    Block block = machine.memory.createStatic(1, null, callee.place);
                    block.name = name;
                    return block;
                });
            }
        }
        return null;
    }

    /** Returns the code of a call of a function of the library. */
    Procedure call(Callee callee, Place site) {
        LibraryFunction function = callee.provided;
        Meter meter = machine.meter;
        int cost = callee.type.result().isFloating()
                        && !SIMPLE_MATH.matcher(callee.name).matches()
                ? LIBM_COST
                : CALL_COST;
        Procedure call = arguments -> {
            meter.spend(cost, site, false);
            place = site;
            return function.call(arguments);
        };
        Block state = stateOf(callee);
        if (state != null) {
            boolean seeds = callee.name.startsWith("srand");
            return arguments -> {
                machine.memory.inspect(state.address(), 1, seeds, site);
                machine.memory.inspect(state.address(), 1, true, site);
                return call.run(arguments);
            };
        }
        int signed = callee.name.contains("copysign") ? 1 : 0;
        return signed == 0 && !callee.name.contains("signbit")
                ? call
                : arguments -> {
                    if (Double.isNaN(FloatType.value(arguments[signed]))) {
                        machine.faults.unspecified(site, "this takes the sign of a NaN");
                    }
                    return call.run(arguments);
                };
    }

    @Override
    public byte[] readable(long pointer, long size) {
        return machine.memory.inspect(pointer, size, false, place);
    }

    @Override
    public byte[] writable(long pointer, long size) {
        return machine.memory.inspect(pointer, size, true, place);
    }

    @Override
    public int offsetOf(long pointer) {
        return Memory.offsetOf(pointer);
    }

    @Override
    public long remaining(long pointer) {
        return readable(pointer, 0).length - offsetOf(pointer);
    }

    @Override
    public long allocate(long size) {
        long address = machine.memory.createOnHeap(size, place).address();
        machine.meter.spend(size / BYTES_PER_INSTRUCTION, place, false);
        return address;
    }

    @Override
    public void free(long pointer) {
        machine.memory.free(pointer, place);
    }

    @Override
    public long reserve(long size) {
        Block block = machine.memory.createStatic(size, null, place);
        block.frameIndex = Integer.MAX_VALUE;
        return block.address();
    }

    @Override
    public long call(long function, long... arguments) {
        Place site = place;
        long result = machine.calls.callBack(function, arguments, site);
        place = site;
        return result;
    }

    @Override
    public void checkArgument(long pointer, boolean floating, long size) {
        Block block = machine.memory.find(pointer);
        int slot = offsetOf(pointer) / Definition.Readable.SLOT;
        CType given = block == null || block.argumentTypes == null || slot < 0 || slot >= block.argumentTypes.length
                ? null
                : block.argumentTypes[slot];
        // The processor passes floating values in other registers, and leaves the upper half of an int's register open.
        if (given != null && (given.isFloating() != floating || given.size() < size)) {
            String wanted = floating
                    ? "a double"
                    : given.isFloating() ? "an integer or a pointer" : "a value of " + size + " bytes";
            throw undefined(
                    "this takes " + wanted + " from a variable argument of type '" + Types.describe(given) + "'");
        }
    }

    @Override
    public void spend(long steps) {
        machine.meter.spend(Math.min(steps, Integer.MAX_VALUE) * Meter.STEP, place, false);
    }

    @Override
    public void print(byte[] bytes, int offset, int length) {
        int shown = machine.meter.print(length);
        if (shown > 0) {
            listener.print(bytes, offset, shown);
        }
        if (shown < length) {
            machine.faults.flooded(place);
        }
        machine.meter.spend(PRINT_COST + 10L * length, place, false);
    }

    @Override
    public RuntimeException undefined(String what) {
        return machine.faults.undefined(place, what);
    }

    @Override
    public RuntimeException unsupported(String what) {
        return new Unavailable(place, what, "");
    }

    @Override
    public RuntimeException assertionFailed(String condition) {
        return machine.faults.assertionFailed(place, condition);
    }

    @Override
    public RuntimeException ended(String call) {
        return machine.faults.fault(place, "this ends the program with " + call);
    }
}
