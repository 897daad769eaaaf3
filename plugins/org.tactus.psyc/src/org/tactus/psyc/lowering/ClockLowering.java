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
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Deadline;
import org.tactus.core.time.Derivation;
import org.tactus.core.time.Source;
import org.tactus.psyc.model.AbstractClock;

/** Builds the clock forest, and reduces each clock to a period and an offset in ticks of its source. */
final class ClockLowering {
    private final Lowering lowering;
    private final ClockTreeRules rules;
    private final List<Source> sources = new ArrayList<>();
    /** A clock with an error has an empty entry, so that the users of the clock raise no further errors. */
    private final Map<AbstractClock, Optional<Clock>> reduced = new HashMap<>();

    private final Map<AbstractClock, Derivation> derivations = new HashMap<>();
    private final Map<AbstractClock, Integer> depths = new HashMap<>();
    private final Set<AbstractClock> used = new HashSet<>();

    ClockLowering(Lowering lowering) {
        this.lowering = lowering;
        this.rules = new ClockTreeRules(lowering);
    }

    List<Source> sources() {
        return sources;
    }

    /** Lowers all sources and clocks, and returns the derived clocks that have no error. */
    List<Derivation> lowerAll(List<AbstractClock> declared) {
        List<AbstractClock> derived = new ArrayList<>();
        for (AbstractClock each : declared) {
            if (each instanceof org.tactus.psyc.model.Source source) {
                sources.add(new Source(
                        sources.size(), source.getName(), rules.tickLength(source), lowering.places.ofName(source)));
                reduced.put(source, Optional.of(sources.get(sources.size() - 1).clock()));
            } else {
                derived.add(each);
            }
        }
        derived.forEach(this::reduce);
        return derived.stream().map(derivations::get).filter(Objects::nonNull).toList();
    }

    void reportUnused(List<AbstractClock> declared) {
        declared.stream().filter(each -> !used.contains(each)).forEach(rules::reportUnused);
    }

    /** Returns the lowered form of a clock, or nothing if the clock has errors. */
    Optional<Clock> of(AbstractClock clock) {
        return reduced.getOrDefault(clock, Optional.empty());
    }

    /** Returns the clock that a reference names. */
    Optional<Clock> named(EObject owner, EReference reference) {
        Optional<AbstractClock> clock = lowering.resolve(owner, reference, 0, AbstractClock.class, "clock");
        clock.ifPresent(used::add);
        return clock.flatMap(reduced::get);
    }

    /** Returns the deadline for a number of ticks of a clock, or nothing if the duration is too long for a date. */
    Optional<Deadline> deadline(BigInteger count, Clock clock, Place place) {
        return rules.fit(count.multiply(BigInteger.valueOf(clock.period())), "this duration", place)
                .map(duration -> new Deadline(count.longValue(), clock));
    }

    /**
     * Reduces a clock: climbs through its parents to a clock that is already reduced, and then derives each clock on
     * the way down. Chains of clocks may be long, so the method does not recurse.
     */
    private void reduce(AbstractClock start) {
        Map<AbstractClock, ClockFormula> chain = new LinkedHashMap<>();
        AbstractClock clock = start;
        while (!reduced.containsKey(clock)) {
            Optional<ClockFormula> formula = rules.formula((org.tactus.psyc.model.Clock) clock);
            if (chain.containsKey(clock)) {
                rules.reportCycle(List.copyOf(chain.keySet()), clock);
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

    private Optional<Clock> derive(AbstractClock clock, ClockFormula formula) {
        String name = clock.getName();
        depths.put(clock, depths.getOrDefault(formula.parentClock(), 0) + 1);
        rules.limitDepth(clock, depths.get(clock));
        Optional<BigInteger> factor = rules.factor(name, formula);
        Optional<BigInteger> offset = rules.offset(name, formula);
        Clock parent = reduced.get(formula.parentClock()).orElse(null);
        if (parent == null || factor.isEmpty() || offset.isEmpty()) {
            return Optional.empty();
        }
        BigInteger unit = BigInteger.valueOf(parent.period());
        Place place = lowering.places.ofName(clock);
        Optional<Clock> derived = rules.fit(factor.get().multiply(unit), "the period of '" + name + "'", place)
                .flatMap(period -> rules.fit(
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
        derived.ifPresent(own -> rules.checkWrapping(own, formula, factor.get(), offset.get()));
        return derived;
    }
}
