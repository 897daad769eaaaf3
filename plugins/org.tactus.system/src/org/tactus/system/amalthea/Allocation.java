package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/** Gives each task a core, a budget and a priority, and the node its policy. Without hardware, it places no task. */
final class Allocation {
    /** Priorities above this one, or below 0, are replaced by their ranks. */
    private static final int LARGEST_PRIORITY = 1_000_000;

    record Slot(Element core, long budget) {}

    final Map<Task, Slot> slots = new LinkedHashMap<>();
    final Map<Task, Long> priorities = new HashMap<>();
    /** The policy of the node, or an empty text for the default. */
    String policy = "";

    private final Model model;
    private final Omissions omissions;
    private final List<Element> units;
    private final Map<Task, Element> allocations = new HashMap<>();
    private final Map<Element, Double> loads = new HashMap<>();

    Allocation(Model model, Software software, Omissions omissions) {
        this.model = model;
        this.omissions = omissions;
        units = model.all("hwModel", "structures").stream()
                .flatMap(Element::tree)
                .filter(each -> each.tag.equals("modules") && each.type().equals("ProcessingUnit"))
                .toList();
        for (Element allocation : model.all("mappingModel", "taskAllocation")) {
            Optional<Element> target = model.target(allocation, "task", "tasks");
            if (target.isEmpty()) {
                omissions.add(Omission.OTHER, allocation);
            }
            Task task = target.map(software::task).orElse(null);
            Element earlier = task == null ? null : allocations.put(task, allocation);
            if (earlier != null) {
                throw allocation.error("the task " + task.element.title() + " is already allocated at "
                        + earlier.place.seenFrom(allocation.place) + "; keep one of the two");
            }
        }
        Map<Task, List<Element>> choices = new LinkedHashMap<>();
        software.tasks().forEach(task -> choices.put(task, cores(task)));
        units.stream().filter(this::isAccelerator).forEach(unit -> omissions.add(Omission.ACCELERATOR, unit));
        List<Task> homeless = software.tasks().stream()
                .filter(task -> choices.get(task).isEmpty())
                .toList();
        homeless.forEach(task -> omissions.add(Omission.NO_DEPLOYMENT, task.element));
        if (homeless.isEmpty()) {
            software.tasks().stream()
                    .sorted(Comparator.comparing(task -> choices.get(task).size()))
                    .forEach(task -> place(task, choices.get(task)));
            choosePolicy();
            noteEcus();
        }
    }

    /** Returns the cores that have a task, in the order of the model. */
    List<Element> usedCores() {
        return units.stream().filter(loads::containsKey).toList();
    }

    private List<Element> cores(Task task) {
        List<Element> cores = new ArrayList<>();
        if (allocations.containsKey(task)) {
            cores.addAll(model.targets(allocations.get(task), "affinity", "modules"));
        }
        Set<Element> seen = new HashSet<>();
        Optional<Element> scheduler = scheduler(task);
        while (cores.isEmpty() && scheduler.isPresent() && seen.add(scheduler.get())) {
            for (Element allocation : model.all("mappingModel", "schedulerAllocation")) {
                if (model.targets(allocation, "scheduler", "taskSchedulers", "interruptControllers")
                        .contains(scheduler.get())) {
                    cores.addAll(model.targets(allocation, "responsibility", "modules"));
                }
            }
            scheduler = scheduler
                    .get()
                    .first("parentAssociation")
                    .flatMap(link -> model.target(link, "parent", "taskSchedulers"));
        }
        if (cores.isEmpty()) {
            units.stream().filter(unit -> !isAccelerator(unit)).forEach(cores::add);
        }
        if (cores.size() > 1) {
            omissions.add(Omission.CHOSEN_CORE, task.element);
        }
        cores.removeIf(
                core -> !units.contains(core) || Budgets.frequency(model, core).isEmpty());
        return cores;
    }

    private boolean isAccelerator(Element unit) {
        return model.target(unit, "definition", "definitions")
                .filter(definition -> definition.get("puType").matches("GPU|Accelerator"))
                .isPresent();
    }

    private Optional<Element> scheduler(Task task) {
        return Optional.ofNullable(allocations.get(task))
                .flatMap(allocation -> model.target(allocation, "scheduler", "taskSchedulers"));
    }

    /** Chooses the core with the least load so far, among those for which the model states all of the task's work. */
    private void place(Task task, List<Element> cores) {
        Element core = cores.size() == 1
                ? cores.get(0)
                : cores.stream()
                        .min(Comparator.comparing((Element each) -> lacksFigures(task, each))
                                .thenComparing(each -> loads.getOrDefault(each, 0.0)))
                        .orElseThrow();
        long budget = new Budgets(model, core, omissions).nanoseconds(task);
        slots.put(task, new Slot(core, budget));
        loads.merge(core, (double) budget / task.period, Double::sum);
    }

    private boolean lacksFigures(Task task, Element core) {
        Omissions trial = new Omissions();
        new Budgets(model, core, trial).nanoseconds(task);
        return trial.has(Omission.NO_TICKS);
    }

    private void choosePolicy() {
        slots.keySet().forEach(task -> priority(task).ifPresent(priority -> priorities.put(task, priority)));
        if (priorities.size() == slots.size()) {
            policy = "priority";
            if (priorities.values().stream().anyMatch(priority -> priority < 0 || priority > LARGEST_PRIORITY)) {
                List<Long> order =
                        priorities.values().stream().distinct().sorted().toList();
                priorities.replaceAll((task, priority) -> (long) order.indexOf(priority));
            }
            Set<List<Object>> seen = new HashSet<>();
            slots.forEach((task, slot) -> {
                if (!seen.add(List.of(slot.core, priorities.get(task)))) {
                    omissions.add(Omission.SAME_PRIORITY, task.element);
                }
            });
        } else {
            priorities.clear();
            policy = slots.keySet().stream().allMatch(this::isEdf) ? "edf" : "";
        }
        Map<Element, Element> schedulerOfCore = new HashMap<>();
        slots.forEach((task, slot) -> scheduler(task).ifPresent(scheduler -> {
            if (policy.isEmpty()
                    || scheduler.first("parentAssociation").isPresent()
                    || schedulerOfCore.computeIfAbsent(slot.core, core -> scheduler) != scheduler) {
                omissions.add(Omission.SCHEDULER, scheduler);
            }
        }));
    }

    private boolean isEdf(Task task) {
        return algorithm(task).equals("EarliestDeadlineFirst");
    }

    /** From version 2.0 on, a scheduler refers to a definition that is named after the algorithm. */
    private String algorithm(Task task) {
        return scheduler(task)
                .flatMap(scheduler -> scheduler
                        .first("schedulingAlgorithm")
                        .map(Element::type)
                        .or(() -> Model.ids(scheduler, "definition").stream()
                                .findFirst()
                                .map(Model::nameIn)))
                .orElse("");
    }

    private OptionalLong priority(Task task) {
        return switch (algorithm(task)) {
            case "RateMonotonic" -> OptionalLong.of(slots.keySet().stream()
                    .filter(other -> other.period >= task.period)
                    .count());
            case "DeadlineMonotonic" -> OptionalLong.of(slots.keySet().stream()
                    .filter(other -> other.deadline >= task.deadline)
                    .count());
            case "OSEK", "FixedPriorityPreemptive", "FixedPriorityPreemptiveWithBudgetEnforcement" -> stated(task);
            default -> OptionalLong.empty();
        };
    }

    /** Models that APP4MC has migrated from version 0.8 keep the priority as a custom property of the task. */
    private OptionalLong stated(Task task) {
        List<Element> entries = new ArrayList<>(allocations.get(task).all("schedulingParameters"));
        entries.addAll(task.element.all("customProperties"));
        for (Element entry : entries) {
            if (entry.has("priority")) {
                return OptionalLong.of(Quantities.whole(entry, "priority"));
            }
            Optional<Element> value =
                    entry.first("value").filter(given -> given.get("value").matches("(-?\\d{1,9})?"));
            if (value.isPresent()
                    && Model.ids(entry, "key").stream().map(Model::nameIn).anyMatch("priority"::equals)) {
                return OptionalLong.of(Quantities.whole(value.get(), "value"));
            }
        }
        return OptionalLong.empty();
    }

    private void noteEcus() {
        List<Element> ecus = new ArrayList<>();
        for (Element core : usedCores()) {
            for (Element around = core; around != null; around = around.parent) {
                if (around.get("structureType").equals("ECU") && !ecus.contains(around)) {
                    ecus.add(around);
                }
            }
        }
        if (ecus.size() > 1) {
            ecus.forEach(ecu -> omissions.add(Omission.SEVERAL_ECUS, ecu));
        }
    }
}
