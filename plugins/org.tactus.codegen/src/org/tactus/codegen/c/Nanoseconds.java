package org.tactus.codegen.c;

import java.math.BigDecimal;
import java.util.Objects;
import org.tactus.core.argos.TimingModel;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Reactor;
import org.tactus.core.time.PhysicalTime;

/**
 * The timing of an Argos program in nanoseconds, for a tool whose time is physical. A timing without a unit is taken to
 * count seconds.
 *
 * @param step the unit of time in which the generated C counts
 */
public record Nanoseconds(long step, long period, long lag) {
    /**
     * Converts the timing of a program. Throws {@code refusal} if the timing is finer than a nanosecond or too long.
     */
    public static Nanoseconds of(Reactor reactor, Problem refusal) {
        TimingModel timingModel = reactor.timingModel();
        BigDecimal unit = PhysicalTime.parse("1" + Objects.requireNonNullElse(timingModel.unit(), "s"))
                .orElseThrow();
        BigDecimal step = unit.movePointLeft(timingModel.decimals());
        if (step.compareTo(BigDecimal.ONE) < 0
                || timingModel.period().multiply(unit).compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE)) > 0) {
            throw refusal.at(
                            reactor.place(),
                            "this target needs a period and a lag in whole nanoseconds, and below 9 years")
                    .toException();
        }
        return new Nanoseconds(
                step.longValueExact(),
                timingModel.period().multiply(unit).longValueExact(),
                timingModel.lag().multiply(unit).longValueExact());
    }
}
