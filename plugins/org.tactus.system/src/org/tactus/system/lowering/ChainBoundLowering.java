package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.ChainBound;
import org.tactus.core.system.Task;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.LatencyBound;
import org.tactus.system.model.Member;
import org.tactus.system.model.Runner;
import org.tactus.system.model.TsysPackage;

/** Looks up the tasks of each requirement on a chain of actors or controllers. */
final class ChainBoundLowering {
    private ChainBoundLowering() {}

    /** Returns whether a member is a requirement on a chain that names a task, and so is not about PsyC. */
    static boolean claims(Member member, Lowering lowering) {
        return member instanceof LatencyBound bound
                && lowering.all(Runner.class).stream().anyMatch(runner -> bound.getChain().stream()
                        .anyMatch(name -> runner.getName().equals(name.getAgent())));
    }

    static List<ChainBound> lower(Lowering lowering, Collection<Task> tasks) {
        Map<String, Task> named = new LinkedHashMap<>();
        tasks.forEach(task -> named.put(task.name(), task));
        List<ChainBound> bounds = new ArrayList<>();
        for (LatencyBound bound : lowering.all(LatencyBound.class)) {
            if (!claims(bound, lowering)) {
                continue;
            }
            if (!bound.getModes().isEmpty()) {
                lowering.diagnostics.report(
                        Problem.REQUIREMENT_INVALID,
                        lowering.places.of(bound.getModes().get(0)),
                        "only PsyC agents have modes; remove 'in' from a requirement on actors");
            }
            List<Task> chain = new ArrayList<>();
            for (AgentName name : bound.getChain()) {
                if (named.containsKey(name.getAgent())) {
                    chain.add(named.get(name.getAgent()));
                } else {
                    Place place = lowering.places.of(name, TsysPackage.Literals.AGENT_NAME__AGENT);
                    lowering.unknown("actor", name.getAgent(), List.copyOf(named.keySet()), place, "");
                }
            }
            bounds.add(
                    new ChainBound(bound.isAge(), chain, lowering.time(bound.getBound()), lowering.places.of(bound)));
        }
        return bounds;
    }
}
