package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Deadline;
import org.tactus.core.time.Derivation;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.preprocessor.Headers;

/** Builds the clock forest, and reduces each clock to a period and an offset in ticks of its source. */
final class ClockLowering {
    private static final int DATE_BITS = 63;

    private final Lowering lowering;
    private final List<Source> sources = new ArrayList<>();
    /** Empty for a clock with an error, so that its users raise no more. */
    private final Map<AbstractClock, Optional<Clock>> reduced = new HashMap<>();

    private final Map<AbstractClock, Derivation> derivations = new HashMap<>();
    private final Map<AbstractClock, Integer> depths = new HashMap<>();
    private final Set<AbstractClock> used = new HashSet<>();

    ClockLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    List<Source> sources() {
        return sources;
    }

    /** Lowers all sources and clocks, and returns the derived ones that have no error. */
    List<Derivation> lowerAll(List<AbstractClock> declared) {
        List<AbstractClock> derived = new ArrayList<>();
        for (AbstractClock each : declared) {
            if (each instanceof org.tactus.psyc.model.Source source) {
                sources.add(new Source(
                        sources.size(), source.getName(), tickLength(source), lowering.places.ofName(source)));
                reduced.put(source, Optional.of(sources.get(sources.size() - 1).clock()));
            } else {
                derived.add(each);
            }
        }
        derived.forEach(this::reduce);
        return derived.stream().map(derivations::get).filter(Objects::nonNull).toList();
    }

    void reportUnused(List<AbstractClock> declared) {
        declared.stream()
                .filter(each -> !used.contains(each) && lowering.places.of(each).file() != Headers.ASTERIOS)
                .forEach(each -> lowering.report(Problem.CLOCK_UNUSED, lowering.places.ofName(each), each.getName()));
    }

    /** Nothing for a clock with an error. */
    Optional<Clock> of(AbstractClock clock) {
        return reduced.getOrDefault(clock, Optional.empty());
    }

    /** The clock that a reference names. */
    Optional<Clock> named(EObject owner, EReference reference) {
        Optional<AbstractClock> clock = lowering.resolve(owner, reference, 0, AbstractClock.class, "clock");
        clock.ifPresent(used::add);
        return clock.flatMap(reduced::get);
    }

    /** A count of ticks of a clock, if their duration fits a date. */
    Optional<Deadline> deadline(BigInteger count, Clock clock, Place place) {
        return fit(count.multiply(BigInteger.valueOf(clock.period())), "this duration", place)
                .map(duration -> new Deadline(count.longValue(), clock));
    }

    private long tickLength(org.tactus.psyc.model.Source source) {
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

    /** Climbs to a clock that is known and comes down again, without recursion: chains may be long. */
    private void reduce(AbstractClock start) {
        Map<AbstractClock, ClockFormula> chain = new LinkedHashMap<>();
        AbstractClock clock = start;
        while (!reduced.containsKey(clock)) {
            Optional<ClockFormula> formula = formula((org.tactus.psyc.model.Clock) clock);
            if (chain.containsKey(clock)) {
                reportCycle(List.copyOf(chain.keySet()), clock);
            }
            if (formula.isEmpty() || chain.containsKey(clock)) {
                reduced.put(clock, Optional.empty());
                break;
            }
            chain.put(clock, formula.get());
            clock = formula.get().parentClock();
            used.add(clock);
        }
        List<AbstractClock> downwards = new ArrayList<>(chain.keySet());
        Collections.reverse(downwards);
        downwards.forEach(each -> reduced.put(each, derive(each, chain.get(each))));
    }

    private Optional<ClockFormula> formula(org.tactus.psyc.model.Clock clock) {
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

    private void reportCycle(List<AbstractClock> chain, AbstractClock repeated) {
        String cycle = chain.subList(chain.indexOf(repeated), chain.size()).stream()
                .map(Named::getName)
                .collect(Collectors.joining(" -> ", "", " -> " + repeated.getName()));
        lowering.report(Problem.CLOCK_CYCLE, lowering.places.ofName(repeated), cycle);
    }

    private Optional<Clock> derive(AbstractClock clock, ClockFormula formula) {
        String name = clock.getName();
        depths.put(clock, depths.getOrDefault(formula.parentClock(), 0) + 1);
        if (depths.get(clock) > Limits.CLOCK_DEPTH) {
            throw Problem.LIMIT
                    .at(
                            lowering.places.ofName(clock),
                            "the chain that this clock derives from",
                            Limits.CLOCK_DEPTH + " clocks")
                    .toException();
        }
        Place offsetPlace = lowering.places.of(formula.offsetText());
        Optional<BigInteger> factor = lowering.counts.atLeast(
                1,
                () -> fold("*", BigInteger.ONE, formula.factors()),
                lowering.places.of(formula.factorText()),
                (place, why) -> lowering.report(Problem.CLOCK_FACTOR, place, name, why));
        Optional<BigInteger> offset = lowering.counts.atLeast(
                0,
                () -> fold("-", fold("+", BigInteger.ZERO, formula.added()), formula.subtracted()),
                offsetPlace,
                (place, why) -> lowering.report(Problem.CLOCK_NEGATIVE_OFFSET, place, name, why));
        Clock parent = reduced.get(formula.parentClock()).orElse(null);
        if (parent == null || factor.isEmpty() || offset.isEmpty()) {
            return Optional.empty();
        }
        BigInteger unit = BigInteger.valueOf(parent.period());
        Place place = lowering.places.ofName(clock);
        Optional<Clock> derived = fit(factor.get().multiply(unit), "the period of '" + name + "'", place)
                .flatMap(period -> fit(
                                offset.get().multiply(unit).add(BigInteger.valueOf(parent.offset())),
                                "the offset of '" + name + "'",
                                place)
                        .map(absolute -> new Clock(name, parent.source(), period, absolute)));
        Place definition = lowering.places.of(((org.tactus.psyc.model.Clock) clock).getDefinition());
        derived.ifPresent(own -> derivations.put(
                clock,
                new Derivation(
                        own,
                        parent.name(),
                        factor.get().longValue(),
                        offset.get().longValue(),
                        place,
                        definition)));
        if (derived.isPresent() && offset.get().compareTo(factor.get()) >= 0) {
            lowering.report(
                    Problem.CLOCK_OFFSET_WRAPS,
                    offsetPlace,
                    offset.get(),
                    factor.get(),
                    name,
                    derived.get().phase(),
                    offset.get().mod(factor.get()));
        }
        return derived;
    }

    private BigInteger fold(String operator, BigInteger start, List<Expression> operands) {
        BigInteger value = start;
        for (Expression operand : operands) {
            value = Counts.apply(operator, value, lowering.counts.evaluate(operand));
        }
        return value;
    }

    private Optional<Long> fit(BigInteger ticks, String what, Place place) {
        if (ticks.bitLength() > DATE_BITS) {
            lowering.report(Problem.CLOCK_OVERFLOW, place, what, ticks);
            return Optional.empty();
        }
        return Optional.of(ticks.longValue());
    }
}
