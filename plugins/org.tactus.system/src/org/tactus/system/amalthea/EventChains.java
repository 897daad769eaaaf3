package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.diagnostics.Limits;

/** Flattens event chains into paths of labels, tasks and runnables. */
final class EventChains {
    /** Either a label, or a task with one of its runnables or with none. */
    record Point(Element label, Task task, Element runnable) {}

    private final Model model;
    private final Software software;
    private final Map<Element, List<Task>> callers = new HashMap<>();
    private int visits;

    EventChains(Model model, Software software) {
        this.model = model;
        this.software = software;
        for (Task task : software.tasks()) {
            Step.flatten(task.steps)
                    .filter(Step.Call.class::isInstance)
                    .map(step -> ((Step.Call) step).runnable())
                    .distinct()
                    .forEach(runnable -> callers.computeIfAbsent(runnable, key -> new ArrayList<>())
                            .add(task));
        }
    }

    /** Returns the events of each path through a chain. Parallel strands make several paths. */
    List<List<Element>> paths(Element chain) {
        visits = 0;
        return paths(chain, 0);
    }

    private List<List<Element>> paths(Element chain, int depth) {
        if (depth > Limits.AMALTHEA_NESTING || ++visits > Limits.AMALTHEA_CHAIN) {
            throw chain.exceeds(
                    "this event chain, which may contain itself,",
                    Limits.AMALTHEA_NESTING + " levels and " + Limits.AMALTHEA_CHAIN + " parts");
        }
        boolean isParallel = chain.get("itemType").equals("parallel");
        List<List<Element>> middle = List.of(List.of());
        List<List<Element>> strands = new ArrayList<>();
        for (Element item : chain.children) {
            if (item.tag.matches("segments|strands|items")) {
                Element part = item.first("eventChain")
                        .filter(contained -> !contained.has("href"))
                        .orElseGet(() -> model.required(item, "eventChain", "eventChains"));
                if (isParallel || item.tag.equals("strands")) {
                    strands.addAll(paths(part, depth + 1));
                } else {
                    middle = joined(middle, paths(part, depth + 1), chain);
                }
            }
        }
        if (strands.isEmpty() || !middle.get(0).isEmpty()) {
            strands.addAll(middle);
        }
        List<List<Element>> first = List.of(model.targets(chain, "stimulus", "events"));
        return joined(joined(first, strands, chain), List.of(model.targets(chain, "response", "events")), chain);
    }

    private static List<List<Element>> joined(List<List<Element>> heads, List<List<Element>> tails, Element chain) {
        if ((long) heads.size() * tails.size() > Limits.AMALTHEA_CHAIN) {
            throw chain.exceeds("the number of paths through this event chain", Limits.AMALTHEA_CHAIN);
        }
        List<List<Element>> paths = new ArrayList<>();
        for (List<Element> head : heads) {
            for (List<Element> tail : tails) {
                List<Element> path = new ArrayList<>(head);
                tail.forEach(event -> {
                    if (path.isEmpty() || path.get(path.size() - 1) != event) {
                        path.add(event);
                    }
                });
                paths.add(path);
            }
        }
        return paths;
    }

    /** Returns the points of a path, or nothing if an event has no place in the periodic tasks. */
    Optional<List<Point>> points(List<Element> events) {
        List<Point> points = new ArrayList<>();
        for (Element event : events) {
            Point point = point(event);
            if (point == null) {
                return Optional.empty();
            }
            append(points, point);
        }
        // A chain that ends with a read lasts until the reader publishes.
        Element last = events.isEmpty() ? null : events.get(events.size() - 1);
        if (last != null
                && last.type().equals("LabelEvent")
                && last.get("eventType").equals("read")) {
            Element runnable = model.target(last, "runnable", "runnables").orElse(null);
            List<Task> readers = new ArrayList<>(software.readers(points.get(points.size() - 1).label));
            readers.removeIf(task -> runnable != null
                    && !callers.getOrDefault(runnable, List.of()).contains(task));
            Point reader = code(last, readers, runnable);
            if (reader == null) {
                return Optional.empty();
            }
            points.add(reader);
        }
        return Optional.of(points).filter(found -> !found.isEmpty());
    }

    /** A task's event next to an event of one of its runnables adds nothing. */
    private static void append(List<Point> points, Point point) {
        Point last = points.isEmpty() ? null : points.get(points.size() - 1);
        boolean isSameTask = last != null && last.task != null && last.task == point.task;
        if (isSameTask && last.runnable == null) {
            points.set(points.size() - 1, point);
        } else if (!point.equals(last) && !(isSameTask && point.runnable == null)) {
            points.add(point);
        }
    }

    private Point point(Element event) {
        return switch (event.type()) {
            case "LabelEvent", "ModeLabelEvent" -> model.target(event, "entity", "labels", "modeLabels")
                    .map(label -> new Point(label, null, null))
                    .orElse(null);
            case "RunnableEvent" -> model.target(event, "entity", "runnables")
                    .map(runnable -> code(event, callers.getOrDefault(runnable, List.of()), runnable))
                    .orElse(null);
            case "ProcessEvent" -> model.target(event, "entity", "tasks", "isrs")
                    .map(software::task)
                    .map(task -> new Point(null, task, null))
                    .orElse(null);
            case "StimulusEvent" -> model.target(event, "entity", "stimuli")
                    .map(stimulus -> code(event, startedBy(stimulus), null))
                    .orElse(null);
            default -> null;
        };
    }

    private List<Task> startedBy(Element stimulus) {
        return software.tasks().stream()
                .filter(task ->
                        model.targets(task.element, "stimuli", "stimuli").contains(stimulus))
                .toList();
    }

    private Point code(Element event, List<Task> candidates, Element runnable) {
        Optional<Element> process = model.target(event, "process", "tasks", "isrs");
        List<Task> tasks = candidates.stream()
                .filter(task -> process.orElse(task.element) == task.element)
                .toList();
        return tasks.size() == 1 ? new Point(null, tasks.get(0), runnable) : null;
    }
}
