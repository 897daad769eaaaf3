package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.flow.Schedule;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Deadline;
import org.tactus.core.time.Source;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.AgentOption;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.DefaultClock;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.Globals;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.model.Uses;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.xtext.Elements;

/** Lowers one agent, and keeps it on one source. */
final class AgentLowering {
    private final Lowering lowering;
    private final Agent agent;
    private final List<Body> bodies;
    private final List<Stmt.Declare> globals = new ArrayList<>();
    /** The last advance inside each block or for statement that has one. */
    private final Map<EObject, Advance> lastAdvances = new HashMap<>();

    private final Map<String, Place> labels = new HashMap<>();
    private AgentPorts ports;
    private Optional<DefaultClock> defaultClock;
    private Source source;
    private Place sourcePlace;
    private int advances;
    private boolean hasBrokenClock;

    AgentLowering(Lowering lowering, Agent agent) {
        this.lowering = lowering;
        this.agent = agent;
        this.bodies = members(agent, Body.class);
        for (Advance advance : Elements.in(agent, Advance.class)) {
            for (EObject scope = NameIndex.scopeOf(advance); scope != agent; scope = NameIndex.scopeOf(scope)) {
                lastAdvances.put(scope, advance);
            }
        }
    }

    static <T> List<T> members(Agent agent, Class<T> kind) {
        return EcoreUtil2.typeSelect(agent.getMembers(), kind);
    }

    /** Nothing when the agent has errors, which would mislead the analyses. */
    Optional<org.tactus.core.psyc.Agent> lower(int index) {
        int errors = lowering.diagnostics.errorsReported();
        Place place = lowering.places.ofName(agent);
        ports = new AgentPorts(lowering, agent);
        option(Uses.class).ifPresent(this::keepToSource);
        defaultClock = option(DefaultClock.class);
        defaultClock.ifPresent(option -> clock(option, PsycPackage.Literals.DEFAULT_CLOCK__CLOCK));
        Optional<Deadline> start = option(StartTime.class)
                .flatMap(time -> deadline(
                        time, PsycPackage.Literals.START_TIME__CLOCK, time.getCount(), 0, Problem.STARTTIME_COUNT));
        members(agent, Globals.class).forEach(block -> block.getDeclarations().forEach(lowering.declarations::lower));
        List<Behaviour.Mode> modes = bodies.stream()
                .map(body -> new Behaviour.Mode(
                        agent.isStub() ? "start" : body.getName(),
                        new StatementLowering(lowering).block(body.getBlock()),
                        agent.isStub() ? place : lowering.places.ofName(body)))
                .toList();
        int startBody = modes.stream().map(Behaviour.Mode::name).toList().indexOf("start");
        if (startBody < 0) {
            lowering.report(Problem.BODY_START, place, name());
        }
        if (source != null) {
            ports.checkSources(source);
        }
        if (hasBrokenClock || errors != lowering.diagnostics.errorsReported()) {
            return Optional.empty();
        }
        // With no source it has no advance either, which the progress check reports.
        Deadline first = start.orElse(new Deadline(0, source == null ? null : source.clock()));
        Behaviour behaviour = new Behaviour(modes, startBody);
        return Optional.of(new org.tactus.core.psyc.Agent(
                index,
                name(),
                first,
                ports.inputs(),
                ports.outputs(),
                ports.streams(true),
                ports.streams(false),
                globals,
                behaviour,
                new Schedule(behaviour, globals),
                place));
    }

    String name() {
        return agent.getName();
    }

    AgentPorts ports() {
        return ports;
    }

    boolean contains(EObject element) {
        return EcoreUtil2.isAncestor(agent, element);
    }

    void addGlobal(Stmt.Declare initialisation) {
        globals.add(initialisation);
    }

    /** Whether an advance follows a declaration within its scope. */
    boolean advancesAfter(EObject declared) {
        Advance last = lastAdvances.get(NameIndex.scopeOf(declared));
        return last != null && NameIndex.precedes(declared, last);
    }

    int bodyIndex(EObject owner, EReference reference) {
        return lowering.resolve(owner, reference, 0, Body.class, "body")
                .map(bodies::indexOf)
                .orElse(0);
    }

    Stmt advance(Advance advance) {
        if (advance.getLabel() != null) {
            Place place = lowering.places.of(advance, PsycPackage.Literals.ADVANCE__LABEL);
            Place earlier = labels.putIfAbsent(advance.getLabel(), place);
            if (earlier != null) {
                lowering.report(Problem.DUPLICATE_NAME, place, advance.getLabel(), earlier.seenFrom(place));
            }
        }
        Deadline deadline = deadline(
                        advance, PsycPackage.Literals.ADVANCE__CLOCK, advance.getCount(), 1, Problem.ADVANCE_COUNT)
                .orElse(null);
        return new Stmt.Advance(++advances, deadline, advance.getLabel(), lowering.places.of(advance));
    }

    private Optional<Deadline> deadline(
            EObject owner, EReference with, Expression count, int minimum, Problem problem) {
        Optional<BigInteger> ticks =
                lowering.counts.atLeast(minimum, count, (place, why) -> lowering.report(problem, place, why));
        Optional<Clock> clock = Optional.empty();
        if (owner.eIsSet(with)) {
            clock = clock(owner, with);
        } else if (defaultClock.isPresent()) {
            clock = clock(defaultClock.get(), PsycPackage.Literals.DEFAULT_CLOCK__CLOCK);
        } else if (ticks.filter(value -> value.signum() > 0).isPresent()) {
            lowering.report(
                    Problem.NO_DEFAULT_CLOCK,
                    lowering.places.of(owner),
                    owner instanceof Advance ? "advance" : "starttime",
                    name());
        }
        return clock.flatMap(
                found -> ticks.flatMap(value -> lowering.clocks.deadline(value, found, lowering.places.of(count))));
    }

    private <T extends AgentOption> Optional<T> option(Class<T> kind) {
        List<T> given = EcoreUtil2.typeSelect(agent.getOptions(), kind);
        given.stream()
                .skip(1)
                .map(lowering.places::of)
                .forEach(place -> lowering.report(
                        Problem.AGENT_OPTION,
                        place,
                        name(),
                        lowering.places.of(given.get(0)).seenFrom(place)));
        return given.stream().findFirst();
    }

    private void keepToSource(Uses uses) {
        EReference reference = PsycPackage.Literals.USES__SOURCE;
        lowering.resolve(uses, reference, 0, org.tactus.psyc.model.Source.class, "source")
                .ifPresent(found -> clock(uses, reference));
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
                    name(),
                    source.name(),
                    sourcePlace.seenFrom(place));
        }
    }
}
