package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the states of paths that meet. */
final class Merger {
    /** The number of states that are kept apart for their followed values. */
    private static final int MOST_STATES = 16;

    /** Whether a few states stay apart even if their values agree, which keeps what one path does to several slots. */
    boolean keepsPathsApart;

    private final Evaluator evaluator;
    private final Memory memory;

    Merger(Evaluator evaluator) {
        this.evaluator = evaluator;
        memory = evaluator.memory;
    }

    /** Merges the states that have the same following body and, if so wished, the same followed values. */
    List<State> merge(List<State> states, boolean keepsValuesApart) {
        if (states.size() < 2 || keepsValuesApart && keepsPathsApart && states.size() <= MOST_STATES) {
            return states;
        }
        Map<List<Object>, State> groups = new LinkedHashMap<>();
        for (State state : states) {
            List<Object> key = new ArrayList<>(List.of(state.following));
            if (keepsValuesApart) {
                memory.tracking
                        .followed()
                        .forEach(slot -> key.add(memory.get(state, slot).known()));
            }
            groups.merge(key, state, evaluator::merged);
        }
        List<State> merged = new ArrayList<>(groups.values());
        return keepsValuesApart && merged.size() > MOST_STATES ? merge(merged, false) : merged;
    }

    /** Keeps the states that bring something new to a point that is passed again and again, and adds them to those seen. */
    List<State> widen(List<State> states, Map<Integer, State> seen) {
        List<State> news = new ArrayList<>();
        for (State state : merge(states, false)) {
            State all = seen.putIfAbsent(state.following, state);
            if (all == null || all.absorb(state, memory)) {
                news.add(seen.get(state.following).copy());
            }
        }
        return news;
    }
}
