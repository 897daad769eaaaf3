package org.tactus.analysis.psyc;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Overheads;
import org.tactus.core.system.Requirement;
import org.tactus.core.system.Witness;
import org.tactus.core.time.PhysicalTime;

/** A window that holds more work than time, with the path on which each agent fills the window. */
record Overload(long start, long length, List<Demand> agents, Overheads overheads) {
    private static final int NAMED_ACTIONS = 8;

    long end() {
        return start + length;
    }

    private static List<Demand.Trail> pathOf(Demand agent) {
        List<Demand.Trail> path = new ArrayList<>();
        for (Demand.Trail trail = agent.heaviest; trail != null; trail = trail.earlier()) {
            path.add(trail);
        }
        Collections.reverse(path);
        return path;
    }

    private String demand() {
        BigInteger total = agents.stream()
                .map(agent -> BigInteger.valueOf(Demand.Trail.totalOf(agent.heaviest)))
                .reduce(BigInteger.valueOf(overheads.instantsIn(length)), BigInteger::add);
        return PhysicalTime.decimal(total);
    }

    /** Returns a text such as "a demand of 12 ms: 2 x A (5 ms), B.send (2 ms)". */
    String describe() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Demand agent : agents) {
            for (Demand.Trail trail : pathOf(agent)) {
                Requirement.Action action = new Requirement.Action(
                        agent.work.load.agent(), trail.way().move().advance());
                counts.merge(action + " (" + workOf(trail) + ")", 1, Integer::sum);
            }
        }
        String named = counts.entrySet().stream()
                .limit(NAMED_ACTIONS)
                .map(each -> (each.getValue() > 1 ? each.getValue() + " x " : "") + each.getKey())
                .collect(Collectors.joining(", "));
        return "a demand of " + demand() + ": " + named
                + (counts.size() > NAMED_ACTIONS ? ", and " + (counts.size() - NAMED_ACTIONS) + " more" : "")
                + (overheads.instant() == 0
                        ? ""
                        : ", and the instants (" + PhysicalTime.decimal(overheads.instantsIn(length)) + ")");
    }

    private static String workOf(Demand.Trail trail) {
        return PhysicalTime.decimal(trail.work()) + (trail.work() < trail.way().budget() ? " before its release" : "");
    }

    private static String labelOf(Demand.Trail trail) {
        String label = trail.way().move().advance().label();
        return label == null ? "" : "@" + label + " ";
    }

    Witness witness(Deployment.Core core) {
        String summary = "a demand of " + demand() + " in " + PhysicalTime.decimal(length);
        List<Witness.Row> rows = new ArrayList<>();
        rows.add(new Witness.Row(
                "window", core.place(), List.of(new Witness.Span(start, end(), summary, core.place(), true))));
        for (Demand agent : agents) {
            List<Witness.Span> spans = pathOf(agent).stream()
                    .map(trail -> new Witness.Span(
                            start + trail.start(),
                            start + trail.start() + trail.way().duration(),
                            labelOf(trail) + workOf(trail),
                            trail.way().move().advance().place(),
                            false))
                    .toList();
            rows.add(new Witness.Row(agent.work.load.agent().name(), agent.work.load.place(), spans));
        }
        long margin = length / 8 + 1;
        return new Witness(Math.max(0, start - margin), end() + margin, rows);
    }
}
