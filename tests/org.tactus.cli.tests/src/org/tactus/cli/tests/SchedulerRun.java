package org.tactus.cli.tests;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tactus.core.system.FrameTable;

/**
 * One random run of a core, step by step. It knows the scheduling rules of the ports, and nothing of demand or of busy
 * windows. A context switch cannot be interrupted, and an instant goes before all agents.
 */
final class SchedulerRun {
    private static final int TICKS = 400;
    /** The random agents repeat within 144 ticks, so a run covers their start and two such rounds. */
    private static final int STEPS = 320 * RandomCore.STEPS_PER_TICK;

    /** The longest response of each agent, in steps. */
    final int[] responses;

    boolean isLate;

    private final RandomCore core;
    private final FrameTable table;
    private final List<Integer> byPriority;
    private final Random random;
    private final boolean usesWholeBudgets;
    /** The POSIX port knows the ticks of a further source beforehand, and the Cortex-M port expects them early. */
    private final boolean knowsTicks;
    /** The step of each tick of each source. */
    private final int[][] ticks = new int[2][TICKS];

    private final Action[] actions;

    private static final class Action {
        int agent;
        boolean branches;
        int start;
        int constraint;
        int end;
        /** For each test still to come, the work that is left after it and the constraint that it sets. */
        final Deque<int[]> tests = new ArrayDeque<>();

        int left;
    }

    SchedulerRun(RandomCore core, List<Integer> byPriority, FrameTable table, Random random, boolean usesWholeBudgets) {
        this.core = core;
        this.byPriority = byPriority;
        this.table = table;
        this.random = random;
        this.usesWholeBudgets = usesWholeBudgets;
        knowsTicks = random.nextBoolean();
        int pauses = 2 + random.nextInt(20);
        for (int i = 0; i < TICKS; i++) {
            ticks[0][i] = i * RandomCore.STEPS_PER_TICK;
            ticks[1][i] = i == 0
                    ? random.nextInt(120)
                    : ticks[1][i - 1]
                            + RandomCore.STEPS_PER_TICK
                            + (random.nextInt(pauses) == 0 ? random.nextInt(15) : 0);
        }
        responses = new int[core.agents.size()];
        actions = new Action[responses.length];
        Arrays.setAll(actions, i -> action(i, core.agents.get(i).start().endFrom(0), true));
        run();
    }

    private Action action(int index, int start, boolean branches) {
        RandomCore.Agent agent = core.agents.get(index);
        int way = branches ? random.nextInt(agent.branches()) : agent.branches();
        Action action = new Action();
        action.agent = index;
        action.branches = branches;
        action.start = start;
        action.end = agent.waits().get(way).endFrom(start);
        action.left = upTo(agent.budgets().get(way));
        action.constraint = branches ? earliestEnd(agent, 0, start) : action.end;
        int done = 1;
        for (int test = 0; branches && test <= way && test < agent.branches() - 1; test++) {
            int shared = Math.min(action.left, Collections.min(agent.budgets().subList(test, agent.branches())));
            done = random.nextBoolean() ? shared : done + random.nextInt(shared - done + 1);
            action.tests.add(
                    new int[] {action.left - done, test == way ? action.end : earliestEnd(agent, test + 1, start)});
        }
        return action;
    }

    private static int earliestEnd(RandomCore.Agent agent, int firstWay, int start) {
        return IntStream.range(firstWay, agent.branches())
                .map(way -> agent.waits().get(way).endFrom(start))
                .min()
                .orElseThrow();
    }

    private int upTo(int most) {
        return usesWholeBudgets || random.nextBoolean() ? most : 1 + random.nextInt(most);
    }

    private int stepOf(Action action, int tick) {
        return ticks[core.agents.get(action.agent).source()][tick];
    }

    private void run() {
        int granule = core.granule() * RandomCore.STEPS_PER_TICK;
        int instants = 0;
        int switching = 0;
        Action running = null;
        for (int now = 0; now < STEPS && !isLate; now++) {
            instants += now % granule == 0 ? core.instant : 0;
            instants += core.hasSecondSource && Arrays.binarySearch(ticks[1], now) >= 0 ? core.instant : 0;
            Action chosen = choose(now);
            if (switching == 0 && instants == 0 && chosen != running) {
                running = chosen;
                switching = core.contextSwitch;
            }
            if (switching > 0) {
                switching--;
            } else if (instants > 0) {
                instants--;
            } else if (running != null) {
                work(running, now);
            }
            for (Action action : actions) {
                isLate |= stepOf(action, action.constraint) <= now + 1;
            }
        }
    }

    private void work(Action action, int now) {
        action.left--;
        while (!action.tests.isEmpty() && action.tests.peek()[0] == action.left) {
            action.constraint = action.tests.remove()[1];
        }
        if (action.left == 0) {
            responses[action.agent] = Math.max(responses[action.agent], now + 1 - stepOf(action, action.start));
            actions[action.agent] = action(action.agent, action.end, !action.branches);
        }
    }

    private Action choose(int now) {
        int owner = ownerAt(now);
        Action best = null;
        for (Action action : actions) {
            if (stepOf(action, action.start) <= now) {
                if (action.agent == owner) {
                    return action;
                }
                best = best == null || urgency(action) < urgency(best) ? action : best;
            }
        }
        return best;
    }

    private long urgency(Action action) {
        if (core.policy.equals("priority")) {
            return byPriority.indexOf(action.agent);
        }
        int start = stepOf(action, action.start);
        int deadline = knowsTicks
                ? stepOf(action, action.constraint)
                : start + (action.constraint - action.start) * RandomCore.STEPS_PER_TICK;
        // Among equal deadlines the later start goes first.
        return (long) deadline * STEPS - start;
    }

    private int ownerAt(int now) {
        if (table == null) {
            return -1;
        }
        long time = now * RandomCore.STEP;
        while (time >= table.end()) {
            time -= table.end() - table.loopStart();
        }
        for (FrameTable.Frame frame : table.frames()) {
            if (time < frame.end()) {
                return frame.agent() == null ? -1 : frame.agent().index();
            }
        }
        throw new AssertionError("no frame at " + time);
    }
}
