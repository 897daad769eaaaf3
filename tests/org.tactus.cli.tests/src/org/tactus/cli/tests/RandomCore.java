package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random agents on one core, as a PsyC program and a system. Times are in steps of 100 us, and a tick has ten steps. */
final class RandomCore {
    static final int STEPS_PER_TICK = 10;
    static final long STEP = 100_000;

    private static final List<Integer> PERIODS = List.of(2, 3, 4, 6, 12);

    /** Waits for so many ticks of a clock. */
    record Wait(int count, int period, int offset) {
        int endFrom(int date) {
            int end = date;
            for (int left = count; left > 0; left -= end % period == offset ? 1 : 0) {
                end++;
            }
            return end;
        }

        String text(int source) {
            return count + " with c" + source + "_" + period + "_" + offset;
        }
    }

    /** It ends an action at one of its branches, and the next action at its last wait. Each wait has a budget. */
    record Agent(int source, Wait start, List<Wait> waits, List<Integer> budgets, int priority) {
        int branches() {
            return waits.size() - 1;
        }

        /** Returns the ticks that the most hurried action has. Twelve rounds reach every position of the clocks. */
        int shortestConstraint() {
            int shortest = Integer.MAX_VALUE;
            Set<Integer> dates = Set.of(start.endFrom(0));
            for (int step = 0; step < 24; step++) {
                Set<Integer> next = new HashSet<>();
                for (Wait wait :
                        step % 2 == 0 ? waits.subList(0, branches()) : waits.subList(branches(), waits.size())) {
                    for (int date : dates) {
                        shortest = Math.min(shortest, wait.endFrom(date) - date);
                        next.add(wait.endFrom(date) % 12);
                    }
                }
                dates = next;
            }
            return shortest;
        }
    }

    final List<Agent> agents = new ArrayList<>();
    final String policy;
    final int contextSwitch;
    final int instant;
    final boolean hasSecondSource;
    private final boolean statesPriorities;

    RandomCore(Random random, String policy) {
        this.policy = policy;
        contextSwitch = random.nextInt(3) == 0 ? 1 : 0;
        instant = random.nextInt(3) == 0 ? 1 + random.nextInt(2) : 0;
        hasSecondSource = random.nextInt(policy.equals("table") ? 8 : 3) == 0;
        statesPriorities = policy.equals("priority") && random.nextBoolean();
        int count = 2 + random.nextInt(3);
        int mostBranches = 1 + random.nextInt(3);
        for (int i = 0; i < count; i++) {
            int source = hasSecondSource && i > 0 && (i == 1 || random.nextBoolean()) ? 1 : 0;
            Wait own = randomWait(random);
            List<Wait> waits = Stream.generate(() -> random.nextInt(4) == 0
                            ? randomWait(random)
                            : new Wait(1 + random.nextInt(2), own.period, own.offset))
                    .limit(2 + random.nextInt(mostBranches))
                    .toList();
            agents.add(new Agent(
                    source,
                    new Wait(random.nextInt(3), own.period, own.offset),
                    waits,
                    waits.stream()
                            .map(each -> 1 + random.nextInt(3 + 6 * each.count * each.period / count))
                            .toList(),
                    random.nextInt(4)));
        }
    }

    private static Wait randomWait(Random random) {
        int period = PERIODS.get(random.nextInt(PERIODS.size()));
        return new Wait(1 + random.nextInt(2), period, random.nextInt(period));
    }

    /** Returns the agents' indices from the highest priority down, by the rules of the manual. */
    List<Integer> byPriority() {
        return IntStream.range(0, agents.size())
                .boxed()
                .sorted(Comparator.comparing(i -> statesPriorities
                        ? -agents.get(i).priority
                        : agents.get(i).shortestConstraint()))
                .toList();
    }

    /** Returns the ticks between two instants of the first source. */
    int granule() {
        List<Integer> dates = new ArrayList<>();
        for (Agent agent : agents) {
            if (agent.source == 0) {
                dates.add(agent.start.endFrom(0));
                agent.waits.forEach(wait -> dates.addAll(List.of(wait.period, wait.offset)));
            }
        }
        return IntStream.rangeClosed(1, 12)
                .filter(n -> dates.stream().allMatch(date -> date % n == 0))
                .max()
                .orElseThrow();
    }

    String program() {
        StringBuilder text = new StringBuilder("int coin(void);\n");
        for (int source = 0; source < (hasSecondSource ? 2 : 1); source++) {
            text.append("source s%d tick 1 ms;%n".formatted(source));
            for (int period : PERIODS) {
                for (int offset = 0; offset < period; offset++) {
                    text.append("clock c%d_%d_%d = %2$d * s%1$d + %3$d; ".formatted(source, period, offset));
                }
            }
        }
        for (int index = 0; index < agents.size(); index++) {
            Agent agent = agents.get(index);
            text.append("%nagent A%d (starttime %s) { body start { ".formatted(index, agent.start.text(agent.source)));
            for (int i = 0; i < agent.waits.size(); i++) {
                String advance =
                        "@w%d advance %s;".formatted(i, agent.waits.get(i).text(agent.source));
                text.append(
                        i < agent.branches() - 1 ? "if (coin()) { " + advance + " } else " : "{ " + advance + " } ");
            }
            text.append("} }");
        }
        return text.append('\n').toString();
    }

    String system() {
        StringBuilder text = new StringBuilder("node cpu { policy %s; context_switch %d ns; instant %d ns; }%n"
                .formatted(policy, contextSwitch * STEP, instant * STEP));
        for (int i = 0; i < agents.size(); i++) {
            Agent agent = agents.get(i);
            text.append(
                    "agent A%d on cpu { %s".formatted(i, statesPriorities ? "priority " + agent.priority + "; " : ""));
            for (int wait = 0; wait < agent.waits.size(); wait++) {
                text.append("budget w%d %d ns; ".formatted(wait, agent.budgets.get(wait) * STEP));
            }
            text.append("}\n");
        }
        return text.toString();
    }
}
