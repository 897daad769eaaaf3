package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.tactus.core.diagnostics.Limits;

/** Reads the activity graphs of processes and runnables into steps. */
final class Activities {
    /** The tags that have held activities in some version of Amalthea. */
    private static final Set<String> HOLDERS =
            Set.of("activityGraph", "callGraph", "graphEntries", "calls", "items", "runnableItems");

    final Set<Element> called = new HashSet<>();
    private final Model model;
    private final Set<Element> running = new HashSet<>();
    private Omissions omissions;
    private int depth;
    private int count;

    Activities(Model model) {
        this.model = model;
    }

    /** Returns what a process or a runnable does, and notes what is left out of it. */
    List<Step> of(Element owner, Omissions notes) {
        omissions = notes;
        return guarded(owner, inside(owner));
    }

    /** Puts steps under the execution condition of a runnable or a stimulus, if it has one. */
    List<Step> guarded(Element owner, List<Step> steps) {
        return owner.first("executionCondition")
                .or(() -> owner.first("enablingModeValueList"))
                .map(condition -> only(Condition.of(condition, model), steps))
                .orElse(steps);
    }

    private static List<Step> only(Condition condition, List<Step> steps) {
        return new ArrayList<>(List.of(new Step.Choice(List.of(new Step.Branch(condition, steps)))));
    }

    private List<Step> inside(Element holder) {
        if (++depth > Limits.AMALTHEA_NESTING) {
            throw holder.exceeds("the nesting of calls and activities", Limits.AMALTHEA_NESTING + " levels");
        }
        List<Step> steps = new ArrayList<>();
        for (Element item : holder.children) {
            if (++count > Limits.AMALTHEA_ELEMENTS) {
                throw item.exceeds("the number of activities, with every call expanded,", Limits.AMALTHEA_ELEMENTS);
            }
            if (HOLDERS.contains(item.tag)) {
                steps.addAll(counted(item, item.tag.endsWith("Graph") ? inside(item) : item(item)));
            }
        }
        depth--;
        return steps;
    }

    private static List<Step> counted(Element item, List<Step> steps) {
        Element counter = item.first("counter").orElse(null);
        if (counter == null || steps.isEmpty() || Quantities.whole(counter, "prescaler") <= 1) {
            return steps;
        }
        return List.of(new Step.Counted(
                Quantities.whole(counter, "prescaler"), Quantities.whole(counter, "offset"), new ArrayList<>(steps)));
    }

    private List<Step> item(Element item) {
        item.first("transmissionPolicy").ifPresent(policy -> omissions.add(Omission.MEMORY, policy));
        return switch (item.type()) {
            case "Group", "CallSequence" -> inside(item);
            case "Ticks", "ExecutionNeed" -> List.of(new Step.Work(item));
            case "RunnableCall", "TaskRunnableCall" -> call(item, "runnable");
            case "SynchronousServerCall", "AsynchronousServerCall" -> {
                omissions.add(Omission.WAITING, item);
                yield call(item, "serverRunnable");
            }
            case "LabelAccess" -> access(item, "data", item.get("access"));
            case "SenderReceiverRead" -> access(item, "label", "read");
            case "SenderReceiverWrite" -> access(item, "label", "write");
            case "ModeLabelAccess" -> modeAccess(item);
            case "Switch",
                    "ModeSwitch",
                    "RunnableModeSwitch",
                    "ProbabilitySwitch",
                    "RunnableProbabilitySwitch" -> choice(item);
            case "WhileLoop" -> {
                omissions.add(Omission.LOOP, item);
                yield only(condition(item), inside(item));
            }
            case "SemaphoreAccess", "WaitEvent", "GetResultServerCall" -> omit(Omission.WAITING, item);
            case "ChannelSend", "ChannelReceive" -> omit(Omission.CHANNEL, item);
            case "InterProcessTrigger", "SetEvent", "ClearEvent", "CustomEventTrigger", "TerminateProcess" -> omit(
                    Omission.SIGNAL, item);
            case "SchedulePoint", "LocalModeLabelAssignment" -> omit(Omission.OTHER, item);
            default -> omit(Omission.UNKNOWN_ITEM, item);
        };
    }

    private List<Step> omit(Omission kind, Element item) {
        omissions.add(kind, item);
        return List.of();
    }

    private List<Step> call(Element item, String feature) {
        Element runnable = model.required(item, feature, "runnables");
        if (!running.add(runnable)) {
            throw item.error("the runnable " + runnable.title() + " calls itself, so its time has no bound");
        }
        called.add(runnable);
        List<Step> steps = inside(runnable);
        running.remove(runnable);
        return guarded(runnable, new ArrayList<>(List.of(new Step.Call(runnable, steps))));
    }

    private List<Step> access(Element item, String feature, String kind) {
        Element label = model.required(item, feature, "labels");
        if (kind.equals("write")) {
            List<Element> sources = item.first("dependsOn")
                    .filter(given -> Model.ids(given, "parameters").isEmpty()
                            && Model.ids(given, "callArguments").isEmpty())
                    .map(given -> model.targets(given, "labels", "labels"))
                    .orElse(List.of());
            return List.of(new Step.Write(label, sources));
        }
        return kind.equals("read") ? List.of(new Step.Read(label)) : omit(Omission.ACCESS, item);
    }

    private List<Step> modeAccess(Element item) {
        Element label = model.required(item, "data", "modeLabels");
        long step = item.has("step") ? Quantities.whole(item, "step") : 1;
        OptionalLong value = Condition.number(label, item.get(item.has("modeValue") ? "modeValue" : "value"), model);
        return switch (item.get("access")) {
            case "read" -> List.of(new Step.Read(label));
            case "increment" -> List.of(new Step.SetMode(label, "+=", step));
            case "decrement" -> List.of(new Step.SetMode(label, "-=", step));
            case "set", "write" -> List.of(
                    value.isPresent()
                            ? new Step.SetMode(label, "=", value.getAsLong())
                            : new Step.Write(label, List.of()));
            default -> omit(Omission.ACCESS, item);
        };
    }

    private List<Step> choice(Element item) {
        List<Step.Branch> branches = new ArrayList<>();
        item.all("entries").forEach(entry -> branches.add(new Step.Branch(condition(entry), inside(entry))));
        item.all("defaultEntry").stream()
                .limit(1)
                .forEach(entry -> branches.add(new Step.Branch(Condition.ALWAYS, inside(entry))));
        if (item.type().endsWith("ProbabilitySwitch") && !branches.isEmpty()) {
            branches.add(new Step.Branch(
                    Condition.ALWAYS, branches.remove(branches.size() - 1).steps()));
        }
        return List.of(new Step.Choice(branches));
    }

    private Condition condition(Element owner) {
        return owner.first("condition").map(given -> Condition.of(given, model)).orElse(Condition.UNKNOWN);
    }
}
