package org.tactus.cli.tests;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random agents on one core, with offsets, nested branches and a counted loop. It runs every joint behaviour
 * millisecond by millisecond, with every split of a budget around the branches, and knows nothing of demand.
 */
final class CoreReference {
    static final int HORIZON = 200;

    private static final List<Integer> PERIODS = List.of(2, 3, 4, 6, 12);
    private static final int ROUND = 12;
    private static final List<String> LABELS = List.of("a", "b", "c", "rest");
    private static final int REST = 3;

    private record Wait(int count, int period, int offset) {
        static Wait random(Random random, int count) {
            int period = PERIODS.get(random.nextInt(PERIODS.size()));
            return new Wait(count, period, random.nextInt(period));
        }

        int endFrom(int date) {
            int end = date;
            for (int left = count; left > 0; left -= end % period == offset ? 1 : 0) {
                end++;
            }
            return end;
        }

        @Override
        public String toString() {
            return count + " with c" + period + "_" + offset;
        }
    }

    /** It ends an action at a, or else at b or c, and then rests so many times. */
    private record Agent(Wait start, List<Wait> waits, List<Integer> budgets, int rests) {}

    /** An action on some path. Each entry of the work is the deadline of one millisecond of it, in order. */
    record Action(String label, int start, int end, List<Integer> work, int nextStep) {
        Action earlier(int by) {
            return new Action(
                    label,
                    start - by,
                    end - by,
                    work.stream().map(due -> due - by).toList(),
                    nextStep);
        }
    }

    private record Moment(int date, List<Action> actions) {}

    private final List<Agent> agents = new ArrayList<>();

    CoreReference(Random random) {
        int count = 2 + random.nextInt(2);
        for (int i = 0; i < count; i++) {
            // Whole rounds of one clock make for programs that fit, and for actions that never meet.
            Wait own = Wait.random(random, 1 + random.nextInt(3));
            Supplier<Wait> wait = () -> random.nextInt(4) == 0
                    ? Wait.random(random, 2 + random.nextInt(2))
                    : new Wait(own.count + random.nextInt(3), own.period, own.offset);
            List<Wait> waits =
                    new ArrayList<>(Stream.generate(wait).limit(LABELS.size()).toList());
            if (i < 2 && random.nextBoolean()) {
                waits.set(0, Wait.random(random, 1));
                waits.set(REST, new Wait(1, ROUND, random.nextInt(ROUND)));
            }
            agents.add(new Agent(
                    new Wait(random.nextInt(3), own.period, own.offset),
                    waits,
                    waits.stream()
                            .map(each -> 1 + random.nextInt(Math.min(4, 1 + each.count * each.period / (2 * count))))
                            .toList(),
                    1 + random.nextInt(2)));
        }
    }

    int size() {
        return agents.size();
    }

    /** The last agent may be on a source of its own. */
    String program(boolean isApart) {
        StringBuilder text = new StringBuilder("source ms tick 1 ms; int coin(void);\n");
        text.append(isApart ? "source other tick 1 ms;\n" : "");
        PERIODS.forEach(period -> IntStream.range(0, period)
                .forEach(offset -> text.append("clock c%d_%d = %1$d * ms + %2$d; ".formatted(period, offset))
                        .append(isApart ? "clock d%d_%d = %1$d * other + %2$d;%n".formatted(period, offset) : "\n")));
        for (int i = 0; i < agents.size(); i++) {
            Agent it = agents.get(i);
            String own =
                    """
                    agent A%d (starttime %s) { body start {
                      if (coin()) { @a advance %s; } else if (coin()) { @b advance %s; } else { @c advance %s; }
                      for (int i = 0; i < %d; i++) { @rest advance %s; } } }
                    """
                            .formatted(
                                    i,
                                    it.start,
                                    it.waits.get(0),
                                    it.waits.get(1),
                                    it.waits.get(2),
                                    it.rests,
                                    it.waits.get(REST));
            text.append(isApart && i == agents.size() - 1 ? own.replace("with c", "with d") : own);
        }
        return text.toString();
    }

    String placements() {
        StringBuilder text = new StringBuilder("node cpu;\n");
        for (int i = 0; i < agents.size(); i++) {
            text.append("agent A%d on cpu { budget a %d ms; budget b %d ms; budget c %d ms; budget %d ms; }%n"
                    .formatted(Stream.concat(Stream.of(i), agents.get(i).budgets.stream())
                            .toArray()));
        }
        return text.toString();
    }

    /** The step counts the rests so far from 1. It is 0 at first, and past them when the loop is to end. */
    private static List<Action> choices(Agent agent, int date, int step) {
        List<Integer> ends =
                agent.waits.stream().map(wait -> wait.endFrom(date)).toList();
        Set<Action> found = new LinkedHashSet<>();
        for (int way : step == 0 || step > agent.rests ? List.of(0, 1, 2) : List.of(REST)) {
            // Where it may still go before the test of the loop, before each if, and at last.
            List<List<Integer>> open = new ArrayList<>(step > 1 ? List.of(List.of(0, 1, 2, REST)) : List.of());
            open.addAll(
                    way == REST
                            ? List.of()
                            : way == 0 ? List.of(List.of(0, 1, 2)) : List.of(List.of(0, 1, 2), List.of(1, 2)));
            List<List<Integer>> works = List.of(List.of());
            for (List<Integer> ways : open) {
                int due = ways.stream().mapToInt(ends::get).min().orElseThrow();
                int most = ways.stream().mapToInt(agent.budgets::get).min().orElseThrow();
                works = works.stream()
                        .flatMap(work ->
                                IntStream.rangeClosed(work.size(), most).mapToObj(total -> filled(work, total, due)))
                        .toList();
            }
            works.forEach(work -> found.add(new Action(
                    LABELS.get(way),
                    date,
                    ends.get(way),
                    filled(work, agent.budgets.get(way), ends.get(way)),
                    way == REST ? step + 1 : 1)));
        }
        return List.copyOf(found);
    }

    private static List<Integer> filled(List<Integer> work, int total, int due) {
        return Stream.concat(work.stream(), Collections.nCopies(total - work.size(), due).stream())
                .toList();
    }

    /** All that an agent can have before the horizon. */
    Set<Action> actionsOf(int index) {
        Agent agent = agents.get(index);
        Set<Action> all = new HashSet<>();
        Deque<Action> pending = new ArrayDeque<>(choices(agent, agent.start.endFrom(0), 0));
        while (!pending.isEmpty()) {
            Action action = pending.remove();
            if (action.start < HORIZON && all.add(action)) {
                pending.addAll(choices(agent, action.end, action.nextStep));
            }
        }
        return all;
    }

    OptionalInt firstOverlap(String one, String other) {
        List<Action> others = actionsOf(1).stream()
                .filter(action -> action.label.equals(other))
                .toList();
        return actionsOf(0).stream()
                .filter(action -> action.label.equals(one))
                .flatMapToInt(action -> others.stream()
                        .filter(each -> each.start < action.end && action.start < each.end)
                        .mapToInt(each -> Math.max(each.start, action.start)))
                .min();
    }

    /** The first date at which some run under earliest deadline first misses a constraint. */
    OptionalInt firstMiss() {
        Set<Moment> seen = new HashSet<>();
        Set<List<Action>> now = Set.of(agents.stream()
                .map(agent -> new Action("", 0, agent.start.endFrom(0), List.of(), 0))
                .toList());
        for (int date = 0; !now.isEmpty(); date++) {
            int today = date;
            if (now.stream().flatMap(List::stream).anyMatch(action -> action.work.contains(today))) {
                return OptionalInt.of(date);
            }
            now = now.stream()
                    .filter(actions -> seen.add(new Moment(
                            today % ROUND,
                            actions.stream()
                                    .map(action -> action.earlier(today))
                                    .toList())))
                    .flatMap(actions -> started(actions, today).stream())
                    .map(CoreReference::worked)
                    .collect(Collectors.toSet());
        }
        return OptionalInt.empty();
    }

    private List<List<Action>> started(List<Action> actions, int date) {
        List<List<Action>> all = List.of(List.of());
        for (int i = 0; i < actions.size(); i++) {
            Action old = actions.get(i);
            List<Action> own = old.end == date ? choices(agents.get(i), date, old.nextStep) : List.of(old);
            all = all.stream()
                    .flatMap(before -> own.stream().map(next -> Stream.concat(before.stream(), Stream.of(next))
                            .toList()))
                    .toList();
        }
        return all;
    }

    /** It forgets what no longer matters, so that runs come together. */
    private static List<Action> worked(List<Action> actions) {
        Action urgent = actions.stream()
                .filter(action -> !action.work.isEmpty())
                .min(Comparator.comparing(action -> action.work.get(0)))
                .orElse(null);
        return actions.stream()
                .map(action -> new Action(
                        "",
                        action.end,
                        action.end,
                        action.work.subList(action == urgent ? 1 : 0, action.work.size()),
                        action.nextStep))
                .toList();
    }
}
