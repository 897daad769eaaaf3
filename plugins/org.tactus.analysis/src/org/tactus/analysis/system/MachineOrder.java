package org.tactus.analysis.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.ExecutionMachine;

/**
 * Computes the static order of a controller's machines. Each machine comes after the machines whose signals it reads,
 * and the machines of a loop form one group.
 */
public final class MachineOrder {
    private final List<ExecutionMachine.Part> parts;
    private final List<String> wires;

    /** For each machine, a map from every machine that it reaches to that machine's predecessor on a shortest path. */
    private final List<Map<Integer, Integer>> reached = new ArrayList<>();

    private MachineOrder(List<ExecutionMachine.Part> parts, List<String> wires) {
        this.parts = parts;
        this.wires = wires;
        List<int[]> next = parts.stream()
                .map(from -> IntStream.range(0, parts.size())
                        .filter(to -> wireBetween(from, parts.get(to)).isPresent())
                        .toArray())
                .toList();
        for (int start = 0; start < parts.size(); start++) {
            Map<Integer, Integer> from = new HashMap<>();
            for (Deque<Integer> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
                int part = pending.remove();
                Arrays.stream(next.get(part))
                        .filter(to -> from.putIfAbsent(to, part) == null)
                        .forEach(pending::add);
            }
            reached.add(from);
        }
    }

    /** Returns the groups of machines in their order, and reports each loop that cannot be iterated. */
    public static List<ExecutionMachine.Group> of(
            List<ExecutionMachine.Part> parts, List<String> wires, Diagnostics diagnostics) {
        MachineOrder order = new MachineOrder(parts, wires);
        // Outside a loop, a machine has more ancestors than any machine that feeds it, so their count gives the order.
        long[] ancestors = IntStream.range(0, parts.size())
                .mapToLong(part -> IntStream.range(0, parts.size())
                        .filter(other -> other == part || order.reaches(other, part))
                        .count())
                .toArray();
        List<ExecutionMachine.Group> groups = new ArrayList<>();
        Set<Integer> placed = new HashSet<>();
        for (int first : IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparingLong(part -> ancestors[part]))
                .toList()) {
            if (!placed.contains(first)) {
                List<Integer> members = IntStream.range(0, parts.size())
                        .filter(other -> other == first || order.reaches(first, other) && order.reaches(other, first))
                        .boxed()
                        .toList();
                placed.addAll(members);
                groups.add(new ExecutionMachine.Group(
                        members.stream().map(parts::get).toList(), order.reaches(first, first)));
                if (order.reaches(first, first)) {
                    order.checkLoop(members, diagnostics);
                }
            }
        }
        return groups;
    }

    private static Optional<Integer> wireBetween(ExecutionMachine.Part from, ExecutionMachine.Part to) {
        return from.emits().stream().filter(to.reads()::contains).findFirst();
    }

    private boolean reaches(int from, int to) {
        return reached.get(from).containsKey(to);
    }

    private void checkLoop(List<Integer> members, Diagnostics diagnostics) {
        members.stream()
                .filter(member -> parts.get(member).isStrict())
                .findFirst()
                .ifPresent(strict -> diagnostics.report(
                        Problem.MACHINE_LOOP,
                        parts.get(strict).place(),
                        shortestLoop(strict),
                        parts.get(strict).name()));
        Set<Integer> inner = members.stream()
                .flatMap(member -> parts.get(member).emits().stream())
                .collect(Collectors.toSet());
        members.stream()
                .map(parts::get)
                .filter(part -> !part.isStrict()
                        && part.reads().stream().filter(inner::contains).count() > Limits.LOOP_INPUTS)
                .forEach(part -> diagnostics.report(
                        Problem.LIMIT, part.place(), "this machine's share of a loop", Limits.LOOP_INPUTS + " inputs"));
    }

    private String shortestLoop(int start) {
        StringBuilder text = new StringBuilder(parts.get(start).name());
        int to = start;
        do {
            int from = reached.get(start).get(to);
            text.insert(
                    0,
                    parts.get(from).name() + " -("
                            + wires.get(
                                    wireBetween(parts.get(from), parts.get(to)).orElseThrow()) + ")-> ");
            to = from;
        } while (to != start);
        return text.toString();
    }
}
