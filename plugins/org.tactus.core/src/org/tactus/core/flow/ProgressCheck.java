package org.tactus.core.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Agent;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.time.Constraint;

/** Checks that time passes in an agent: every cycle through its bodies, and every endless loop, has an advance. */
public final class ProgressCheck {
    private final Agent agent;
    private final Diagnostics diagnostics;
    private final List<Behaviour.Mode> bodies;
    // The check explores separately, so that paths from an advance do not blur the values known from a body's start.
    private final Exploration exploration;

    private ProgressCheck(Agent agent, Diagnostics diagnostics) {
        this.agent = agent;
        this.diagnostics = diagnostics;
        this.bodies = agent.behaviour().bodies();
        this.exploration = agent.schedule().explore();
    }

    public static void check(Agent agent, boolean strict, Diagnostics diagnostics) {
        ProgressCheck check = new ProgressCheck(agent, diagnostics);
        if (!check.reportRoundOfBodies()) {
            check.reportEndlessLoop();
        }
        for (int body = 0; body < check.bodies.size(); body++) {
            Behaviour.Mode mode = check.bodies.get(body);
            if (!agent.schedule().reaches(body)) {
                diagnostics.report(Problem.BODY_UNREACHABLE, mode.place(), mode.name());
            }
            if (strict) {
                check.reportPathWithoutAdvance(body);
            }
        }
    }

    private boolean reportRoundOfBodies() {
        List<Point> entries = IntStream.range(0, bodies.size())
                .filter(agent.schedule()::reaches)
                .mapToObj(exploration::fromBody)
                .toList();
        List<Point> cycle = Paths.findCycle(entries, entry -> exits(throughBody(entry)).stream()
                .map(exit -> exit.successors.get(0))
                .toList());
        if (cycle.isEmpty()) {
            return false;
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
        diagnostics.report(
                Problem.ADVANCE_MISSING, place, agent.name(), Paths.join(Paths.steps(path, agent.behaviour())));
        return true;
    }

    private void reportPathWithoutAdvance(int body) {
        Map<Point, Point> search = throughBody(exploration.fromBody(body));
        exits(search).stream().findFirst().ifPresent(exit -> {
            Place place = bodies.get(body).place();
            Place left = ((Node.Leave) exit.node()).place();
            List<String> steps = Paths.steps(Paths.to(exit, search), agent.behaviour());
            steps.add(left.equals(place) ? "its end" : "out at line " + left.line());
            diagnostics.report(Problem.ADVANCE_PATH, place, Paths.join(steps));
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

    private void reportEndlessLoop() {
        List<Point> points = agent.schedule().points();
        List<Point> cycle = Paths.findCycle(points, ProgressCheck::waysThatNeverAdvance);
        if (cycle.isEmpty()) {
            cycle = Paths.findCycle(points, point -> changesNothing(point.node()) ? point.successors : List.of());
        }
        cycle.stream()
                .filter(point -> point.node() instanceof Node.Way way
                        && way.owner() instanceof Stmt.Loop
                        && way.way() == Node.Way.TAKEN)
                .map(point -> ((Node.Way) point.node()).owner().place())
                .min(Comparator.comparingInt(Place::offset))
                .ifPresent(place -> diagnostics.report(Problem.LOOP_WITHOUT_ADVANCE, place, agent.name()));
    }

    /**
     * Returns the successors of a point from which no advance is reachable. Loops that may end are skipped, so that a
     * cycle among these successors is a loop that cannot end.
     */
    private static List<Point> waysThatNeverAdvance(Point point) {
        if (!point.constraint.equals(Constraint.NONE)) {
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
