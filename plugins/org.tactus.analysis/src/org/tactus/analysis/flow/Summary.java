package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.tactus.core.c.Variable;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;

/**
 * Every action of an agent, with what the action does to the stamps. No date is involved. A control state is an advance,
 * the body that follows, and the values of the few slots that decide a branch, an index or a pointer.
 */
final class Summary {
    /** With more control states than this, the slot that takes the most values is followed less closely. */
    private static final int MOST_STATES = 2048;

    /** The number of bodies that an action may enter before its states are merged. */
    private static final int MOST_BODIES = 256;

    final Agent agent;
    final Memory memory;

    /** The actions that can start in each control state. The agent starts in state 0. */
    final List<List<Action>> actions = new ArrayList<>();

    private final Evaluator evaluator;
    private final Map<Integer, Stmt.Advance> advances = new HashMap<>();
    private final Map<Integer, Stmt.Block> bodyOf = new HashMap<>();
    private final List<Control> controls = new ArrayList<>();
    private final Map<Control, Integer> numbers = new HashMap<>();

    /** The advance is given by its number, which is 0 before the first action. */
    private record Control(int advance, int following, Map<Region.Slot, Value.Known> values) {}

    /** One way for an action to end. The branch is null if the action has no other way. */
    record Action(Stmt.Advance advance, int next, Cause branch, Map<Region.Slot, Value> written) {}

    Summary(Application application, Agent agent, HostReach reach, boolean keepsPathsApart, IntConsumer budget) {
        this.agent = agent;
        memory = new Memory(budget);
        evaluator = new Evaluator(application, agent, reach, memory);
        evaluator.executor.merger.keepsPathsApart = keepsPathsApart;
        for (Behaviour.Mode body : agent.behaviour().bodies()) {
            body.block().walk(statement -> {
                if (statement instanceof Stmt.Advance advance) {
                    advances.put(advance.number(), advance);
                    bodyOf.put(advance.number(), body.block());
                }
            });
        }
        for (Agent.Output output : agent.outputs()) {
            evaluator.regions.start(
                    regionOf(output.copy()),
                    output.copy().type(),
                    output.variable().initial(),
                    output.variable().place());
        }
        for (Stmt.Declare global : agent.globals()) {
            evaluator.regions.start(
                    regionOf(global.variable()), global.variable().type(), global.value(), global.place());
        }
        boolean isSettled = false;
        while (!isSettled) {
            isSettled = explore();
        }
    }

    Region regionOf(Variable variable) {
        return evaluator.regions.of(variable, 0);
    }

    /** Returns false if the exploration has learnt something, and must start again. */
    private boolean explore() {
        actions.clear();
        controls.clear();
        numbers.clear();
        memory.tracking.takeNews();
        numberOf(0, agent.behaviour().startBody(), memory.initial::get);
        while (actions.size() < controls.size()) {
            actions.add(actionsFrom(controls.get(actions.size())));
            if (controls.size() > MOST_STATES + advances.size()) {
                memory.tracking.followed().stream()
                        .max(Comparator.comparingLong(slot -> controls.stream()
                                .map(control -> control.values.get(slot))
                                .distinct()
                                .count()))
                        .ifPresent(memory.tracking::coarsen);
            }
            if (memory.tracking.takeNews()) {
                return false;
            }
        }
        return true;
    }

    private int numberOf(int advance, int following, Function<Region.Slot, Value.Known> valueOf) {
        Map<Region.Slot, Value.Known> values = new HashMap<>();
        for (Region.Slot slot : List.copyOf(memory.tracking.followed())) {
            memory.spend(1);
            values.compute(slot, (key, old) -> memory.tracking.remembered(slot, valueOf.apply(slot)));
        }
        return numbers.computeIfAbsent(new Control(advance, following, values), control -> {
            controls.add(control);
            return controls.size() - 1;
        });
    }

    private List<Action> actionsFrom(Control control) {
        Executor executor = evaluator.executor;
        memory.entry = control.values;
        executor.waiting.clear();
        State start = new State();
        start.following = control.following;
        memory.note(start, memory.read, memory.sources.flowOf(Sources.NOW));
        List<State> between = control.advance == 0
                ? List.of(start)
                : executor.runBody(bodyOf.get(control.advance), advances.get(control.advance), start);
        Map<Integer, State> seen = new HashMap<>();
        for (int count = 0; !between.isEmpty(); count++) {
            List<State> later = new ArrayList<>();
            for (State state : between) {
                later.addAll(executor.runBody(
                        agent.behaviour().bodies().get(state.following).block(), null, state));
            }
            between = count < MOST_BODIES ? executor.merger.merge(later, true) : executor.merger.widen(later, seen);
        }
        Map<State, Stmt.Advance> ends = new LinkedHashMap<>();
        executor.waiting.forEach((number, states) ->
                executor.merger.merge(states, true).forEach(end -> ends.put(end, advances.get(number))));
        List<Action> found = new ArrayList<>();
        ends.forEach((end, advance) -> {
            int next = numberOf(advance.number(), end.following, slot -> {
                memory.want(memory.get(end, slot));
                return memory.get(end, slot).known();
            });
            end.written
                    .keySet()
                    .removeIf(slot -> slot.region().kind == Region.Kind.TEMPORARY
                            && !slot.equals(memory.read)
                            && !slot.equals(memory.handed));
            Cause branch = ends.size() == 1 || end.ways.isEmpty() ? null : end.ways.get(end.ways.size() - 1);
            found.add(new Action(advance, next, branch, end.written));
        });
        return found;
    }

    /** Returns the flow that a slot has at the end of an action. */
    Flow flowAfter(Action action, Region.Slot slot) {
        Value value = action.written.get(slot);
        return (value == null ? memory.get(new State(), slot) : value).flow();
    }
}
