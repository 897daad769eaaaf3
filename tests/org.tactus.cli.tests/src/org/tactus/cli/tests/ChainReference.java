package org.tactus.cli.tests;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random chain with offsets and branches, and its latencies from walking every run of each agent tick by tick. */
final class ChainReference {
    /** Some chains reach their worst case only after hundreds of ticks. */
    private static final int HORIZON = 600;

    /** Each round has an advance about this long, which keeps the dates to compare few. */
    private static final int REST = 12;

    private static final List<Integer> PERIODS = List.of(1, 2, 3, 4, 6);

    private record Wait(int count, int period, int offset) {
        static Wait random(Random random, int count) {
            int period = PERIODS.get(random.nextInt(PERIODS.size()));
            return new Wait(count, period, random.nextInt(period));
        }

        boolean ticksAt(int date) {
            return date % period == offset;
        }

        int endFrom(int date) {
            int end = date;
            for (int left = count; left > 0; left -= ticksAt(end) ? 1 : 0) {
                end++;
            }
            return end;
        }

        String clock() {
            return "c" + period + "_" + offset;
        }

        @Override
        public String toString() {
            return count + " with " + clock();
        }
    }

    /** It takes one of two advances, and then a third. Its variable is sampled on a clock of its own. */
    private record Agent(Wait start, Wait one, Wait other, Wait rest, Wait sampling) {}

    private final List<Agent> agents = new ArrayList<>();

    ChainReference(Random random) {
        for (int left = 2 + random.nextInt(2); left > 0; left--) {
            Wait clock = Wait.random(random, 0);
            agents.add(new Agent(
                    Wait.random(random, random.nextInt(4)),
                    Wait.random(random, 1),
                    Wait.random(random, 1 + random.nextInt(2)),
                    new Wait(REST / clock.period + 1, clock.period, clock.offset),
                    Wait.random(random, 0)));
        }
    }

    int length() {
        return agents.size();
    }

    String text() {
        StringBuilder text = new StringBuilder("source ms; int coin(void);\n");
        PERIODS.forEach(period -> IntStream.range(0, period)
                .forEach(offset -> text.append("clock c%d_%d = %1$d * ms + %2$d;%n".formatted(period, offset))));
        for (int i = 0; i < agents.size(); i++) {
            Agent it = agents.get(i);
            text.append("temporal int v%d with %s; agent A%1$d (starttime %s) { display v%1$d : all; "
                            .formatted(i, it.sampling.clock(), it.start))
                    .append(i == 0 ? "" : "consult 0 $ v" + (i - 1) + ";")
                    .append(" body start { if (coin()) { advance %s; } else { advance %s; } advance %s; } }%n"
                            .formatted(it.one, it.other, it.rest));
        }
        return text.toString();
    }

    /** A run is the dates at which its actions start. Runs that have come to the same dates go on alike. */
    private static void walk(Agent agent, List<Integer> last, boolean branches, Map<Boolean, Set<List<Integer>>> seen) {
        if (seen.get(branches).add(last) && last.get(2) < HORIZON) {
            for (Wait choice : branches ? List.of(agent.one, agent.other) : List.of(agent.rest)) {
                walk(agent, List.of(last.get(1), last.get(2), choice.endFrom(last.get(2))), !branches, seen);
            }
        }
    }

    /** Every three starts in a row of any run. A date of -1 comes before the first. */
    private static List<List<Integer>> triplesOf(Agent agent) {
        Map<Boolean, Set<List<Integer>>> seen = Map.of(true, new HashSet<>(), false, new HashSet<>());
        walk(agent, List.of(-1, -1, agent.start.endFrom(0)), true, seen);
        return seen.values().stream()
                .flatMap(Set::stream)
                .filter(triple -> triple.get(1) >= 0)
                .toList();
    }

    /** Follows pairs of a read of the first agent and a later date, from agent to agent. */
    String latencies() {
        List<List<Integer>> first = triplesOf(agents.get(0)).stream()
                .filter(triple -> triple.get(0) >= 0)
                .toList();
        Set<List<Integer>> answers = first.stream()
                .map(triple -> List.of(triple.get(0), triple.get(2)))
                .collect(Collectors.toSet());
        Set<List<Integer>> values = new HashSet<>(first);
        for (int i = 1; i < agents.size(); i++) {
            Wait clock = agents.get(i - 1).sampling;
            IntUnaryOperator sampled =
                    date -> clock.ticksAt(date) ? date : new Wait(1, clock.period, clock.offset).endFrom(date);
            List<List<Integer>> own = triplesOf(agents.get(i));
            // An answer comes from the first action to see the sample.
            answers = answers.stream()
                    .flatMap(answer -> own.stream()
                            .filter(next -> next.get(0) < sampled.applyAsInt(answer.get(1))
                                    && sampled.applyAsInt(answer.get(1)) <= next.get(1))
                            .map(next -> List.of(answer.get(0), next.get(2))))
                    .collect(Collectors.toSet());
            // A value is read from its sample on, and until that of the publication which replaces it.
            values = values.stream()
                    .flatMap(value -> own.stream()
                            .filter(next -> sampled.applyAsInt(value.get(1)) <= next.get(0)
                                    && next.get(0) < sampled.applyAsInt(value.get(2)))
                            .map(next -> List.of(value.get(0), next.get(1), next.get(2))))
                    .collect(Collectors.toSet());
        }
        return "max_reaction=" + longest(answers) + " max_age=" + longest(values) + "\n";
    }

    private static int longest(Set<List<Integer>> pairs) {
        return pairs.stream().mapToInt(pair -> pair.get(1) - pair.get(0)).max().orElseThrow();
    }
}
