package org.tactus.analysis.flow;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/** Passes the stamp of a statement's condition to everything that the statement may assign. */
final class Guards {
    private final Evaluator evaluator;
    private final Memory memory;
    private final StatementFacts facts;
    private final Map<Stmt, Region.Slot> keepers = new IdentityHashMap<>();

    Guards(Evaluator evaluator, StatementFacts facts) {
        this.evaluator = evaluator;
        this.facts = facts;
        memory = evaluator.memory;
    }

    State.Guard create(Stmt owner, int depth) {
        Region.Slot keeper = facts.exitsOf(owner).contains(StatementFacts.Exit.ADVANCE)
                ? keepers.computeIfAbsent(owner, key -> memory.newSlot("a condition", Region.Kind.KEPT))
                : null;
        return new State.Guard(depth, keeper, facts.isLeft(owner));
    }

    /**
     * Lets a state take one way of a branch, or none if the way is null. If the action can end inside the branch, the
     * answer cannot wait for the end of the branch. What the way leaves alone then has its answer at once, and what the
     * way assigns is sure to have it only from the assignment on.
     */
    void take(State state, State.Guard guard, Stmt owner, Stmt way) {
        Flow flow = state.guards.get(guard);
        if (flow == null) {
            return;
        }
        Map<Region.Slot, Place> all = assignedIn(owner, state);
        all.forEach(guard.assigned::putIfAbsent);
        if (guard.isLeft) {
            Set<Region.Slot> later =
                    way == null ? Set.of() : assignedIn(way, state).keySet();
            all.forEach((slot, place) ->
                    state.stamp(slot, later.contains(slot) ? flow.perhaps(null) : flow, place, memory));
        }
    }

    /** Sorts states by the way that they take at the condition of an if or a loop. */
    void fork(Stmt owner, List<State> states, State.Guard guard, List<State> holding, List<State> failing) {
        Expr condition = owner instanceof Stmt.Loop loop ? loop.condition() : ((Stmt.If) owner).condition();
        for (State state : states) {
            Evaluator.Fork fork =
                    condition == null ? new Evaluator.Fork(state, null) : evaluator.test(condition, state, guard);
            if (fork.holds() != null) {
                take(fork.holds(), guard, owner, owner instanceof Stmt.If branch ? branch.then() : owner);
                holding.add(fork.holds());
            }
            if (fork.fails() != null) {
                take(fork.fails(), guard, owner, owner instanceof Stmt.If branch ? branch.otherwise() : null);
                failing.add(fork.fails());
            }
        }
    }

    /** Gives a state that resumes inside a branch the stamp of the branch's condition again. */
    void resume(State state, State.Guard guard, Stmt owner) {
        state.guards.put(guard, memory.get(state, guard.keeper).flow());
        // The next advance inside the branch stores the stamp again, if the condition still has one.
        state.written.put(guard.keeper, Value.UNKNOWN);
        assignedIn(owner, state).forEach(guard.assigned::putIfAbsent);
    }

    private Map<Region.Slot, Place> assignedIn(Stmt statement, State state) {
        Map<Region.Slot, Place> slots = new LinkedHashMap<>();
        evaluator.in(state, () -> {
            for (Expr target : facts.targetsOf(statement)) {
                memory.spend(1);
                Value.Address address = (Value.Address) evaluator.locate(target).known();
                long end = address.offset()
                        + (target instanceof Expr.Member member
                                        && member.field().isBitField()
                                ? member.field().width()
                                : Shape.bitsOf(target.type()));
                Shape shape = address.region().shape;
                for (int i = shape.firstAfter(address.offset());
                        i < shape.parts.size() && shape.parts.get(i).end() <= end;
                        i++) {
                    if (shape.parts.get(i).start() >= address.offset()) {
                        slots.putIfAbsent(new Region.Slot(address.region(), i), target.place());
                    }
                }
            }
        });
        return slots;
    }
}
