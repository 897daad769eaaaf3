package org.tactus.sim.c;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;

/**
 * Marks the objects that skipped code could have changed. Reading such an object stops the simulation, or gives up the
 * reading call in its turn, so a stale value never reaches the trace unannounced. A variable that an agent reads in its
 * own text keeps its value, and the user gets a warning.
 */
final class Unknowns {
    private static final Cell WORD = Cell.of(IntegerType.LONG);

    private final Machine machine;
    private final Set<Variable> observed = new HashSet<>();
    private final Map<CType, Boolean> holdsPointers = new IdentityHashMap<>();

    /** The code that was skipped, with its name for messages, and what the simulator lacked. */
    record Cause(Place place, String name, String because) {
        Cause(Place place, String name, Unavailable lack) {
            this(
                    place,
                    name,
                    "it may have been changed by '" + name + "' at " + Faults.shortly(place)
                            + ", which the simulator could not complete"
                            + (lack.why.isEmpty() || lack.why.startsWith("it may") ? "" : "; " + lack.why));
        }
    }

    Unknowns(Machine machine) {
        this.machine = machine;
    }

    /** Notes that compiled code uses the bytes of a variable with no check of whether they are known. */
    void observe(Variable variable) {
        observed.add(variable);
    }

    /** Returns whether an agent's own text, or the trace, can see the variable's value. */
    boolean isObserved(Variable variable) {
        return variable != null && (variable.storage() == Variable.Storage.DISPLAYED || observed.contains(variable));
    }

    /** Returns whether code that gets a value of this type can change or call something through it. */
    static boolean allowsWrites(CType type) {
        return Types.anyPart(
                type,
                part -> part.isPointer()
                        && (!Types.target(part).isConst() || Types.anyPart(Types.target(part), CType::isPointer)));
    }

    /** Marks what a skipped call in a function could have changed, given the values of its arguments. */
    void skipped(Callee callee, List<Expr> arguments, long[] values, Cause cause) {
        Search search = new Search(cause);
        search.run(machine.footprints.of(callee));
        for (int i = 0; i < arguments.size(); i++) {
            CType type = arguments.get(i).type();
            Block block = type.isFloating() ? null : machine.memory.find(values[i]);
            search.reach(
                    block,
                    type.isInteger() || type.isPointer() && !Types.target(type).isConst());
        }
        search.finish();
    }

    /** Marks what code with this footprint could have changed. */
    void abandoned(Footprint code, Cause cause) {
        Search search = new Search(cause);
        search.run(code);
        search.finish();
    }

    /** Marks what could have been changed through the value of an argument, given the argument's footprint. */
    void handed(Footprint argument, Cause cause) {
        Search search = new Search(cause);
        search.follow(argument);
        search.finish();
    }

    /** Follows the pointers that the objects hold now. Any eight bytes that lead to a live object count as one. */
    private final class Search {
        private final Cause cause;
        private final Set<Block> seen = new HashSet<>();
        private final Deque<Block> open = new ArrayDeque<>();

        Search(Cause cause) {
            this.cause = cause;
        }

        void run(Footprint code) {
            code.writes.forEach(this::mark);
            if (code.writesThroughPointers) {
                follow(code);
            }
        }

        void follow(Footprint code) {
            code.lends.forEach(block -> reach(block, true));
            code.reads.forEach(block -> reach(block, false));
        }

        void reach(Block block, boolean changes) {
            if (block != null && changes) {
                mark(block);
            }
            if (block != null && seen.add(block)) {
                open.add(block);
            }
        }

        private void mark(Block block) {
            if (block.isConstant()
                    || block.function != null
                    || block.foreign
                    || block.frameIndex == Integer.MAX_VALUE) {
                return;
            }
            if (isObserved(block.variable)) {
                machine.faults.skippedWrite(cause.place, cause.name);
            } else if (block.unknownBecause() == null) {
                block.setUnknown(cause.because);
            }
        }

        void finish() {
            while (!open.isEmpty()) {
                Block block = open.remove();
                if (block.function != null) {
                    Footprint function = machine.footprints.of(block.function);
                    function.writes.forEach(this::mark);
                    follow(function);
                } else if (block.type == null || holdsPointers.computeIfAbsent(block.type, Unknowns::allowsWrites)) {
                    scan(block);
                }
            }
        }

        private void scan(Block block) {
            int stride = block.type == null ? Long.BYTES : Math.min(block.type.alignment(), Long.BYTES);
            machine.meter.spend(block.bytes.length / stride, cause.place, false);
            for (int offset = 0; offset + Long.BYTES <= block.bytes.length; offset += stride) {
                reach(machine.memory.find(WORD.read(block.bytes, offset)), true);
            }
        }
    }
}
