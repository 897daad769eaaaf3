package org.tactus.codegen.uppaal;

import java.math.BigInteger;
import java.util.function.Function;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.timed.Network;
import org.tactus.core.timed.NetworkBuilder;

/** Turns times into clock constants. Every time that a clock is compared with must pass through this class. */
final class TimeScale {
    private final long unit;
    private final boolean isFinal;
    private BigInteger commonFactor = BigInteger.ZERO;
    private long longest;

    private TimeScale(long unit, boolean isFinal) {
        this.unit = unit;
        this.isFinal = isFinal;
    }

    /**
     * Builds a network in its usual unit, which users' queries rely on. If a constant is too large in that unit, builds
     * the network again with the greatest common divisor of its times as the unit. Throws a diagnostic for a constant
     * that is still too large.
     */
    static Network fit(long usualUnit, Function<TimeScale, Network> build) {
        TimeScale usual = new TimeScale(usualUnit, false);
        Network network = build.apply(usual);
        if (usual.longest <= NetworkBuilder.LARGEST_TIME) {
            return network;
        }
        return build.apply(new TimeScale(Math.max(usualUnit, usual.commonFactor.longValueExact()), true));
    }

    long unit() {
        return unit;
    }

    /** Scales a time after which something happens. The unit must divide such a time. */
    long exactly(long time, String what, Place place, String remedy) {
        commonFactor = commonFactor.gcd(BigInteger.valueOf(time));
        return roundedDown(time, what, place, remedy);
    }

    /**
     * Scales a bound on the time between two events. Events lie whole units apart, so rounding down changes no verdict.
     */
    long roundedDown(long time, String what, Place place, String remedy) {
        long units = time / unit;
        longest = Math.max(longest, units);
        return isFinal ? NetworkBuilder.fittingTime(BigInteger.valueOf(units), what, place, remedy) : units;
    }
}
