package org.tactus.codegen.c;

import java.math.BigDecimal;
import java.util.Objects;
import org.tactus.core.argos.Pace;
import org.tactus.core.argos.Reactor;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.time.PhysicalTime;

/**
 * The timing of an Argos program, for a tool whose time is physical. Without a unit, it counts seconds.
 *
 * @param step what the generated C counts in
 */
record Nanoseconds(long step, long period, long lag) {
    /** Throws the problem for a timing that does not fit. */
    static Nanoseconds of(Reactor reactor, Problem refusal) {
        Pace pace = reactor.pace();
        BigDecimal unit = PhysicalTime.parse("1" + Objects.requireNonNullElse(pace.unit(), "s"))
                .orElseThrow();
        BigDecimal step = unit.movePointLeft(pace.decimals());
        if (step.compareTo(BigDecimal.ONE) < 0
                || pace.period().multiply(unit).compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE)) > 0) {
            throw refusal.at(
                            reactor.place(),
                            "this target needs a period and a lag in whole nanoseconds, and below 9 years")
                    .toException();
        }
        return new Nanoseconds(
                step.longValueExact(),
                pace.period().multiply(unit).longValueExact(),
                pace.lag().multiply(unit).longValueExact());
    }
}
