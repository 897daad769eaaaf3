package org.tactus.system.amalthea;

import java.util.List;
import java.util.stream.Collectors;

/** Writes the system. */
record SystemText(Software software, Allocation allocation, Latencies latencies, Names names, Lines text) {
    String of(String origin, String name, List<String> notes) {
        text.add(origin);
        if (!notes.isEmpty()) {
            text.add("//");
            text.add("// The verdicts may be too hopeful, because this system differs from the model:");
            notes.forEach(note -> text.add("// " + note));
        }
        text.gap();
        text.add("import \"" + name + ".psy\";");
        text.gap();
        text.open("system " + name);
        if (!allocation.slots.isEmpty()) {
            deployment();
        }
        Element previous = null;
        for (Latencies.Bound bound : latencies.bounds) {
            if (bound.constraint() != previous) {
                previous = bound.constraint();
                text.gap();
                text.add("// Constraint " + previous.title());
            }
            text.add("require " + bound.figure()
                    + bound.chain().stream().map(names::of).collect(Collectors.joining(", ", "(", ")"))
                    + " <= " + Quantities.spell(bound.time()) + ";");
        }
        text.close();
        return text.toString();
    }

    private void deployment() {
        names.keep(allocation.usedCores());
        text.open("node " + names.fresh("ecu"));
        if (!allocation.policy.isEmpty()) {
            text.add("policy " + allocation.policy + ";");
        }
        for (Element core : allocation.usedCores()) {
            boolean isRenamed = !names.of(core).equals(core.name());
            text.add("core " + names.of(core) + ";" + (isRenamed ? " // Core " + Names.quote(core.name()) : ""));
        }
        text.close();
        text.gap();
        if (software.tasks().stream().anyMatch(Task::endsEarly)) {
            text.add("// After its deadline an agent only waits, for which it has the smallest budget.");
        }
        for (Task task : software.tasks()) {
            Allocation.Slot slot = allocation.slots.get(task);
            String budget = Quantities.spell(slot.budget());
            Long priority = allocation.priorities.get(task);
            text.add("agent " + names.of(task.element) + " on " + names.of(slot.core()) + " { "
                    + (priority == null ? "" : "priority " + priority + "; ")
                    + (task.endsEarly()
                            ? "budget " + PsycText.DEADLINE + " " + budget + "; budget 1 ns"
                            : "budget " + budget)
                    + "; }");
        }
    }
}
