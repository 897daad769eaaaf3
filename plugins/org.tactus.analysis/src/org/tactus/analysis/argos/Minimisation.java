package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.analysis.argos.Flattening.Branch;

/** Merges the states that no input sequence tells apart, by splitting classes of states until each is uniform. */
final class Minimisation {
    private final List<List<Branch>> states;
    private final int[] classOf;
    private final List<Set<Integer>> classes = new ArrayList<>();
    private final List<List<Integer>> predecessors = new ArrayList<>();

    private record Effect(BitSet outputs, int target) {}

    private Minimisation(List<List<Branch>> states) {
        this.states = states;
        classOf = new int[states.size()];
        states.forEach(state -> predecessors.add(new ArrayList<>()));
        for (int state = 0; state < states.size(); state++) {
            for (Branch branch : states.get(state)) {
                predecessors.get(branch.target()).add(state);
            }
        }
        classes.add(IntStream.range(0, states.size()).boxed().collect(Collectors.toCollection(TreeSet::new)));
    }

    /** Returns the minimal machine. State 0 stays initial, and the other states are numbered as they are reached. */
    static List<List<Branch>> of(List<List<Branch>> states) {
        Minimisation minimisation = new Minimisation(states);
        // A state can come to differ from the rest of its class only if one of its successors has changed class.
        Set<Integer> suspects = new TreeSet<>(minimisation.classes.get(0));
        while (!suspects.isEmpty()) {
            suspects = minimisation.split(suspects);
        }
        return minimisation.quotient();
    }

    private Map<Effect, BDD> behaviour(int state) {
        Map<Effect, BDD> behaviour = new LinkedHashMap<>();
        states.get(state)
                .forEach(branch -> behaviour.merge(
                        new Effect(branch.outputs(), classOf[branch.target()]), branch.guard(), BDD::or));
        return behaviour;
    }

    private Set<Integer> split(Set<Integer> suspects) {
        List<List<Integer>> leaving = new ArrayList<>();
        suspects.stream()
                .collect(Collectors.groupingBy(state -> classOf[state], TreeMap::new, Collectors.toList()))
                .forEach((index, members) -> {
                    Map<Map<Effect, BDD>, List<Integer>> groups = new LinkedHashMap<>();
                    members.forEach(state -> groups.computeIfAbsent(behaviour(state), key -> new ArrayList<>())
                            .add(state));
                    Map<Effect, BDD> staying = classes.get(index).stream()
                            .filter(state -> !suspects.contains(state))
                            .findFirst()
                            .map(this::behaviour)
                            .orElseGet(() -> Collections.max(
                                            groups.entrySet(), Comparator.comparingInt(group -> group.getValue()
                                                    .size()))
                                    .getKey());
                    groups.remove(staying);
                    leaving.addAll(groups.values());
                });
        Set<Integer> next = new TreeSet<>();
        for (List<Integer> group : leaving) {
            for (int state : group) {
                classes.get(classOf[state]).remove(state);
                classOf[state] = classes.size();
                next.addAll(predecessors.get(state));
            }
            classes.add(new TreeSet<>(group));
        }
        return next;
    }

    private List<List<Branch>> quotient() {
        List<Integer> order = new ArrayList<>(List.of(classOf[0]));
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(classOf[0], 0));
        List<List<Branch>> quotient = new ArrayList<>();
        while (quotient.size() < order.size()) {
            List<Branch> branches = new ArrayList<>();
            behaviour(classes.get(order.get(quotient.size())).iterator().next()).forEach((effect, guard) -> {
                if (numbers.putIfAbsent(effect.target, order.size()) == null) {
                    order.add(effect.target);
                }
                branches.add(new Branch(guard, effect.outputs, numbers.get(effect.target)));
            });
            quotient.add(branches);
        }
        return quotient;
    }
}
