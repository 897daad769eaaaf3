package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Deadline;
import org.tactus.core.time.Source;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.DefaultClock;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Uses;

/** Finds the clocks that one agent counts, for its advances and its starttime, and keeps them on one source. */
final class AgentClocks {
    private final Lowering lowering;
    private final Agent agent;
    private Optional<DefaultClock> defaultClock = Optional.empty();
    private Source source;
    private Place sourcePlace;
    private boolean hasBrokenClock;

    AgentClocks(Lowering lowering, Agent agent) {
        this.lowering = lowering;
        this.agent = agent;
    }

    /** Returns the agent's source, or null while the agent has named no clock. */
    Source source() {
        return source;
    }

    boolean hasBrokenClock() {
        return hasBrokenClock;
    }

    void use(Uses uses) {
        EReference reference = PsycPackage.Literals.USES__SOURCE;
        lowering.resolve(uses, reference, 0, org.tactus.psyc.model.Source.class, "source")
                .ifPresent(found -> clock(uses, reference));
    }

    void useByDefault(DefaultClock option) {
        defaultClock = Optional.of(option);
        clock(option, PsycPackage.Literals.DEFAULT_CLOCK__CLOCK);
    }

    /**
     * Returns the deadline of an advance or a starttime, or nothing after an error.
     *
     * @param ticks the value of the count, or nothing when the count is wrong
     */
    Optional<Deadline> deadline(
            EObject owner, String keyword, EReference with, Expression count, Optional<BigInteger> ticks) {
        Optional<Clock> clock = Optional.empty();
        if (owner.eIsSet(with)) {
            clock = clock(owner, with);
        } else if (defaultClock.isPresent()) {
            clock = clock(defaultClock.get(), PsycPackage.Literals.DEFAULT_CLOCK__CLOCK);
        } else if (ticks.filter(value -> value.signum() > 0).isPresent()) {
            lowering.report(Problem.NO_DEFAULT_CLOCK, lowering.places.of(owner), keyword, agent.getName());
        }
        return clock.flatMap(
                found -> ticks.flatMap(value -> lowering.clocks.deadline(value, found, lowering.places.of(count))));
    }

    private Optional<Clock> clock(EObject owner, EReference reference) {
        Optional<Clock> clock = lowering.clocks.named(owner, reference);
        clock.ifPresent(found -> keepToOneSource(found, lowering.places.of(owner, reference)));
        hasBrokenClock |= clock.isEmpty();
        return clock;
    }

    private void keepToOneSource(Clock clock, Place place) {
        if (source == null) {
            source = clock.source();
            sourcePlace = place;
        } else if (!source.equals(clock.source())) {
            lowering.report(
                    Problem.AGENT_SOURCES,
                    place,
                    clock.name(),
                    clock.source().name(),
                    agent.getName(),
                    source.name(),
                    sourcePlace.seenFrom(place));
        }
    }
}
