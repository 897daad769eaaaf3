package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.time.Clock;
import org.tactus.core.time.PhysicalTime;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.preprocessor.Headers;

/** The rules for sources and clocks. {@code ClockTreeValidator} reports them on a live model. */
final class ClockTreeRules {
    private static final int DATE_BITS = 63;

    private final Lowering lowering;

    ClockTreeRules(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Returns the length of a tick in nanoseconds, or 0 when the source has no valid length. */
    long tickLength(org.tactus.psyc.model.Source source) {
        if (source.getTickLength() == null) {
            return 0;
        }
        String text = (source.getTickLength() + " " + Objects.requireNonNullElse(source.getTickUnit(), "")).strip();
        long nanoseconds = PhysicalTime.tickLength(text);
        if (nanoseconds > 0) {
            return nanoseconds;
        }
        lowering.report(
                Problem.TICK_LENGTH, lowering.places.of(source, PsycPackage.Literals.SOURCE__TICK_LENGTH), text);
        return 0;
    }

    /** A clock is a multiple of exactly one parent, plus an offset. Returns nothing for any other definition. */
    Optional<ClockFormula> formula(org.tactus.psyc.model.Clock clock) {
        Optional<ClockFormula> formula = ClockFormula.of(clock.getDefinition());
        if (formula.isEmpty()) {
            List<NameReference> names = ClockFormula.names(clock.getDefinition());
            boolean hasParent = names.stream().anyMatch(ClockFormula::namesClock);
            Optional<NameReference> unknown =
                    names.stream().filter(name -> name.getTarget().eIsProxy()).reduce((a, b) -> b);
            if (unknown.isPresent() && !hasParent) {
                Place place = lowering.places.of(unknown.get());
                lowering.reportUnknown(clock, place, place.text(), AbstractClock.class, "clock");
            } else {
                lowering.report(Problem.CLOCK_FORM, lowering.places.of(clock.getDefinition()));
            }
        }
        return formula;
    }

    /** Reports a chain of parents that has come back to one of its clocks. */
    void reportCycle(List<AbstractClock> chain, AbstractClock repeated) {
        String cycle = chain.subList(chain.indexOf(repeated), chain.size()).stream()
                .map(Named::getName)
                .collect(Collectors.joining(" -> ", "", " -> " + repeated.getName()));
        lowering.report(Problem.CLOCK_CYCLE, lowering.places.ofName(repeated), cycle);
    }

    /** Throws a diagnostic for a clock that has too many ancestors. */
    void limitDepth(AbstractClock clock, int depth) {
        if (depth > Limits.CLOCK_DEPTH) {
            throw Problem.LIMIT
                    .at(
                            lowering.places.ofName(clock),
                            "the chain that this clock derives from",
                            Limits.CLOCK_DEPTH + " clocks")
                    .toException();
        }
    }

    /** The factor is a constant of at least 1. Returns nothing after an error. */
    Optional<BigInteger> factor(String name, ClockFormula formula) {
        return lowering.counts.atLeast(
                1,
                () -> fold("*", BigInteger.ONE, formula.factors()),
                lowering.places.of(formula.factorText()),
                (place, why) -> lowering.report(Problem.CLOCK_FACTOR, place, name, why));
    }

    /** The offset is a constant of at least 0. Returns nothing after an error. */
    Optional<BigInteger> offset(String name, ClockFormula formula) {
        return lowering.counts.atLeast(
                0,
                () -> fold("-", fold("+", BigInteger.ZERO, formula.added()), formula.subtracted()),
                lowering.places.of(formula.offsetText()),
                (place, why) -> lowering.report(Problem.CLOCK_NEGATIVE_OFFSET, place, name, why));
    }

    /** Warns of an offset that is not below the factor. */
    void checkWrapping(Clock clock, ClockFormula formula, BigInteger factor, BigInteger offset) {
        if (offset.compareTo(factor) >= 0) {
            lowering.report(
                    Problem.CLOCK_OFFSET_WRAPS,
                    lowering.places.of(formula.offsetText()),
                    offset,
                    factor,
                    clock.name(),
                    clock.phase(),
                    offset.mod(factor));
        }
    }

    /** A number of source ticks fits a date. Returns nothing for a larger number. */
    Optional<Long> fit(BigInteger ticks, String what, Place place) {
        if (ticks.bitLength() > DATE_BITS) {
            lowering.report(Problem.CLOCK_OVERFLOW, place, what, ticks);
            return Optional.empty();
        }
        return Optional.of(ticks.longValue());
    }

    /** Warns of a clock that nothing uses, unless the clock comes from asterios.h. */
    void reportUnused(AbstractClock clock) {
        Place place = lowering.places.of(clock);
        // A copied model has forgotten which file its elements come from, so the declaration itself is compared.
        boolean isBuiltIn = place.file() == Headers.ASTERIOS
                || lowering.places.isPrinted(place) && place.text().equals(Headers.ASTERIOS_CLOCK);
        if (!isBuiltIn) {
            lowering.report(Problem.CLOCK_UNUSED, lowering.places.ofName(clock), clock.getName());
        }
    }

    private BigInteger fold(String operator, BigInteger start, List<Expression> operands) {
        BigInteger value = start;
        for (Expression operand : operands) {
            value = Counts.apply(operator, value, lowering.counts.evaluate(operand));
        }
        return value;
    }
}
