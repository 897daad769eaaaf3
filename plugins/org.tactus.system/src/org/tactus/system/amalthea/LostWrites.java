package org.tactus.system.amalthea;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Removes the writes that the same job always overwrites before any read. Under LET nobody sees them, and PsyC warns. */
final class LostWrites {
    private LostWrites() {}

    static void remove(List<Step> steps) {
        remove(steps, new HashSet<>());
    }

    /** Goes backwards, with the labels whose present values will be overwritten unseen. */
    private static void remove(List<Step> steps, Set<Element> doomed) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (step instanceof Step.Call call) {
                remove(call.steps(), doomed);
            } else if (step instanceof Step.Choice || step instanceof Step.Counted) {
                branches(step, doomed);
            } else if (Step.writes(List.of(step)).anyMatch(doomed::contains)) {
                steps.remove(i);
            } else {
                if (!(step instanceof Step.SetMode mode) || mode.operator().equals("=")) {
                    Step.writes(List.of(step)).forEach(doomed::add);
                }
                Step.reads(List.of(step)).forEach(doomed::remove);
            }
        }
    }

    private static void branches(Step step, Set<Element> doomed) {
        Set<Element> after = Set.copyOf(doomed);
        List<Step.Branch> branches = step instanceof Step.Choice choice ? choice.branches() : List.of();
        if (!branches.isEmpty() && branches.get(branches.size() - 1).condition() == Condition.ALWAYS) {
            Step.writes(List.of(step)).forEach(doomed::add);
        }
        for (List<Step> part : step.parts()) {
            Set<Element> before = new HashSet<>(after);
            remove(part, before);
            doomed.retainAll(before);
        }
        branches.forEach(branch -> branch.condition().labels().forEach(doomed::remove));
    }
}
