package org.tactus.sim.c;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.sim.c.bytecode.Procedure;

/** An actor's call of a C function. As in the generated C, its two arrays live for the whole run. */
public final class ActorCall {
    private static final Cell REAL = Cell.of(FloatType.DOUBLE);

    private final Machine machine;
    private final String actor;
    private final ProcessingUnit.HostFunction unit;
    private final Callee callee;
    private final Block in;
    private final Block out;
    private final Procedure procedure;
    /** Why the latest call has no results, or null. */
    private DiagnosticException failure;

    public ActorCall(Machine machine, String actor, ProcessingUnit.HostFunction unit) {
        this.machine = machine;
        this.actor = actor;
        this.unit = unit;
        callee = machine.linker.function(new Expr.Host(unit.name(), CType.UNKNOWN, false, unit.place()));
        in = array("in", unit.inputs().size());
        out = array("out", unit.outputs().size());
        procedure = machine.calls.enter(callee, unit.place());
    }

    private Block array(String name, int length) {
        Block block = machine.memory.createStatic((long) length * Double.BYTES, null, unit.place());
        block.name = name;
        return block;
    }

    /** Runs the function. A fault throws a diagnostic. */
    public void run(long date, double[] inputs) {
        machine.faults.enter(Faults.Runner.ACTOR, actor, date);
        machine.meter.restart();
        fill(in, inputs.length, i -> inputs[i]);
        fill(out, unit.outputs().size(), i -> unit.outputs().get(i).initial());
        machine.run(this::call, unit.place());
    }

    private static void fill(Block array, int length, IntToDoubleFunction values) {
        array.renew();
        for (int i = 0; i < length; i++) {
            REAL.write(array.bytes, i * Double.BYTES, FloatType.DOUBLE.bits(values.applyAsDouble(i)));
        }
    }

    /** Gives up a call that needs what the simulator lacks. That stops the simulation only if its results are sent. */
    private ActorCall call() {
        failure = null;
        try {
            if (!callee.canRun()) {
                throw lack(machine.linker.whyNot(callee));
            }
            // A definition may leave out the parameters that it does not need.
            long[] arrays = {in.address(), out.address()};
            procedure.run(Arrays.copyOf(arrays, callee.type.parameters().size()));
            if (out.unknownBecause() != null && !unit.outputs().isEmpty()) {
                failure = machine.faults.needsHost(lack(out.unknownBecause()));
            }
        } catch (Unavailable lack) {
            if (callee.canRun() && unit.outputs().isEmpty()) {
                machine.faults.skipped(unit.place(), lack);
            } else {
                failure = machine.faults.needsHost(lack);
            }
            machine.unwind();
            machine.unknowns.abandoned(
                    machine.footprints.of(callee), new Unknowns.Cause(unit.place(), unit.name(), lack));
        }
        return this;
    }

    private Unavailable lack(String why) {
        return new Unavailable(unit.place(), "the results of '" + unit.name() + "'", why);
    }

    /** Returns the outputs of the latest call. Throws a diagnostic if the simulator could not work them out. */
    public double[] results() {
        if (failure != null) {
            throw failure;
        }
        double[] values = new double[unit.outputs().size()];
        Arrays.setAll(values, i -> FloatType.value(REAL.read(out.bytes, i * Double.BYTES)));
        return values;
    }

    /** Returns the name of a variable that this call may change and the other call uses, if there is one. */
    public Optional<String> changedFor(ActorCall other) {
        Footprint own = machine.footprints.of(callee);
        Footprint theirs = machine.footprints.of(other.callee);
        return Stream.concat(own.writes.stream(), own.writesThroughPointers ? own.lends.stream() : Stream.empty())
                .filter(block -> block.function == null && !block.isConstant())
                .filter(block -> theirs.reads.contains(block) || theirs.lends.contains(block))
                .map(block -> block.name)
                .findFirst();
    }
}
