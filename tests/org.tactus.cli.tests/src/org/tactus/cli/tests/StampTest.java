package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.cli.tests.StampProgram.Form;

/** Holds the latencies of chains against simulations of random programs whose values are stamps. */
@Tag("slow")
class StampTest {
    private static final int PROGRAMS = Math.max(1, Tools.PROGRAMS / 4);
    private static final Pattern FIGURES = Pattern.compile("max_reaction=(\\S+) max_age=(\\S+)");

    /** A run tosses the coin at each date for a while, and then holds it for the rest of a stretch. */
    private static final int STRETCH = 400;

    private static final int TOSSED = 150;

    /** Every program without branches repeats itself before this date. */
    private static final int REPEATED = 60_000;

    /** No bounded latency of these programs comes near this time. Small periods divide it, so doubling it keeps their phases. */
    private static final int ENDLESS = 840;

    /** An old value may come out only after a rare series of tosses. Most searches end at once. */
    private static final int SEARCHES = 1500;

    @TempDir
    Path folder;

    private final Map<Outcome, Integer> outcomes = new EnumMap<>(Outcome.class);
    private final List<String> faults = new ArrayList<>();

    private enum Outcome {
        MET,
        NOT_EXCEEDED,
        UNBOUNDED,
        NO_FIGURE
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noRunExceedsABoundAndWithoutBranchesOneMeetsIt(boolean ofAgents) {
        String example = "";
        for (long seed = Tools.SEED; seed < Tools.SEED + PROGRAMS; seed++) {
            StampProgram program = new StampProgram(seed, 3);
            new Trial(program, seed, ofAgents).check();
            example = example.isEmpty() && !faults.isEmpty() ? program.toString() : example;
        }
        assertEquals("", String.join("\n", faults), outcomes + "\n" + example);
        int numbers = outcomes.getOrDefault(Outcome.MET, 0) + outcomes.getOrDefault(Outcome.NOT_EXCEEDED, 0);
        assertTrue(numbers > PROGRAMS, "Most of the figures must be numbers: " + outcomes);
        System.out.println(outcomes);
    }

    /** One chain of one program. */
    private final class Trial {
        private final StampProgram program;
        private final long seed;
        private final boolean ofAgents;
        private final Random random;
        private final int[] tosses;

        Trial(StampProgram program, long seed, boolean ofAgents) {
            this.program = program;
            this.seed = seed;
            this.ofAgents = ofAgents;
            random = Tools.random(seed);
            tosses = random.ints(STRETCH * (program.coins() + 1L), 0, program.coins())
                    .toArray();
        }

        void check() {
            Path file = program.write(folder.resolve("plain"), Form.PLAIN);
            Result result = Tools.tactus("analyze", file, "--chain", program.chain(ofAgents));
            Matcher figures = FIGURES.matcher(result.out());
            StampRun run = run(tosses.length, date -> isHeld(date) ? date / STRETCH : tosses[date]);
            if (!figures.find()) {
                faults.add("seed " + seed + ": " + result);
                return;
            }
            for (boolean isAge : List.of(false, true)) {
                outcomes.merge(judge(isAge, figures.group(isAge ? 2 : 1), run), 1, Integer::sum);
            }
        }

        private boolean isHeld(int date) {
            return date % STRETCH >= TOSSED && date / STRETCH < program.coins();
        }

        private StampRun run(int end, IntUnaryOperator coin) {
            return StampRun.of(program, ofAgents, folder, end, coin);
        }

        private Outcome judge(boolean isAge, String figure, StampRun run) {
            StampRun.Longest seen = run.figure(isAge);
            String claim = "seed %d: %s(%s) is %s, but "
                    .formatted(seed, isAge ? "max_age" : "max_reaction", program.chain(ofAgents), figure);
            if (figure.equals("unbounded")) {
                // The coin is itself an input of a first agent that reads it, and these runs do not stamp it.
                boolean isExcused = ofAgents && program.firstAgentBranches();
                // If no stamp ever arrives, no age can be promised.
                if (!isExcused && seen.time() >= 0 && !keepsGrowing(isAge, seen)) {
                    faults.add(claim + "no run keeps growing from " + seen);
                }
                return Outcome.UNBOUNDED;
            }
            if (!figure.matches("\\d+")) {
                return Outcome.NO_FIGURE;
            }
            int bound = Integer.parseInt(figure);
            boolean isExact = program.coins() == 1;
            int time = Math.max(
                    0,
                    (isExact && seen.time() < bound ? run(REPEATED, date -> 0).figure(isAge) : seen).time());
            if (time > bound || isExact && time < bound) {
                faults.add(claim + "the longest in a run is " + time);
            }
            return time == bound ? Outcome.MET : Outcome.NOT_EXCEEDED;
        }

        /** Looks for a run whose figure grows with the time for which it holds one coin, or a short cycle of coins. */
        private boolean keepsGrowing(boolean isAge, StampRun.Longest seen) {
            int likeliest = Math.min((seen.from() + seen.time() / 2) / STRETCH, program.coins() - 1);
            for (int i = 0; i < (program.coins() == 1 ? 1 : SEARCHES); i++) {
                int[] cycle = i % 4 < 3
                        ? new int[] {i < 3 ? likeliest : random.nextInt(program.coins())}
                        : random.ints(12, 0, program.coins()).toArray();
                int[] around = random.ints(STRETCH, 0, program.coins()).toArray();
                // The first attempt begins as the stretch that has shown the longest time.
                System.arraycopy(tosses, i == 0 ? likeliest * STRETCH : 0, around, 0, i == 0 ? TOSSED : 0);
                if (outgrows(isAge, cycle, around, ENDLESS) && outgrows(isAge, cycle, around, 2 * ENDLESS)) {
                    return true;
                }
            }
            return false;
        }

        /** Tosses the coin again at the end, because an old value may only come out when the branch changes. */
        private boolean outgrows(boolean isAge, int[] cycle, int[] around, int time) {
            int held = time + STRETCH;
            IntUnaryOperator coin = date -> date < TOSSED
                    ? around[date]
                    : date < TOSSED + held ? cycle[date % cycle.length] : around[date - held];
            return run(held + STRETCH, coin).figure(isAge).time() > time;
        }
    }
}
