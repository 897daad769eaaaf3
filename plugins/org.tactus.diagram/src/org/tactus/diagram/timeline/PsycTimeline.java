package org.tactus.diagram.timeline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.tactus.core.c.Part;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;
import org.tactus.diagram.draw.ActiveElements;
import org.tactus.run.PsycExperiment;
import org.tactus.sim.psyc.PsycListener;

/** Records a PsyC application: the ticks of its clocks, and for each agent its actions and what it publishes. */
public final class PsycTimeline implements PsycListener {
    /** The default end leaves room for each agent to go through all its advances this many times. */
    private static final int ROUNDS = 3;

    private final Application application;
    private final BooleanSupplier cancelled;
    private final Recording recording;
    private final Map<String, Lane.Recorded> actions = new LinkedHashMap<>();
    private final Map<String, Lane.Recorded> publications = new HashMap<>();
    private final Map<String, Lane.Recorded> samples = new HashMap<>();
    private final Map<Stmt.Advance, String> texts = new IdentityHashMap<>();

    /** Creates the lanes of an application. The stimuli also give the ticks of further sources. */
    public PsycTimeline(Application application, List<Stimulus> stimuli, Place subject, BooleanSupplier cancelled) {
        this.application = application;
        this.cancelled = cancelled;
        this.recording = new Recording(subject);
        addClocks(stimuli);
        application.inputs().forEach(this::addVariable);
        for (Agent agent : application.agents()) {
            actions.put(agent.name(), recording.lane(agent.name(), Lane.Style.ACTIONS, agent.place()));
            agent.outputs().forEach(output -> addVariable(output.variable()));
        }
    }

    /** Returns an end that is late enough to see each agent go round its advances, and each input arrive. */
    public static long defaultEnd(Application application, List<Stimulus> stimuli) {
        double agents = application.agents().stream()
                .filter(agent -> agent.source().index() == 0)
                .mapToDouble(agent -> agent.start().durationFrom(0)
                        + ROUNDS
                                * agent.behaviour().advances().stream()
                                        .mapToDouble(
                                                advance -> advance.deadline().durationAfter(0))
                                        .sum())
                .max()
                .orElse(1);
        return (long) Math.max(
                agents, stimuli.isEmpty() ? 0 : stimuli.get(stimuli.size() - 1).date() + 1.0);
    }

    private void addClocks(List<Stimulus> stimuli) {
        Set<Clock> used = new HashSet<>();
        application.temporals().forEach(variable -> used.add(variable.clock()));
        application.agents().forEach(agent -> agent.behaviour()
                .advances()
                .forEach(advance -> used.add(advance.deadline().clock())));
        Map<Clock, Place> clocks = new LinkedHashMap<>();
        application.sources().forEach(source -> clocks.put(source.clock(), source.place()));
        application.derivations().forEach(each -> clocks.put(each.clock(), each.place()));
        clocks.keySet().retainAll(used);
        clocks.forEach((clock, place) -> {
            if (clock.source().index() == 0) {
                recording.lanes.add(Lane.ticks(clock, place));
                return;
            }
            Lane.Recorded lane = recording.lane(clock.name(), Lane.Style.TICKS, place);
            long tick = 0;
            for (Stimulus stimulus : stimuli) {
                if (stimulus instanceof Stimulus.Tick own
                        && own.source().equals(clock.source())
                        && clock.sinceLastTick(tick++) == 0) {
                    lane.events.add(new Lane.Event(own.date(), own.date(), "", place));
                }
            }
        });
    }

    private void addVariable(TemporalVariable variable) {
        publications.put(
                variable.name(),
                recording.lane(variable.name() + " published", Lane.Style.PUBLICATIONS, variable.place()));
        samples.put(
                variable.name(), recording.lane(variable.name() + " sampled", Lane.Style.SAMPLES, variable.place()));
    }

    public Timeline simulate(PsycExperiment experiment) {
        return finish(() -> experiment.simulate(this, recording::warn), experiment.end());
    }

    /**
     * Records a run of the compiled program. That program does not report the published values, and the advance of an
     * action cannot always be inferred.
     */
    public Timeline run(PsycExperiment experiment, BiConsumer<PsycExperiment, PsycListener> compiled) {
        application.inputs().forEach(input -> recording.lanes.remove(publications.get(input.name())));
        PsycListener completed = new PsycListener() {
            @Override
            public void sample(long date, TemporalVariable variable, byte[] bytes, String text) {
                sampled(date, variable.name(), text);
            }

            @Override
            public void action(long date, Agent agent, OptionalLong end, Stmt.Advance unknown) {
                acted(date, agent, end, onlyAdvanceTo(end, date, agent));
                if (end.orElse(-1) >= 0 && end.getAsLong() < experiment.end()) {
                    agent.outputs().forEach(output -> published(end.getAsLong(), output.variable(), ""));
                }
            }
        };
        return finish(() -> compiled.accept(experiment, completed), experiment.end());
    }

    /**
     * Returns the agent's only advance that can lead from the start to the end, or null if there is not exactly one.
     */
    private static Stmt.Advance onlyAdvanceTo(OptionalLong end, long start, Agent agent) {
        List<Stmt.Advance> fitting = agent.behaviour().advances().stream()
                .filter(advance -> agent.source().index() > 0
                        || end.equals(OptionalLong.of(start + advance.deadline().durationFrom(start))))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : null;
    }

    private Timeline finish(Runnable work, long end) {
        Source source = application.firstSource();
        String length = source == null || source.tickNanoseconds() == 0
                ? ""
                : " (" + PhysicalTime.format(source.tickNanoseconds()) + ")";
        return recording.run(
                work, end, Long::toString, source == null ? "" : "ticks of " + source.name() + length, this::activeAt);
    }

    private ActiveElements activeAt(long date) {
        return new ActiveElements(
                actions.values().stream()
                        .map(lane -> lane.upTo(date))
                        .filter(event -> event != null && !event.text().isEmpty())
                        .map(Lane.Event::place)
                        .toList(),
                List.of());
    }

    @Override
    public void publish(long date, TemporalVariable variable, byte[] bytes) {
        published(date, variable, Part.whole(variable.name(), variable.type()).describe(bytes));
    }

    private void published(long date, TemporalVariable variable, String text) {
        Lane.Recorded lane = publications.get(variable.name());
        // The rows of an inputs file publish a struct member by member.
        if (!lane.events.isEmpty() && lane.events.get(lane.events.size() - 1).start() == date) {
            lane.events.remove(lane.events.size() - 1);
        }
        recording.add(lane, new Lane.Event(date, date, text, variable.place()));
    }

    @Override
    public void sample(long date, TemporalVariable variable, byte[] bytes, String text) {
        boolean hasHostType = bytes != null && Types.isFromHost(variable.type());
        sampled(
                date,
                variable.name(),
                hasHostType ? Part.whole(variable.name(), variable.type()).describe(bytes) : text);
    }

    private void sampled(long date, String variable, String text) {
        recording.add(samples.get(variable), new Lane.Event(date, date, text, samples.get(variable).place));
    }

    @Override
    public void action(long date, Agent agent, OptionalLong end, Stmt.Advance advance) {
        acted(date, agent, end, advance);
    }

    /** Records an action. The advance is null when it is not known. */
    private void acted(long date, Agent agent, OptionalLong end, Stmt.Advance advance) {
        Recording.checkCancelled(cancelled);
        long last = end.orElse(-1) < 0 ? Long.MAX_VALUE : end.getAsLong();
        String text = advance == null ? "" : texts.computeIfAbsent(advance, Stmt.Advance::describe);
        recording.add(
                actions.get(agent.name()),
                new Lane.Event(date, last, text, advance == null ? agent.place() : advance.place()));
    }

    @Override
    public void print(byte[] bytes, int offset, int length) {
        recording.print(bytes, offset, length);
    }

    @Override
    public void working() {
        Recording.checkCancelled(cancelled);
    }
}
