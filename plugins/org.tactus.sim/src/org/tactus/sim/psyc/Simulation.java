package org.tactus.sim.psyc;

import java.nio.file.Path;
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
import org.tactus.core.program.DeepStack;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Stimulus;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Source;
import org.tactus.sim.c.Code;
import org.tactus.sim.c.ExpressionCompiler;
import org.tactus.sim.c.HostListener;
import org.tactus.sim.c.Machine;
import org.tactus.sim.c.Memory;
import org.tactus.sim.c.Wording;

/** Runs an application in logical time, jumping from one event to the next. A run-time fault throws a diagnostic. */
public final class Simulation {
    private final Application application;
    private final Deque<Stimulus> stimuli;
    private final Machine machine;
    private final Memory memory;
    private final Agenda agenda;
    private final List<History> histories = new ArrayList<>();
    private final List<Outbox> outboxes = new ArrayList<>();
    private final List<Running> agents = new ArrayList<>();
    /** For each further source, the date of each of its ticks. */
    private final Map<Source, List<Long>> tickDates = new HashMap<>();

    private record Link(History history, byte[] bytes) {}

    private record Running(
            Agent agent, AgentMachine machine, List<Link> inputs, List<Link> outputs, StreamEnds streams) {}

    /** Prepares a simulation. The stimuli must be in the order of their dates. */
    public Simulation(
            Application application,
            List<Stimulus> stimuli,
            Consumer<Diagnostic> warnings,
            HostListener host,
            Wording wording) {
        this.application = application;
        this.stimuli = new ArrayDeque<>(stimuli);
        this.machine = new Machine(application.host().program(), warnings, host, wording);
        this.memory = machine.memory;
        this.agenda = new Agenda(application.sources().size());
        for (Stimulus stimulus : stimuli) {
            if (stimulus instanceof Stimulus.Tick tick) {
                tickDates
                        .computeIfAbsent(tick.source(), source -> new ArrayList<>())
                        .add(tick.date());
            }
        }
        Place start = application.agents().isEmpty()
                ? Place.of(Path.of(application.name()))
                : application.agents().get(0).place();
        DeepStack.call(() -> machine.run(this::load, start));
    }

    /** Compiles all code before it runs any initializer, because an initializer asks which variables are read. */
    private Simulation load() {
        application.temporals().forEach(variable -> requireSize(variable.type(), variable.place()));
        application.streams().forEach(stream -> requireSize(stream.type(), stream.place()));
        ExpressionCompiler compiler = new ExpressionCompiler(machine);
        List<Code> initializers = new ArrayList<>(List.of(compiler.constructors()));
        compiler.observeConstants(application.host().definitions());
        application.constants().forEach(constant -> initializers.add(compiler.effects.declare(constant)));
        List<byte[]> initialValues = new ArrayList<>();
        for (TemporalVariable variable : application.temporals()) {
            long address = memory.allocate(variable.type(), variable.place());
            initializers.add(
                    compiler.objects.initialise(address, variable.type(), variable.initial(), variable.place()));
            initialValues.add(memory.bytesAt(address));
        }
        List<MessageQueue> queues = application.streams().stream()
                .map(stream -> new MessageQueue(stream, memory))
                .toList();
        List<StreamEnds> ends = new ArrayList<>();
        List<AgentMachine> machines = new ArrayList<>();
        for (Agent agent : application.agents()) {
            ends.add(connect(agent, queues));
            compiler.streams = ends.get(agent.index());
            agent.globals().forEach(global -> initializers.add(compiler.effects.declare(global)));
            machines.add(new AgentMachine(agent, compiler));
        }
        initializers.forEach(Code::run);
        int[] lengths = application.historyLengths();
        for (TemporalVariable variable : application.temporals()) {
            histories.add(
                    new History(variable, lengths[variable.index()], initialValues.get(variable.index()), memory));
            awaitSample(histories.get(variable.index()));
        }
        application.agents().forEach(agent -> add(agent, machines.get(agent.index()), ends.get(agent.index())));
        return this;
    }

    private void requireSize(CType type, Place place) {
        if (type.size() < 0) {
            throw machine.faults.needsHost(place, "the type '" + Types.describe(type) + "'");
        }
    }

    private StreamEnds connect(Agent agent, List<MessageQueue> queues) {
        int first = outboxes.size();
        agent.pushes()
                .forEach(
                        stream -> outboxes.add(new Outbox(outboxes.size(), agent, queues.get(stream.index()), memory)));
        return new StreamEnds(
                List.copyOf(outboxes.subList(first, outboxes.size())),
                agent.pops().stream().map(stream -> queues.get(stream.index())).toList());
    }

    private void add(Agent agent, AgentMachine code, StreamEnds streams) {
        List<Link> inputs = agent.inputs().stream()
                .map(input -> link(input.variable(), input.samples()))
                .toList();
        List<Link> outputs = agent.outputs().stream()
                .map(output -> link(output.variable(), output.copy()))
                .toList();
        outputs.forEach(
                output -> System.arraycopy(output.history.published(), 0, output.bytes, 0, output.bytes.length));
        agents.add(new Running(agent, code, inputs, outputs, streams));
        agenda.add(agent.source(), agent.start().durationFrom(0), Agenda.Kind.START, agent.index());
    }

    private Link link(TemporalVariable variable, Variable local) {
        return new Link(histories.get(variable.index()), memory.bytesOf(local));
    }

    /** Simulates the dates below a limit. A further call with a later limit continues the simulation. */
    public void runUntil(long limit, PsycListener listener) {
        if (machine.usesHostCode()) {
            // The calls of C functions nest on Java's stack.
            DeepStack.call(() -> advance(limit, listener));
        } else {
            advance(limit, listener);
        }
    }

    private Simulation advance(long limit, PsycListener listener) {
        for (long date = nextDate(); date < limit; date = nextDate()) {
            agenda.beginInstant(date);
            while (!stimuli.isEmpty() && stimuli.peek().date() == date) {
                apply(stimuli.remove(), listener);
            }
            for (Agenda.Event event = agenda.poll(); event != null; event = agenda.poll()) {
                switch (event.kind()) {
                    case END -> end(agents.get(event.index()), event.tick(), date, listener);
                    case DELIVER -> outboxes.get(event.index()).deliver(date);
                    case SAMPLE -> sample(histories.get(event.index()), event.tick(), date, listener);
                    case START -> start(agents.get(event.index()), event.tick(), date, listener);
                }
            }
        }
        return this;
    }

    /** Adds an input. Its date must be still to come, and must not precede the date of any input added earlier. */
    public void add(Stimulus.Publish input) {
        stimuli.add(input);
    }

    /** Returns the published bytes of the temporal variable with this index. */
    public byte[] published(int variable) {
        return histories.get(variable).published();
    }

    public long nextDate() {
        return Math.min(
                agenda.nextDate(),
                stimuli.isEmpty() ? Long.MAX_VALUE : stimuli.peek().date());
    }

    private void apply(Stimulus stimulus, PsycListener listener) {
        if (stimulus instanceof Stimulus.Tick tick) {
            agenda.tick(tick.source());
        } else if (stimulus instanceof Stimulus.Publish input) {
            History history = histories.get(input.variable().index());
            input.part().cell().write(history.published(), input.part().offset(), input.bits());
            listener.publish(input.date(), input.variable(), history.published());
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

    private void end(Running running, long tick, long date, PsycListener listener) {
        for (Link output : running.outputs) {
            listener.publish(date, output.history.variable(), output.bytes);
            if (!Arrays.equals(output.bytes, output.history.published())) {
                System.arraycopy(output.bytes, 0, output.history.published(), 0, output.bytes.length);
                awaitSample(output.history);
            }
        }
        running.streams.queues().forEach(MessageQueue::freePopped);
        for (Outbox outbox : running.streams.outboxes()) {
            if (!outbox.isEmpty()) {
                agenda.add(running.agent.source(), tick, Agenda.Kind.DELIVER, outbox.index());
            }
        }
        agenda.add(running.agent.source(), tick, Agenda.Kind.START, running.agent.index());
    }

    private static void sample(History history, long tick, long date, PsycListener listener) {
        history.awaitsSample = false;
        String text = history.sample(tick);
        if (text != null) {
            listener.sample(date, history.variable(), history.published(), text);
        }
    }

    private void start(Running running, long tick, long date, PsycListener listener) {
        for (Link input : running.inputs) {
            input.history.latch(tick, input.bytes);
        }
        running.streams.queues().forEach(MessageQueue::latch);
        machine.enter(running.agent.name(), date);
        Stmt.Advance advance = machine.run(running.machine, running.agent.place());
        long end = tick + advance.deadline().durationFrom(tick);
        agenda.add(running.agent.source(), end, Agenda.Kind.END, running.agent.index());
        listener.action(date, running.agent, dateOf(running.agent.source(), end), advance);
    }

    private OptionalLong dateOf(Source source, long tick) {
        if (source.index() == 0) {
            return OptionalLong.of(tick);
        }
        List<Long> dates = tickDates.get(source);
        return tick >= 0 && tick < dates.size() ? OptionalLong.of(dates.get((int) tick)) : OptionalLong.empty();
    }
}
