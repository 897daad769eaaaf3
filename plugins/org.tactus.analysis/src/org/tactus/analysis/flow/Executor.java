package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tactus.core.c.Folding;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.flow.Dispatch;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.StmtVisitor;

/**
 * Runs statements on symbolic states. A statement takes the states that reach it, and gives those that reach its end.
 * An action that resumes in the middle of a body starts with no state, and the advance at which it waited adds one.
 */
final class Executor {
    /** A loop whose rounds are known is followed round by round, up to this number. */
    private static final int MOST_ROUNDS = 5000;

    /** The rounds that are followed one by one in a loop that can end in any of them. Inner loops get fewer. */
    private static final int MOST_DOUBTS = 32;

    final StatementFacts facts = new StatementFacts();
    final Merger merger;

    /** The states that have reached an advance, by the number of the advance. */
    final SortedMap<Integer, List<State>> waiting = new TreeMap<>();

    private final Evaluator evaluator;
    private final Memory memory;
    private final Guards guards;
    private final List<State> leaving = new ArrayList<>();
    private Stmt.Advance resumed;
    private State resuming;
    private int depth;
    private int allowedDoubts = MOST_DOUBTS;
    private Frame frame = new Frame(null, null);

    /** Stores the result of a function. */
    interface ResultWriter {
        void write(State state, Value value, Place place);
    }

    /** The end of a construct to which a jump leads. */
    private final class Target {
        final int level = depth;
        final boolean isLeft;
        final List<State> arrivals = new ArrayList<>();
        final Map<Stmt, State.Guard> guardsInside = new IdentityHashMap<>();

        Target(Stmt construct) {
            isLeft = facts.isLeft(construct);
        }

        List<State> land(List<State> others) {
            List<State> all = new ArrayList<>(others);
            all.addAll(arrivals);
            arrivals.clear();
            guardsInside.clear();
            return close(all, level);
        }
    }

    /** The jumps of one call, or of the agent's own code. */
    private static final class Frame {
        final Target end;
        final ResultWriter result;
        final Map<String, List<State>> gotos = new HashMap<>();
        Target onBreak;
        Target onContinue;

        Frame(Target end, ResultWriter result) {
            this.end = end;
            this.result = result;
        }
    }

    Executor(Evaluator evaluator) {
        this.evaluator = evaluator;
        memory = evaluator.memory;
        guards = new Guards(evaluator, facts);
        merger = new Merger(evaluator);
    }

    int enter() {
        return ++depth;
    }

    void leave() {
        depth--;
    }

    /** Runs a body from its start, or from an advance if one is given. Returns the states that leave the body. */
    List<State> runBody(Stmt.Block body, Stmt.Advance from, State state) {
        resumed = from;
        resuming = state;
        List<State> ends = new ArrayList<>(run(body, from == null ? List.of(state) : List.of()));
        ends.addAll(leaving);
        leaving.clear();
        return close(ends, 0);
    }

    void runFunction(Stmt.Block body, State state, ResultWriter result) {
        Frame outer = frame;
        enter();
        frame = new Frame(new Target(body), result);
        become(state, frame.end.land(run(body, List.of(state.copy()))));
        leave();
        frame = outer;
    }

    void runInside(Stmt.Block block, State state) {
        become(state, run(block, List.of(state.copy())));
    }

    private void become(State state, List<State> ends) {
        state.isDead = true;
        ends.forEach(end -> state.absorb(end, memory));
    }

    private List<State> close(List<State> states, int level) {
        states.forEach(state -> state.closeGuards(level, memory));
        return merger.merge(states, frame.end == null);
    }

    private boolean resumesIn(Stmt statement) {
        return resumed != null && facts.entriesOf(statement).contains(resumed);
    }

    private List<State> run(Stmt statement, List<State> reaching) {
        List<State> states = reaching.stream().filter(state -> !state.isDead).toList();
        if (states.isEmpty()
                && !resumesIn(statement)
                && (frame.gotos.isEmpty() || facts.entriesOf(statement).isEmpty())) {
            return states;
        }
        memory.spend(1);
        return statement.accept(new Step(states));
    }

    /** Returns the guard of an if or a switch. A jump out of it lets the condition decide over the code that it skips. */
    private State.Guard guardOf(Stmt branch) {
        Set<StatementFacts.Exit> exits = facts.exitsOf(branch);
        Target farthest = Stream.of(
                        exits.contains(StatementFacts.Exit.RETURN) || exits.contains(StatementFacts.Exit.GOTO)
                                ? frame.end
                                : null,
                        exits.contains(StatementFacts.Exit.BREAK) ? frame.onBreak : null,
                        exits.contains(StatementFacts.Exit.CONTINUE) ? frame.onContinue : null)
                .filter(target -> target != null && !target.isLeft)
                .min(Comparator.comparingInt(target -> target.level))
                .orElse(null);
        State.Guard guard = farthest == null
                ? guards.create(branch, depth)
                : farthest.guardsInside.computeIfAbsent(branch, key -> guards.create(branch, farthest.level));
        if (resumesIn(branch)) {
            guards.resume(resuming, guard, branch);
        }
        return guard;
    }

    private List<State> loop(Stmt.Loop loop, List<State> entering) {
        Target outerBreak = frame.onBreak;
        Target outerContinue = frame.onContinue;
        List<State> states = run(loop.init(), entering);
        enter();
        Target end = new Target(loop);
        State.Guard guard = guardOf(loop);
        enter();
        frame.onBreak = end;
        frame.onContinue = new Target(loop);
        Map<Integer, State> seen = new HashMap<>();
        int doubts = 0;
        int allowed = allowedDoubts;
        boolean isEndless =
                loop.condition() == null || Folding.constant(loop.condition()).orElse(0) != 0;
        for (int round = 0; round == 0 || !states.isEmpty(); round++) {
            List<State> holding = new ArrayList<>(round > 0 || loop.testsFirst() ? List.of() : states);
            List<State> failing = new ArrayList<>();
            guards.fork(loop, round > 0 || loop.testsFirst() ? states : List.of(), guard, holding, failing);
            end.arrivals.addAll(failing);
            doubts += isEndless || !holding.isEmpty() && !failing.isEmpty() ? 1 : 0;
            allowedDoubts = doubts > 0 && !end.isLeft ? allowed / 4 : allowed;
            states = frame.onContinue.land(run(loop.body(), holding));
            if (loop.step() != null) {
                states.forEach(state -> evaluator.evaluate(loop.step(), state));
            }
            if (doubts > allowed || round > MOST_ROUNDS) {
                states = merger.widen(states, seen);
            }
        }
        frame.onBreak = outerBreak;
        frame.onContinue = outerContinue;
        allowedDoubts = allowed;
        leave();
        leave();
        return end.land(List.of());
    }

    private List<State> select(Stmt.Switch select, List<State> states) {
        enter();
        State.Guard guard = guardOf(select);
        Target outer = frame.onBreak;
        Target end = new Target(select);
        frame.onBreak = end;
        Dispatch dispatch = new Dispatch(select);
        Map<Integer, List<State>> entering = new HashMap<>();
        for (State state : states) {
            Value value = evaluator.evaluate(select.value(), state);
            memory.want(value);
            state.guards.merge(guard, value.flow(), Flow::and);
            boolean isKnown = value.number() != null && dispatch.hostLabel() == null;
            for (int i = 0; i < select.sections().size(); i++) {
                Stmt.Section section = select.sections().get(i);
                if (isKnown
                        ? i == dispatch.sectionFor(value.number())
                        : section.isDefault() || !section.labels().isEmpty()) {
                    State copy = state.copy();
                    if (!isKnown) {
                        copy.ways.add(Cause.branch(
                                select.value(),
                                section.labels().isEmpty()
                                        ? "matches no case"
                                        : "is "
                                                + Cause.quoted(
                                                        section.labels().get(0).place())));
                    }
                    // A section may fall through into any later one.
                    guards.take(copy, guard, select, select);
                    entering.computeIfAbsent(i, key -> new ArrayList<>()).add(copy);
                }
            }
        }
        List<State> falling = List.of();
        for (int i = 0; i < select.sections().size(); i++) {
            List<State> all = new ArrayList<>(falling);
            all.addAll(entering.getOrDefault(i, List.of()));
            falling = run(select.sections().get(i).body(), merger.merge(all, frame.end == null));
        }
        frame.onBreak = outer;
        leave();
        return end.land(falling);
    }

    /** Runs one statement on the states that reach it. */
    private final class Step implements StmtVisitor<List<State>> {
        private final List<State> states;

        Step(List<State> states) {
            this.states = states;
        }

        private List<State> send(List<State> destination) {
            destination.addAll(states);
            return List.of();
        }

        @Override
        public List<State> visit(Stmt.Block block) {
            List<State> current = states;
            for (Stmt statement : block.statements()) {
                current = run(statement, current);
            }
            return current.stream().filter(state -> !state.isDead).toList();
        }

        @Override
        public List<State> visit(Stmt.Declare declare) {
            Region region = evaluator.regions.of(declare.variable(), evaluator.calls.depth());
            states.forEach(state -> evaluator.initialiser.initialise(
                    state, region, declare.variable().type(), declare.value(), declare.place()));
            return states;
        }

        @Override
        public List<State> visit(Stmt.Evaluate evaluate) {
            states.forEach(state -> evaluator.evaluate(evaluate.expression(), state));
            return states;
        }

        @Override
        public List<State> visit(Stmt.If branch) {
            int level = enter();
            List<State> holding = new ArrayList<>();
            List<State> failing = new ArrayList<>();
            guards.fork(branch, states, guardOf(branch), holding, failing);
            List<State> ends = new ArrayList<>(run(branch.then(), holding));
            ends.addAll(run(branch.otherwise(), failing));
            leave();
            return close(ends, level);
        }

        @Override
        public List<State> visit(Stmt.Loop loop) {
            return loop(loop, states);
        }

        @Override
        public List<State> visit(Stmt.Switch select) {
            return select(select, states);
        }

        @Override
        public List<State> visit(Stmt.Break statement) {
            return send(frame.onBreak.arrivals);
        }

        @Override
        public List<State> visit(Stmt.Continue statement) {
            return send(frame.onContinue.arrivals);
        }

        @Override
        public List<State> visit(Stmt.Return statement) {
            if (statement.value() != null) {
                states.forEach(state ->
                        frame.result.write(state, evaluator.evaluate(statement.value(), state), statement.place()));
            }
            return send(frame.end.arrivals);
        }

        @Override
        public List<State> visit(Stmt.Goto jump) {
            return send(frame.gotos.computeIfAbsent(jump.label(), key -> new ArrayList<>()));
        }

        @Override
        public List<State> visit(Stmt.Label label) {
            if (frame.end == null) {
                return states;
            }
            List<State> all = new ArrayList<>(states);
            all.addAll(Objects.requireNonNullElse(frame.gotos.remove(label.name()), List.of()));
            // The conditions whose paths have all come together here stop mattering.
            Set<State.Guard> over = new HashSet<>();
            frame.end.guardsInside.forEach((branch, guard) -> {
                if (facts.exitsOf(branch).contains(StatementFacts.Exit.GOTO)
                        && !facts.entriesOf(branch).contains(label)) {
                    over.add(guard);
                }
            });
            Stream.concat(Stream.of(frame.end.arrivals), frame.gotos.values().stream())
                    .flatMap(List::stream)
                    .forEach(elsewhere -> over.removeAll(elsewhere.guards.keySet()));
            all.forEach(state -> state.closeGuards(over::contains, memory));
            return close(all, depth + 1);
        }

        @Override
        public List<State> visit(Stmt.Advance advance) {
            for (State state : states) {
                state.guards.forEach((guard, flow) -> {
                    if (guard.keeper != null) {
                        state.written.put(guard.keeper, Value.of(flow));
                    }
                });
                state.guards.clear();
                waiting.computeIfAbsent(advance.number(), key -> new ArrayList<>())
                        .add(state);
            }
            if (advance != resumed) {
                return List.of();
            }
            resumed = null;
            return List.of(resuming);
        }

        @Override
        public List<State> visit(Stmt.Next choice) {
            states.forEach(state -> state.following = choice.body());
            return states;
        }

        @Override
        public List<State> visit(Stmt.Jump jump) {
            states.forEach(state -> state.following = jump.body());
            return send(leaving);
        }

        @Override
        public List<State> visit(Stmt.EndBody statement) {
            return send(leaving);
        }
    }
}
