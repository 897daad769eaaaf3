package org.tactus.analysis.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.core.psyc.Chain;

/** Keeps the actions of the runs that stay in some modes. */
final class ModeFilter {
    private final List<List<Summary.Action>> actions = new ArrayList<>();

    private ModeFilter(Summary summary) {
        summary.actions.forEach(state -> actions.add(new ArrayList<>(state)));
    }

    /** Returns the actions by state. State 0 has none if no run stays in the modes, which all belong to the agent. */
    static List<List<Summary.Action>> apply(Summary summary, List<Chain.Mode> modes) {
        ModeFilter filter = new ModeFilter(summary);
        Set<Integer> inBodies = new HashSet<>();
        Set<Integer> labelled = new HashSet<>();
        modes.forEach(mode ->
                mode.advances().forEach(advance -> (mode.isBody() ? inBodies : labelled).add(advance.number())));
        if (modes.stream().anyMatch(Chain.Mode::isBody)) {
            filter.stayIn(action -> inBodies.contains(action.advance().number()));
        }
        if (!labelled.isEmpty()) {
            filter.prefer(action -> labelled.contains(action.advance().number()));
        }
        filter.keepReaching(action -> true);
        filter.dropUnreachable();
        return filter.actions;
    }

    /** Once in the bodies, the agent stays. Where it could keep out of them for ever, it takes a shortest way in. */
    private void stayIn(Predicate<Summary.Action> isInside) {
        List<Integer> inside = actions.stream()
                .flatMap(List::stream)
                .filter(isInside)
                .map(Summary.Action::next)
                .toList();
        inside.forEach(state -> actions.get(state).removeIf(isInside.negate()));
        int[] distances = keepReaching(isInside);
        boolean[] lingers = new boolean[actions.size()];
        Arrays.fill(lingers, true);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int i = lingers.length - 1; i >= 0; i--) {
                if (lingers[i]
                        && actions.get(i).stream()
                                .noneMatch(action -> !isInside.test(action) && lingers[action.next()])) {
                    lingers[i] = false;
                    changed = true;
                }
            }
        }
        for (int i = 0; i < lingers.length; i++) {
            int own = distances[i];
            actions.get(i).removeIf(action -> lingers[action.next()] && distances[action.next()] >= own);
        }
    }

    /** An action that can end at one of the advances does so, and the agent can always come back to them. */
    private void prefer(Predicate<Summary.Action> isNamed) {
        keepReaching(isNamed);
        for (List<Summary.Action> state : actions) {
            if (state.stream().anyMatch(isNamed)) {
                state.removeIf(isNamed.negate());
            }
        }
        keepReaching(isNamed);
    }

    /** Drops the actions after which a goal cannot be met again and again. Returns each state's distance to a goal. */
    private int[] keepReaching(Predicate<Summary.Action> isGoal) {
        while (true) {
            int[] distances = distancesTo(isGoal);
            boolean changed = false;
            for (List<Summary.Action> state : actions) {
                changed |= state.removeIf(action -> distances[action.next()] == Integer.MAX_VALUE);
            }
            if (!changed) {
                return distances;
            }
        }
    }

    private int[] distancesTo(Predicate<Summary.Action> isGoal) {
        int[] distances = new int[actions.size()];
        Map<Integer, List<Integer>> before = new HashMap<>();
        Deque<Integer> pending = new ArrayDeque<>();
        for (int i = 0; i < distances.length; i++) {
            for (Summary.Action action : actions.get(i)) {
                before.computeIfAbsent(action.next(), key -> new ArrayList<>()).add(i);
            }
            distances[i] = actions.get(i).stream().anyMatch(isGoal) ? 0 : Integer.MAX_VALUE;
            if (distances[i] == 0) {
                pending.add(i);
            }
        }
        while (!pending.isEmpty()) {
            int state = pending.remove();
            for (int earlier : before.getOrDefault(state, List.of())) {
                if (distances[earlier] == Integer.MAX_VALUE) {
                    distances[earlier] = distances[state] + 1;
                    pending.add(earlier);
                }
            }
        }
        return distances;
    }

    /** Drops the states that no run reaches, and numbers the others anew. */
    private void dropUnreachable() {
        List<Integer> reached = new ArrayList<>(List.of(0));
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(0, 0));
        List<List<Summary.Action>> kept = new ArrayList<>();
        while (kept.size() < reached.size()) {
            List<Summary.Action> state = new ArrayList<>();
            for (Summary.Action action : actions.get(reached.get(kept.size()))) {
                if (numbers.putIfAbsent(action.next(), reached.size()) == null) {
                    reached.add(action.next());
                }
                state.add(new Summary.Action(
                        action.advance(), numbers.get(action.next()), action.branch(), action.written()));
            }
            kept.add(state);
        }
        actions.clear();
        actions.addAll(kept);
    }
}
