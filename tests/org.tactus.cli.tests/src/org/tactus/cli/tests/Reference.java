package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.cli.tests.Model.Agent;
import org.tactus.cli.tests.Model.Command;
import org.tactus.cli.tests.Model.Fifo;
import org.tactus.cli.tests.Model.Rhythm;
import org.tactus.cli.tests.Model.Signal;

/**
 * PsyC tick by tick, in the manner of the report's synchronous semantics: a clock counts the ticks of its parent, an
 * advance counts those of its clock, and every sample is kept. It computes no period, no offset and no deadline.
 */
final class Reference {
    private final Model model;
    private final List<Running> agents = new ArrayList<>();
    private final Map<Rhythm, Integer> parentTicks = new HashMap<>();
    private final Map<Signal, Integer> published = new HashMap<>();
    private final Map<Signal, List<Integer>> samples = new HashMap<>();
    private final Map<Fifo, Deque<Integer>> queues = new HashMap<>();
    private final List<String> rows = new ArrayList<>(List.of("date,event,name,value"));
    private final List<TimedEvent> samplings = new ArrayList<>();
    private boolean overflowed;

    Reference(Model model) {
        this.model = model;
        for (Signal signal : model.signals()) {
            published.put(signal, signal.initial());
            samples.put(signal, new ArrayList<>());
        }
        model.streams().forEach(stream -> queues.put(stream, new ArrayDeque<>()));
        model.agents().forEach(agent -> agents.add(new Running(agent)));
        // It goes on past the end, to learn when the last actions end.
        for (int date = 0; date < 2 * ModelGenerator.UNTIL; date++) {
            step(date);
        }
    }

    String trace() {
        return String.join("\n", rows) + "\n";
    }

    /** Every sample, also those that the trace leaves out. */
    List<TimedEvent> samplings() {
        return samplings;
    }

    boolean overflowed() {
        return overflowed;
    }

    private void step(int date) {
        Set<Rhythm> ticking = ticking(date);
        List<Running> due =
                agents.stream().filter(agent -> agent.isDue(ticking, date)).toList();
        if (date >= ModelGenerator.UNTIL || overflowed) {
            return;
        }
        for (Signal signal : model.signals()) {
            model.inputs().stream()
                    .filter(row -> row.date() == date && row.signal().equals(signal.name()))
                    .forEach(row -> published.put(signal, row.value()));
        }
        due.forEach(Running::publish);
        due.forEach(Running::deliver);
        if (!overflowed) {
            model.signals().stream()
                    .filter(signal -> ticking.contains(signal.clock()))
                    .forEach(signal -> sample(signal, date));
            due.forEach(agent -> agent.act(date));
        }
    }

    private Set<Rhythm> ticking(int date) {
        Set<Rhythm> ticking = new HashSet<>();
        for (Rhythm clock : model.clocks()) {
            boolean ticks = clock.parent() == null
                    ? clock == model.clocks().get(0) || model.inputs().contains(new Model.Row(date, clock.name(), null))
                    : ticking.contains(clock.parent())
                            && (parentTicks.merge(clock, 1, Integer::sum) - 1) % clock.factor() == clock.offset();
            if (ticks) {
                ticking.add(clock);
            }
        }
        return ticking;
    }

    private void sample(Signal signal, int date) {
        List<Integer> history = samples.get(signal);
        if (history.isEmpty() || !history.get(0).equals(published.get(signal))) {
            rows.add(date + ",sample," + signal.name() + "," + published.get(signal));
        }
        samplings.add(new TimedEvent(date, "sample_" + signal.name()));
        history.add(0, published.get(signal));
    }

    /** An agent, which rewrites the list of what it still has to do. */
    private final class Running implements Model.Scope {
        private final Agent agent;
        private final Map<String, Integer> variables = new HashMap<>(Map.of("g0", 1, "g1", 0));
        private final Deque<Object> todo = new ArrayDeque<>();
        private final List<Map.Entry<Fifo, Integer>> pushed = new ArrayList<>();
        private final Map<Fifo, Deque<Integer>> unread = new HashMap<>();
        private final List<Fifo> popped = new ArrayList<>();
        private boolean sourceHasTicked;
        private int nextBody;
        private Rhythm clock;
        private int ticksLeft;
        private int row = -1;

        /** Marks the end of a round of a loop. */
        private record Again(Model.Repeat loop, int round) {}

        Running(Agent agent) {
            this.agent = agent;
            clock = agent.clock();
            ticksLeft = agent.start();
            agent.displays().forEach(signal -> variables.put(signal.name(), signal.initial()));
        }

        boolean isDue(Set<Rhythm> ticking, int date) {
            if (!sourceHasTicked) {
                sourceHasTicked = ticking.contains(clock.source());
                return sourceHasTicked && ticksLeft == 0;
            }
            boolean due = ticking.contains(clock) && --ticksLeft == 0;
            if (due && row >= 0) {
                rows.set(row, rows.get(row) + date);
            }
            return due;
        }

        void publish() {
            agent.displays().forEach(signal -> published.put(signal, variables.get(signal.name())));
            popped.forEach(stream -> queues.get(stream).remove());
            popped.clear();
        }

        void deliver() {
            for (Map.Entry<Fifo, Integer> message : pushed) {
                queues.get(message.getKey()).add(message.getValue());
                overflowed |=
                        queues.get(message.getKey()).size() > message.getKey().capacity();
            }
            pushed.clear();
        }

        void act(int date) {
            row = rows.size();
            rows.add(date + ",action," + agent.name() + ",");
            agent.pops().forEach(stream -> unread.put(stream, new ArrayDeque<>(queues.get(stream))));
            while (ticksLeft == 0) {
                if (todo.isEmpty()) {
                    todo.addAll(agent.bodies().get(nextBody));
                }
                rewrite(todo.pop());
            }
        }

        private void rewrite(Object item) {
            if (item instanceof Model.Assign assign) {
                variables.put(assign.name(), valueOf(assign.value()));
            } else if (item instanceof Model.Branch branch) {
                prepend(valueOf(branch.condition()) != 0 ? branch.then() : branch.otherwise());
            } else if (item instanceof Model.Repeat loop) {
                todo.push(new Again(loop, 0));
            } else if (item instanceof Again again) {
                variables.put(again.loop.counter(), again.round);
                if (again.round < again.loop.bound()
                        && (again.loop.condition() == null || valueOf(again.loop.condition()) != 0)) {
                    todo.push(new Again(again.loop, again.round + 1));
                    prepend(again.loop.body());
                }
            } else if (item instanceof Model.Select select) {
                int first = valueOf(select.value());
                todo.push("end of switch");
                for (int i = select.sections().size() - 1; first >= 0 && i >= first; i--) {
                    prepend(select.sections().get(i));
                }
            } else if (item instanceof Model.Wait wait) {
                clock = wait.clock();
                ticksLeft = wait.count();
            } else if (item instanceof Model.Send send) {
                pushed.add(Map.entry(send.stream(), valueOf(send.value())));
            } else if (item instanceof Model.Receive receive && available(receive.stream()) > 0) {
                variables.put(receive.into(), unread.get(receive.stream()).remove());
                popped.add(receive.stream());
            } else if (item instanceof Model.Go go) {
                go(go);
            }
        }

        private void go(Model.Go go) {
            nextBody = go.body() < 0 ? nextBody : go.body();
            switch (go.word()) {
                case "jump", "endbody" -> todo.clear();
                case "break" -> {
                    dropUntil(item -> item instanceof Again || item instanceof String);
                    todo.pop();
                }
                case "continue" -> dropUntil(Again.class::isInstance);
                default -> assertEquals("next", go.word());
            }
        }

        private void dropUntil(Predicate<Object> marker) {
            while (!marker.test(todo.element())) {
                todo.pop();
            }
        }

        private void prepend(List<Command> commands) {
            for (int i = commands.size() - 1; i >= 0; i--) {
                todo.push(commands.get(i));
            }
        }

        private int valueOf(Model.Term term) {
            return term.value().applyAsInt(this);
        }

        @Override
        public int variable(String name) {
            return variables.get(name);
        }

        @Override
        public int sample(Signal signal, int age) {
            return age < samples.get(signal).size() ? samples.get(signal).get(age) : signal.initial();
        }

        @Override
        public int available(Fifo stream) {
            return unread.get(stream).size();
        }
    }
}
