package org.tactus.core.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;

/**
 * Checks that time passes in an agent: every cycle through its bodies, and every endless loop, has an advance. A path
 * that exists only if a host macro changes a variable gets a warning, because the macro may well leave it alone.
 */
public final class ProgressCheck {
    private final Agent agent;
    private final Schedule schedule;
    private final List<Behaviour.Mode> bodies;
    // The check explores separately, so that paths from an advance do not blur the values known from a body's start.
    private final Exploration exploration;
    private ProgressCheck hopeful;

    /** A path without an advance, with the error for it and its description in a warning. */
    private record Stall(Diagnostic error, String description) {}

    private ProgressCheck(Agent agent, Schedule schedule) {
        this.agent = agent;
        this.schedule = schedule;
        this.bodies = agent.behaviour().bodies();
        this.exploration = schedule.explore();
    }

    public static void check(Agent agent, boolean strict, Diagnostics diagnostics) {
        ProgressCheck check = new ProgressCheck(agent, agent.schedule());
        check.report(each -> each.roundOfBodies().or(each::endlessLoop), diagnostics);
        for (int body = 0; body < check.bodies.size(); body++) {
            Behaviour.Mode mode = check.bodies.get(body);
            if (!agent.schedule().reaches(body)) {
                diagnostics.report(Problem.BODY_UNREACHABLE, mode.place(), mode.name());
            }
            if (strict) {
                int index = body;
                check.report(each -> each.pathWithoutAdvance(index), diagnostics);
            }
        }
    }

    private void report(Function<ProgressCheck, Optional<Stall>> search, Diagnostics diagnostics) {
        search.apply(this).ifPresent(worst -> {
            if (hopeful == null) {
                hopeful = new ProgressCheck(agent, schedule.ifMacrosChangeNothing());
            }
            Diagnostic otherwise = schedule.first().canAdvance()
                    ? Problem.ADVANCE_UNCERTAIN.at(worst.error.place(), agent.name(), worst.description)
                    : worst.error;
            diagnostics.add(search.apply(hopeful).map(Stall::error).orElse(otherwise));
        });
    }

    private Optional<Stall> roundOfBodies() {
        List<Point> entries = IntStream.range(0, bodies.size())
                .filter(schedule::reaches)
                .mapToObj(exploration::fromBody)
                .toList();
        List<Point> cycle = Paths.findCycle(entries, entry -> exits(throughBody(entry)).stream()
                .map(exit -> exit.successors.get(0))
                .toList());
        if (cycle.isEmpty()) {
            return Optional.empty();
        }
        Collections.rotate(cycle, -cycle.indexOf(Collections.min(cycle, Comparator.comparingInt(Point::following))));
        List<Point> path = new ArrayList<>();
        for (int i = 0; i < cycle.size(); i++) {
            Point nextEntry = cycle.get((i + 1) % cycle.size());
            Map<Point, Point> search = throughBody(cycle.get(i));
            exits(search).stream()
                    .filter(exit -> exit.successors.contains(nextEntry))
                    .findFirst()
                    .ifPresent(exit -> path.addAll(Paths.to(exit, search)));
        }
        path.add(cycle.get(0));
        Place place = bodies.get(cycle.get(0).following()).place();
        String steps = Paths.join(Paths.steps(path, agent.behaviour()));
        return Optional.of(new Stall(
                Problem.ADVANCE_MISSING.at(place, agent.name(), steps), "cycle through its bodies (" + steps + ")"));
    }

    private Optional<Stall> pathWithoutAdvance(int body) {
        Map<Point, Point> search = throughBody(exploration.fromBody(body));
        return exits(search).stream().findFirst().map(exit -> {
            Place place = bodies.get(body).place();
            Place left = ((Node.Leave) exit.node()).place();
            List<String> steps = Paths.steps(Paths.to(exit, search), agent.behaviour());
            steps.add(left.equals(place) ? "its end" : "out at line " + left.line());
            return new Stall(
                    Problem.ADVANCE_PATH.at(place, Paths.join(steps)), "leave this body (" + Paths.join(steps) + ")");
        });
    }

    private static Map<Point, Point> throughBody(Point entry) {
        return entry.reach(point -> !(point.node() instanceof Node.Leave));
    }

    private static List<Point> exits(Map<Point, Point> search) {
        return search.keySet().stream()
                .filter(point -> point.node() instanceof Node.Leave)
                .toList();
    }

    private Optional<Stall> endlessLoop() {
        List<Point> points = schedule.points();
        List<Point> cycle = Paths.findCycle(points, ProgressCheck::waysThatNeverAdvance);
        if (cycle.isEmpty()) {
            cycle = Paths.findCycle(points, point -> changesNothing(point.node()) ? point.successors : List.of());
        }
        return cycle.stream()
                .filter(point -> point.node() instanceof Node.Way way
                        && way.owner() instanceof Stmt.Loop
                        && way.way() == Node.Way.TAKEN)
                .map(point -> ((Node.Way) point.node()).owner().place())
                .min(Comparator.comparingInt(Place::offset))
                .map(place -> new Stall(Problem.LOOP_WITHOUT_ADVANCE.at(place, agent.name()), "stay in this loop"));
    }

    /**
     * Returns the successors of a point from which no advance is reachable. Loops that may end are skipped, so that a
     * cycle among these successors is a loop that cannot end.
     */
    private static List<Point> waysThatNeverAdvance(Point point) {
        if (point.canAdvance()) {
            return List.of();
        }
        boolean mayEnd = point.node() instanceof Node.Test test
                && test.owner() instanceof Stmt.Loop
                && point.successors.size() > 1;
        return mayEnd ? List.of(point.successors.get(Node.Way.NOT_TAKEN)) : point.successors;
    }

    /**
     * Returns whether a node changes nothing. A round of such nodes repeats for ever, because the inputs keep their
     * latched values until the next advance.
     */
    private static boolean changesNothing(Node node) {
        return node.expressions().stream()
                .noneMatch(expression -> expression.hasEffects()
                        || expression.contains(each -> each instanceof Expr.Host || Types.isVolatile(each.type())));
    }
}
