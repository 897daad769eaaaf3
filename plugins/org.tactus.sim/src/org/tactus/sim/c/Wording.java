package org.tactus.sim.c;

import java.math.BigInteger;
import java.util.function.LongFunction;
import org.tactus.core.time.PhysicalTime;

/**
 * What the messages of a simulation must know about the run around it.
 *
 * @param dates writes a date as the user reads it in the trace
 * @param canBeCompiled whether {@code tactus run} accepts the program, so that a message may send the user there
 */
public record Wording(LongFunction<String> dates, boolean canBeCompiled) {
    /** For a PsyC application by itself, whose dates are ticks. */
    public static final Wording TICKS = new Wording(Long::toString, true);

    /** Returns the wording for a system, in which a unit of the simulation's dates lasts so many nanoseconds. */
    public static Wording ofSystem(long nanoseconds, boolean canBeCompiled) {
        BigInteger unit = BigInteger.valueOf(nanoseconds);
        return new Wording(date -> PhysicalTime.seconds(unit.multiply(BigInteger.valueOf(date))) + " s", canBeCompiled);
    }

    /** Returns the advice for C that the simulator cannot run. */
    String remedy() {
        return canBeCompiled
                ? "give the simulator a stand-in, or use 'tactus run' to compile and run the C"
                : "this system runs only in the simulator, so name a stand-in in tactus.settings";
    }

    /** Returns the further advice for code that takes too many steps. It may be empty. */
    String patience() {
        return canBeCompiled ? ", or use 'tactus run' if the code really takes that long" : "";
    }
}
