package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tactus.system.amalthea.EventChains.Point;

/**
 * Turns latency constraints into chains of agents or of variables. A chain that starts or ends at a runnable gets an
 * added variable there, so that the analysis follows the data from and to that very runnable.
 */
final class Latencies {
    /** A bound in nanoseconds on a chain of tasks or of labels. */
    record Bound(Element constraint, String figure, List<Element> chain, long time) {}

    final List<Bound> bounds = new ArrayList<>();
    private final Software software;
    private final Omissions omissions;
    private final Map<List<Point>, List<Element>> chains = new HashMap<>();

    Latencies(Model model, Software software, Omissions omissions) {
        this.software = software;
        this.omissions = omissions;
        EventChains events = new EventChains(model, software);
        for (Element constraint : model.all("constraintsModel", "timingConstraints")) {
            long maximum = constraint.first("maximum").map(Quantities::time).orElse(0L);
            if (!constraint.type().equals("EventChainLatencyConstraint") || maximum == 0) {
                omissions.add(Omission.CONSTRAINT, constraint);
                continue;
            }
            if (constraint.first("minimum").map(Quantities::time).orElse(0L) > 0) {
                omissions.add(Omission.MINIMUM, constraint);
            }
            Element scope = model.required(constraint, "scope", "eventChains");
            for (List<Element> path : events.paths(scope)) {
                events.points(path)
                        .ifPresentOrElse(
                                points -> bound(
                                        constraint, chains.computeIfAbsent(points, key -> chain(key, scope)), maximum),
                                () -> omissions.add(Omission.CHAIN_EVENT, constraint));
            }
        }
    }

    private void bound(Element constraint, List<Element> chain, long maximum) {
        if (chain.isEmpty()) {
            omissions.add(Omission.CHAIN_BROKEN, constraint);
            return;
        }
        if (!constraint.get("type").equals("Age")) {
            bounds.add(new Bound(constraint, "max_reaction", chain, maximum));
        }
        if (!constraint.get("type").equals("Reaction")) {
            bounds.add(new Bound(constraint, "max_age", chain, maximum));
        }
    }

    private List<Element> chain(List<Point> points, Element scope) {
        if (!points.stream().allMatch(point -> point.label() == null && point.runnable() == null)) {
            return variables(points, scope);
        }
        List<Task> tasks = points.stream().map(Point::task).toList();
        List<Integer> gaps = IntStream.range(1, points.size())
                .filter(i -> link(points.get(i - 1), points.get(i)).isEmpty())
                .boxed()
                .toList();
        if (tasks.size() > 1 && gaps.isEmpty()) {
            return tasks.stream().map(task -> task.element).toList();
        }
        // Added variables would hide that another writer can overwrite the label that really links two tasks.
        boolean isContested = gaps.stream().anyMatch(i -> Step.writes(tasks.get(i - 1).steps)
                .anyMatch(label -> software.readers(label).contains(tasks.get(i))));
        return isContested ? List.of() : assumed(tasks, scope);
    }

    private List<Element> assumed(List<Task> tasks, Element scope) {
        if (tasks.size() > 1) {
            omissions.add(Omission.CHAIN_ASSUMED, scope);
        }
        List<Element> chain =
                new ArrayList<>(List.of(software.addLabel(scope.name() + "_in", scope, null, tasks.get(0))));
        for (int i = 0; i < tasks.size(); i++) {
            Task reader = i + 1 < tasks.size() ? tasks.get(i + 1) : null;
            String name = scope.name() + "_" + (reader == null ? "out" : i + 1);
            chain.add(software.addLabel(name, scope, tasks.get(i), reader));
            tasks.get(i).steps.add(new Step.Write(chain.get(i + 1), List.of(chain.get(i))));
        }
        return chain;
    }

    /** Returns the labels along the points, or an empty list if the data does not flow along them. */
    private List<Element> variables(List<Point> points, Element scope) {
        List<Element> labels = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point next = i + 1 < points.size() ? points.get(i + 1) : null;
            if (point.label() != null) {
                labels.add(point.label());
            } else if (next != null && next.label() == null) {
                Optional<Element> link = link(point, next);
                if (link.isEmpty()) {
                    return List.of();
                }
                labels.add(link.get());
            }
        }
        if (!areLinked(labels) || !endsFit(points, labels)) {
            return List.of();
        }
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        Element lastLabel = labels.isEmpty() ? null : labels.get(labels.size() - 1);
        Task second = labels.size() > 1 ? writer(labels.get(1)) : last.task();
        if (first.label() == null) {
            labels.add(0, input(first, labels.isEmpty() ? null : labels.get(0), scope));
        } else if (writer(first.label()) == second) {
            // An agent cannot consult its own variable, so the chain starts where the label's writer reads.
            labels.add(0, input(new Point(null, second, null), first.label(), scope));
        }
        if (last.label() == null) {
            labels.add(output(last, lastLabel, scope));
        }
        return acrossAgents(labels);
    }

    private boolean areLinked(List<Element> labels) {
        return labels.stream().noneMatch(software::isContested)
                && IntStream.range(1, labels.size())
                        .allMatch(i -> software.readers(labels.get(i - 1)).contains(writer(labels.get(i))));
    }

    private boolean endsFit(List<Point> points, List<Element> labels) {
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        if (points.size() == 1) {
            return first.label() == null;
        }
        return (first.label() != null || Step.writes(steps(first)).anyMatch(labels.get(0)::equals))
                && (last.label() != null || Step.reads(steps(last)).anyMatch(labels.get(labels.size() - 1)::equals));
    }

    /** Drops the labels within an agent, because the analysis follows the data there by itself. */
    private List<Element> acrossAgents(List<Element> labels) {
        List<Element> chain = IntStream.range(0, labels.size())
                .filter(i -> i == 0 || i == labels.size() - 1 || writer(labels.get(i)) != writer(labels.get(i + 1)))
                .mapToObj(labels::get)
                .toList();
        chain.forEach(software::observe);
        return chain;
    }

    /** Adds an input that a runnable reads first. Without a runnable, it is each one that writes the next label. */
    private Element input(Point point, Element next, Element scope) {
        Element label = software.addLabel(scope.name() + "_in", scope, null, point.task());
        List<List<Step>> bodies = point.runnable() != null ? bodies(point) : writing(point.task(), next);
        for (List<Step> body : bodies) {
            body.add(0, new Step.Read(label));
            feed(body, label);
        }
        return label;
    }

    /** A write with stated sources would not see the added input. */
    private static void feed(List<Step> steps, Element label) {
        steps.replaceAll(step -> {
            step.parts().forEach(part -> feed(part, label));
            if (step instanceof Step.Write write
                    && !write.sources().isEmpty()
                    && !write.label().isAdded()) {
                List<Element> sources = new ArrayList<>(write.sources());
                sources.add(label);
                return new Step.Write(write.label(), sources);
            }
            return step;
        });
    }

    private static List<List<Step>> writing(Task task, Element label) {
        List<List<Step>> bodies = Step.flatten(task.steps)
                .filter(step -> step instanceof Step.Call call
                        && Step.writes(call.steps()).anyMatch(label::equals))
                .map(step -> ((Step.Call) step).steps())
                .toList();
        return bodies.isEmpty() ? List.of(task.steps) : bodies;
    }

    private Element output(Point point, Element previous, Element scope) {
        Element label = software.addLabel(scope.name() + "_out", scope, point.task(), null);
        bodies(point)
                .forEach(body -> body.add(new Step.Write(label, previous == null ? List.of() : List.of(previous))));
        return label;
    }

    private Optional<Element> link(Point from, Point to) {
        Set<Element> read = Step.reads(steps(to)).collect(Collectors.toCollection(HashSet::new));
        return Step.writes(steps(from))
                .filter(label -> read.contains(label) && !label.isAdded() && !software.isContested(label))
                .findFirst();
    }

    private Task writer(Element label) {
        return software.writers(label).stream().findFirst().orElse(null);
    }

    private static List<Step> steps(Point point) {
        return bodies(point).stream().flatMap(List::stream).toList();
    }

    private static List<List<Step>> bodies(Point point) {
        return point.runnable() == null
                ? List.of(point.task().steps)
                : Step.flatten(point.task().steps)
                        .filter(step -> step instanceof Step.Call call && call.runnable() == point.runnable())
                        .map(step -> ((Step.Call) step).steps())
                        .toList();
    }
}
