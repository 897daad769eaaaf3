package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The periodic tasks of a model, and who reads and writes each label. */
final class Software {
    private final Model model;
    private final Omissions omissions;
    private final Map<Element, Task> tasks = new LinkedHashMap<>();
    private final Map<Element, Set<Task>> readers = new HashMap<>();
    private final Map<Element, Set<Task>> writers = new HashMap<>();
    private final List<Element> labels = new ArrayList<>();
    private final Set<Element> writtenOutside = new HashSet<>();
    private final Set<Element> observed = new HashSet<>();

    Software(Model model, Omissions omissions) {
        this.model = model;
        this.omissions = omissions;
        Activities activities = new Activities(model);
        model.all("swModel", "tasks").forEach(task -> read(task, activities));
        model.all("swModel", "isrs").forEach(isr -> leaveOut(Omission.INTERRUPT, isr, activities));
        for (Element entry : model.all("stimuliModel", "stimuli", "setModeValueList", "entries")) {
            writtenOutside.addAll(
                    model.targets(entry, entry.has("valueProvider") ? "valueProvider" : "label", "modeLabels"));
        }
        model.all("constraintsModel", "requirements").forEach(this::require);
        model.all("swModel", "runnables").stream()
                .filter(runnable -> !activities.called.contains(runnable))
                .forEach(runnable -> omissions.add(Omission.UNUSED_RUNNABLE, runnable));
        tasks().forEach(this::index);
        for (String tag : List.of("labels", "modeLabels")) {
            for (Element label : model.all("swModel", tag)) {
                if (readers.containsKey(label) || writers.containsKey(label)) {
                    labels.add(label);
                } else {
                    omissions.add(Omission.UNUSED_LABEL, label);
                }
            }
        }
        labels.stream().filter(this::isContested).forEach(label -> omissions.add(Omission.SEVERAL_WRITERS, label));
    }

    private void read(Element task, Activities activities) {
        List<Element> stimuli = model.targets(task, "stimuli", "stimuli");
        if (stimuli.size() != 1 || !stimuli.get(0).type().equals("PeriodicStimulus")) {
            leaveOut(Omission.NOT_PERIODIC, task, activities);
            return;
        }
        Element stimulus = stimuli.get(0);
        long period = stimulus.first("recurrence").map(Quantities::time).orElse(0L);
        if (period == 0) {
            throw stimulus.error("the periodic stimulus " + stimulus.title() + " needs a recurrence of at least 1 ns");
        }
        if (stimulus.first("jitter").isPresent()) {
            omissions.add(Omission.JITTER, stimulus);
        }
        if (task.get("preemption").matches("cooperative|non_preemptive")) {
            omissions.add(Omission.NOT_PREEMPTIVE, task);
        }
        long offset = stimulus.first("offset").map(Quantities::time).orElse(0L);
        tasks.put(task, new Task(task, activities.guarded(stimulus, activities.of(task, omissions)), period, offset));
    }

    private void leaveOut(Omission kind, Element process, Activities activities) {
        omissions.add(kind, process);
        // The warning about the process covers all that is in it.
        List<Step> steps = activities.of(process, new Omissions());
        Step.reads(steps).forEach(observed::add);
        Step.writes(steps).forEach(writtenOutside::add);
    }

    private void require(Element requirement) {
        Element limit = requirement.first("limit").orElse(requirement);
        boolean isDeadline = requirement.type().equals("ProcessRequirement")
                && limit.get("metric").equals("ResponseTime")
                && limit.get("limitType").equals("UpperLimit");
        Task task = isDeadline
                ? tasks.get(model.required(requirement, "process", "tasks", "isrs", "processPrototypes"))
                : null;
        long deadline = task == null
                ? 0
                : limit.first("limitValue").map(Quantities::time).orElse(0L);
        if (deadline == 0) {
            omissions.add(Omission.CONSTRAINT, requirement);
        } else if (deadline > task.period) {
            omissions.add(Omission.LONG_DEADLINE, requirement);
        } else {
            task.deadline = Math.min(task.deadline, deadline);
        }
    }

    private void index(Task task) {
        Step.reads(task.steps).forEach(label -> note(readers, label, task));
        Step.writes(task.steps).forEach(label -> note(writers, label, task));
    }

    private static void note(Map<Element, Set<Task>> users, Element label, Task task) {
        users.computeIfAbsent(label, key -> new LinkedHashSet<>()).add(task);
    }

    /** Adds a label that is not in the model. Its writer or its reader may be null. */
    Element addLabel(String name, Element cause, Task writer, Task reader) {
        Element label = Element.added(name, cause);
        labels.add(label);
        if (writer != null) {
            note(writers, label, writer);
        }
        if (reader != null) {
            note(readers, label, reader);
        }
        return label;
    }

    Collection<Task> tasks() {
        return tasks.values();
    }

    /** Returns the periodic task of an element, or null. */
    Task task(Element element) {
        return tasks.get(element);
    }

    /** Returns the labels that periodic tasks use. */
    List<Element> labels() {
        return labels;
    }

    Set<Task> readers(Element label) {
        return readers.getOrDefault(label, Set.of());
    }

    Set<Task> writers(Element label) {
        return writers.getOrDefault(label, Set.of());
    }

    /** Returns whether one writer may overwrite the value of another. */
    boolean isContested(Element label) {
        return writers(label).size() + (writtenOutside.contains(label) ? 1 : 0) > 1;
    }

    /** Makes a label a temporal variable, even if only one task uses it. */
    void observe(Element label) {
        observed.add(label);
    }

    boolean isLocal(Element label) {
        return writers(label).size() == 1 && readers(label).equals(writers(label)) && !observed.contains(label);
    }

    boolean isConstant(Element label) {
        return label.get("constant").equals("true")
                && writers(label).isEmpty()
                && !writtenOutside.contains(label)
                && !observed.contains(label);
    }
}
