package org.tactus.codegen.uppaal;

import java.math.BigInteger;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;
import org.tactus.core.timed.NetworkBuilder;

/**
 * Turns PsyC's ticks into constants. Ticks of the first source are time. Ticks of a further source are counted in
 * integer variables.
 */
record Ticks(TimeScale scale) {
    private static final String REMEDY = "use a slower source, or rounder times";

    long of(long ticks, Source source, String what, Place place) {
        return source.index() == 0
                ? scale.exactly(ticks, inUnits(what), place, REMEDY)
                : NetworkBuilder.fitting(
                        BigInteger.valueOf(ticks), what + ", in source ticks,", place, "use a slower source");
    }

    long bound(long ticks, Place place) {
        return scale.roundedDown(ticks, inUnits("this bound"), place, REMEDY);
    }

    private String inUnits(String what) {
        return what + (scale.unit() == 1 ? ", in source ticks," : ", in steps of " + scale.unit() + " ticks,");
    }

    /** Returns the sentence that tells a reader the time unit. */
    String note(Source first) {
        if (scale.unit() == 1) {
            return "One time unit is one tick of " + first.name() + ".";
        }
        BigInteger length = BigInteger.valueOf(scale.unit()).multiply(BigInteger.valueOf(first.tickNanoseconds()));
        return "One time unit is " + scale.unit() + " ticks of " + first.name()
                + (length.signum() == 0 ? "" : ", which is " + PhysicalTime.decimal(length)) + ".";
    }
}
