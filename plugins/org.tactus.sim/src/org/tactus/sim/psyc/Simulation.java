package org.tactus.sim.psyc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.tactus.core.c.CType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Source;
import org.tactus.sim.c.Code;
import org.tactus.sim.c.ExpressionCompiler;
import org.tactus.sim.c.Faults;
import org.tactus.sim.c.Memory;

/** Runs an application in logical time, jumping from one event to the next. A fault stops it with a diagnostic. */
public final class Simulation {
    private final Application application;
    private final Deque<Stimulus> stimuli;
    private final Faults faults;
    private final Memory memory;
    private final Agenda agenda;
    private final List<History> histories = new ArrayList<>();
    private final List<Outbox> outboxes = new ArrayList<>();
    private final List<Running> agents = new ArrayList<>();
    /** For each further source, the date of each of its ticks. */
    private final Map<Source, List<Long>> tickDates = new HashMap<>();

    private record Link(History history, byte[] bytes) {}

    private record Running(
            Agent task, AgentMachine machine, List<Link> inputs, List<Link> outputs, StreamEnds streams) {}

    /** The stimuli are in the order of their dates. */
    public Simulation(Application application, List<Stimulus> stimuli, Consumer<Diagnostic> warnings) {
        this.application = application;
        this.stimuli = new ArrayDeque<>(stimuli);
        this.faults = new Faults(warnings);
        this.memory = new Memory(faults);
        this.agenda = new Agenda(application.sources().size());
        for (Stimulus stimulus : stimuli) {
            if (stimulus instanceof Stimulus.Tick tick) {
                tickDates
                        .computeIfAbsent(tick.source(), source -> new ArrayList<>())
                        .add(tick.date());
            }
        }
        load();
    }

    /** Compiles everything before it runs any initializer, because those ask which variables are read. */
    private void load() {
        application.temporals().forEach(variable -> requireSize(variable.type(), variable.place()));
        application.streams().forEach(stream -> requireSize(stream.type(), stream.place()));
        ExpressionCompiler compiler = new ExpressionCompiler(memory, faults);
        List<Code> initializers = new ArrayList<>();
        application.constants().forEach(constant -> initializers.add(compiler.effects.declare(constant)));
        List<byte[]> initialValues = new ArrayList<>();
        for (TemporalVariable variable : application.temporals()) {
            long address = memory.allocate(variable.type().size(), variable.place());
            initializers.add(
                    compiler.objects.initialise(address, variable.type(), variable.initial(), variable.place()));
            initialValues.add(memory.access(address, 0, variable.place()));
        }
        List<MessageQueue> queues = application.streams().stream()
                .map(stream -> new MessageQueue(stream, memory))
                .toList();
        List<StreamEnds> ends = new ArrayList<>();
        List<AgentMachine> machines = new ArrayList<>();
        for (Agent task : application.agents()) {
            ends.add(connect(task, queues));
            compiler.streams = ends.get(task.index());
            task.globals().forEach(global -> initializers.add(compiler.effects.declare(global)));
            machines.add(new AgentMachine(task, compiler));
        }
        initializers.forEach(Code::run);
        int[] lengths = application.historyLengths();
        for (TemporalVariable variable : application.temporals()) {
            histories.add(
                    new History(variable, lengths[variable.index()], initialValues.get(variable.index()), memory));
            awaitSample(histories.get(variable.index()));
        }
        application.agents().forEach(task -> add(task, machines.get(task.index()), ends.get(task.index())));
    }

    private void requireSize(CType type, Place place) {
        if (type.size() < 0) {
            throw faults.needsHost(place, "the type '" + Types.describe(type) + "'");
        }
    }

    private StreamEnds connect(Agent task, List<MessageQueue> queues) {
        int first = outboxes.size();
        task.pushes()
                .forEach(stream -> outboxes.add(new Outbox(outboxes.size(), task, queues.get(stream.index()), memory)));
        return new StreamEnds(
                List.copyOf(outboxes.subList(first, outboxes.size())),
                task.pops().stream().map(stream -> queues.get(stream.index())).toList());
    }

    private void add(Agent task, AgentMachine machine, StreamEnds streams) {
        List<Link> inputs = task.inputs().stream()
                .map(input -> link(input.variable(), input.samples()))
                .toList();
        List<Link> outputs = task.outputs().stream()
                .map(output -> link(output.variable(), output.copy()))
                .toList();
        outputs.forEach(
                output -> System.arraycopy(output.history.published(), 0, output.bytes, 0, output.bytes.length));
        agents.add(new Running(task, machine, inputs, outputs, streams));
        agenda.add(task.source(), task.start().durationFrom(0), Agenda.Kind.START, task.index());
    }

    private Link link(TemporalVariable variable, Variable local) {
        return new Link(histories.get(variable.index()), memory.bytesOf(local));
    }

    /** Runs the dates below a limit. It may be called again with a later one. */
    public void runUntil(long limit, PsycListener observer) {
        for (long date = nextDate(); date < limit; date = nextDate()) {
            agenda.beginInstant(date);
            while (!stimuli.isEmpty() && stimuli.peek().date() == date) {
                apply(stimuli.remove(), observer);
            }
            for (Agenda.Event event = agenda.poll(); event != null; event = agenda.poll()) {
                switch (event.kind()) {
                    case END -> end(agents.get(event.index()), event.tick(), date, observer);
                    case DELIVER -> outboxes.get(event.index()).deliver(date);
                    case SAMPLE -> sample(histories.get(event.index()), event.tick(), date, observer);
                    case START -> start(agents.get(event.index()), event.tick(), date, observer);
                }
            }
        }
    }

    /** One more input, at a date that is still to come and not before that of another. */
    public void add(Stimulus.Publish input) {
        stimuli.add(input);
    }

    /** The bytes of a temporal variable, by its index. */
    public byte[] published(int variable) {
        return histories.get(variable).published();
    }

    public long nextDate() {
        return Math.min(
                agenda.nextDate(),
                stimuli.isEmpty() ? Long.MAX_VALUE : stimuli.peek().date());
    }

    private void apply(Stimulus stimulus, PsycListener observer) {
        if (stimulus instanceof Stimulus.Tick tick) {
            agenda.tick(tick.source());
        } else if (stimulus instanceof Stimulus.Publish input) {
            History history = histories.get(input.variable().index());
            input.part().cell().write(history.published(), input.part().offset(), input.bits());
            observer.publish(input.date(), input.variable(), history.published());
            awaitSample(history);
        }
    }

    private void awaitSample(History history) {
        if (!history.awaitsSample) {
            history.awaitsSample = true;
            Clock clock = history.variable().clock();
            agenda.add(
                    clock.source(),
                    clock.tickFrom(agenda.tickOf(clock.source())),
                    Agenda.Kind.SAMPLE,
                    history.variable().index());
        }
    }

    private void end(Running agent, long tick, long date, PsycListener observer) {
        for (Link output : agent.outputs) {
            observer.publish(date, output.history.variable(), output.bytes);
            if (!Arrays.equals(output.bytes, output.history.published())) {
                System.arraycopy(output.bytes, 0, output.history.published(), 0, output.bytes.length);
                awaitSample(output.history);
            }
        }
        agent.streams.queues().forEach(MessageQueue::freePopped);
        for (Outbox outbox : agent.streams.outboxes()) {
            if (!outbox.isEmpty()) {
                agenda.add(agent.task.source(), tick, Agenda.Kind.DELIVER, outbox.index());
            }
        }
        agenda.add(agent.task.source(), tick, Agenda.Kind.START, agent.task.index());
    }

    private static void sample(History history, long tick, long date, PsycListener observer) {
        history.awaitsSample = false;
        String text = history.sample(tick);
        if (text != null) {
            observer.sample(date, history.variable(), history.published(), text);
        }
    }

    private void start(Running agent, long tick, long date, PsycListener observer) {
        for (Link input : agent.inputs) {
            input.history.latch(tick, input.bytes);
        }
        agent.streams.queues().forEach(MessageQueue::latch);
        faults.enter(agent.task.name(), date);
        Stmt.Advance advance = agent.machine.act();
        long end = tick + advance.deadline().durationFrom(tick);
        agenda.add(agent.task.source(), end, Agenda.Kind.END, agent.task.index());
        observer.action(date, agent.task, dateOf(agent.task.source(), end), advance);
    }

    private OptionalLong dateOf(Source source, long tick) {
        if (source.index() == 0) {
            return OptionalLong.of(tick);
        }
        List<Long> dates = tickDates.get(source);
        return tick >= 0 && tick < dates.size() ? OptionalLong.of(dates.get((int) tick)) : OptionalLong.empty();
    }
}
