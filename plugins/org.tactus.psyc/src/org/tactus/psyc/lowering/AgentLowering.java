package org.tactus.psyc.lowering;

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
import org.tactus.core.time.Deadline;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.AgentOption;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.DefaultClock;
import org.tactus.psyc.model.Globals;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.model.Uses;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.xtext.Elements;

/** Lowers one agent. */
final class AgentLowering {
    private final Lowering lowering;
    private final Agent agent;
    private final List<Body> bodies;
    private final List<Stmt.Declare> globals = new ArrayList<>();
    /** Holds the last advance inside each block or for statement that has an advance. */
    private final Map<EObject, Advance> lastAdvances = new HashMap<>();

    private final AgentClocks clocks;
    private final AdvanceRules advanceRules;
    private AgentPorts ports;
    private int advances;

    AgentLowering(Lowering lowering, Agent agent) {
        this.lowering = lowering;
        this.agent = agent;
        this.clocks = new AgentClocks(lowering, agent);
        this.advanceRules = new AdvanceRules(lowering, clocks);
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

    /** Lowers the agent. Returns nothing when the agent has errors, because the errors would mislead the analyses. */
    Optional<org.tactus.core.psyc.Agent> lower(int index) {
        int errors = lowering.diagnostics.errorsReported();
        Place place = lowering.places.ofName(agent);
        ports = new AgentPorts(lowering, agent);
        option(Uses.class).ifPresent(clocks::use);
        option(DefaultClock.class).ifPresent(clocks::useByDefault);
        StartTimeRules startTimeRules = new StartTimeRules(lowering, clocks);
        Optional<Deadline> start = option(StartTime.class).flatMap(startTimeRules::deadline);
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
        if (clocks.source() != null) {
            ports.checkSources(clocks.source());
        }
        if (clocks.hasBrokenClock() || errors != lowering.diagnostics.errorsReported()) {
            return Optional.empty();
        }
        Deadline first = start.orElseGet(startTimeRules::byDefault);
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

    AdvanceRules advanceRules() {
        return advanceRules;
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

    /** Tells whether an advance follows a declaration within its scope. */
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
        advanceRules.checkLabel(advance);
        Deadline deadline = advanceRules.deadline(advance).orElse(null);
        return new Stmt.Advance(++advances, deadline, advance.getLabel(), lowering.places.of(advance));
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
}
