package org.tactus.diagram.timeline;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.tactus.core.c.Part;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Application;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.Task;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Source;
import org.tactus.diagram.draw.Lights;
import org.tactus.sim.Observer;
import org.tactus.sim.Simulation;

/** Records a PsyC application: the ticks of its clocks, and for each agent its actions and what it publishes. */
public final class PsycTimeline implements Observer {
    /** The default end leaves room for this many of the longest round of advances. */
    private static final int ROUNDS = 3;

    private final Application application;
    private final BooleanSupplier cancelled;
    private final Recording recording;
    private final Map<String, Lane.Recorded> actions = new LinkedHashMap<>();
    private final Map<String, Lane.Recorded> publications = new HashMap<>();
    private final Map<String, Lane.Recorded> samples = new HashMap<>();
    private final Map<Stmt.Advance, String> texts = new IdentityHashMap<>();

    /** The stimuli also give the ticks of further sources. */
    public PsycTimeline(Application application, List<Stimulus> stimuli, Place subject, BooleanSupplier cancelled) {
        this.application = application;
        this.cancelled = cancelled;
        this.recording = new Recording(subject);
        addClocks(stimuli);
        application.inputs().forEach(this::addVariable);
        for (Task agent : application.agents()) {
            actions.put(agent.name(), recording.lane(agent.name(), Lane.Style.ACTIONS, agent.place()));
            agent.outputs().forEach(output -> addVariable(output.variable()));
        }
    }

    /** Long enough to see each agent go round, and each input arrive. */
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

    public Timeline simulate(List<Stimulus> stimuli, long end) {
        return finish(() -> new Simulation(application, stimuli, warning -> {}).runUntil(end, this), end);
    }

    /** From the trace of the compiled program, which does not tell the values that were published, nor always which advance was reached. */
    public Timeline replay(String trace, long end) {
        Map<String, Task> agents = application.agents().stream().collect(Collectors.toMap(Task::name, agent -> agent));
        application.inputs().forEach(input -> recording.lanes.remove(publications.get(input.name())));
        return finish(
                () -> trace.lines()
                        .skip(1)
                        .map(line -> line.split(",", 4))
                        .filter(row -> row.length == 4)
                        .forEach(row -> {
                            long date = Long.parseLong(row[0]);
                            if (row[1].equals("sample")) {
                                sampled(date, row[2], row[3]);
                                return;
                            }
                            Task agent = agents.get(row[2]);
                            OptionalLong last = row[3].isEmpty()
                                    ? OptionalLong.empty()
                                    : OptionalLong.of(Long.parseUnsignedLong(row[3]));
                            List<Stmt.Advance> fitting = agent.behaviour().advances().stream()
                                    .filter(advance -> agent.source().index() > 0
                                            || last.equals(OptionalLong.of(
                                                    date + advance.deadline().durationFrom(date))))
                                    .toList();
                            acted(date, agent, last, fitting.size() == 1 ? fitting.get(0) : null);
                            if (last.orElse(-1) >= 0 && last.getAsLong() < end) {
                                agent.outputs().forEach(output -> published(last.getAsLong(), output.variable(), ""));
                            }
                        }),
                end);
    }

    private Timeline finish(Runnable work, long end) {
        Source source = application.firstSource();
        String length = source == null || source.tickNanoseconds() == 0
                ? ""
                : " (" + PhysicalTime.format(source.tickNanoseconds()) + ")";
        return recording.run(
                work, end, Long::toString, source == null ? "" : "ticks of " + source.name() + length, this::lightsAt);
    }

    private Lights lightsAt(long date) {
        return new Lights(
                actions.values().stream()
                        .map(lane -> lane.upTo(date))
                        .filter(event -> event != null && !event.text().isEmpty())
                        .map(Lane.Event::place)
                        .toList(),
                List.of());
    }

    @Override
    public void publish(long date, TemporalVariable variable, byte[] bytes) {
        published(date, variable, Part.whole(variable.name(), variable.type()).format(bytes));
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
        sampled(date, variable.name(), text);
    }

    private void sampled(long date, String variable, String text) {
        recording.add(samples.get(variable), new Lane.Event(date, date, text, samples.get(variable).place));
    }

    @Override
    public void action(long date, Task agent, OptionalLong end, Stmt.Advance advance) {
        acted(date, agent, end, advance);
    }

    /** The advance is null when it is not known. */
    private void acted(long date, Task agent, OptionalLong end, Stmt.Advance advance) {
        Recording.checkCancelled(cancelled);
        long last = end.orElse(-1) < 0 ? Long.MAX_VALUE : end.getAsLong();
        String text = advance == null ? "" : texts.computeIfAbsent(advance, Stmt.Advance::describe);
        recording.add(
                actions.get(agent.name()),
                new Lane.Event(date, last, text, advance == null ? agent.place() : advance.place()));
    }
}
