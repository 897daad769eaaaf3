package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.compiler.CheckResult;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Finding;
import org.tactus.core.system.FrameTable;
import org.tactus.core.time.PhysicalTime;

/** Compares the verdicts on random cores with random runs of a scheduler that was written separately. */
@Tag("slow")
class SchedulerAgreementTest {
    private static final int RUNS = 20;
    private static final int MOST_SEARCH_RUNS = 20_000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"edf", "table", "priority"})
    void noRunContradictsAVerdict(String policy) {
        Set<Boolean> verdicts = new HashSet<>();
        for (long seed = Tools.SEED; seed < Tools.SEED + Math.max(30, 4L * Tools.PROGRAMS); seed++) {
            Random random = Tools.random(seed);
            RandomCore core = new RandomCore(random, policy);
            CheckResult checked = Systems.check(Systems.write(folder, core.program(), core.system()));
            SystemModel model = (SystemModel) checked.program().orElseThrow();
            Finding finding = model.findings().get(0);
            FrameTable table = model.deployment().cores().get(0).table();
            List<Integer> order = core.byPriority();
            Function<Boolean, SchedulerRun> run = whole -> new SchedulerRun(core, order, table, random, whole);
            String text = "seed " + seed + "\n" + core.program() + core.system() + finding.text();
            verdicts.add(finding.holds());
            if (finding.holds()) {
                assertHolds(core, finding, run, text);
            } else if (checked.diagnostics().stream().noneMatch(each -> each.problem() == Problem.SCHEDULE_UNPROVED)) {
                assertTrue(IntStream.range(0, MOST_SEARCH_RUNS).anyMatch(i -> run.apply(true).isLate), text);
            }
        }
        assertEquals(Set.of(true, false), verdicts);
    }

    private static void assertHolds(
            RandomCore core, Finding finding, Function<Boolean, SchedulerRun> runs, String text) {
        int[] longest = new int[core.agents.size()];
        for (int i = 0; i < RUNS; i++) {
            SchedulerRun run = runs.apply(i % 2 == 0);
            assertFalse(run.isLate, text);
            Arrays.setAll(longest, agent -> Math.max(longest[agent], run.responses[agent]));
        }
        if (!core.policy.equals("priority")) {
            return;
        }
        List<Integer> order = new ArrayList<>();
        for (MatchResult stated : Pattern.compile("A(\\d) ([\\d.]+ \\w+)")
                .matcher(finding.text())
                .results()
                .toList()) {
            int agent = Integer.parseInt(stated.group(1));
            long bound = PhysicalTime.parse(stated.group(2).replace(" ", ""))
                    .orElseThrow()
                    .longValueExact();
            order.add(agent);
            assertTrue(
                    longest[agent] * RandomCore.STEP <= bound, "A" + agent + " took " + longest[agent] + ", " + text);
            assertTrue(
                    !finding.text().contains("exact")
                            || IntStream.range(0, MOST_SEARCH_RUNS)
                                    .anyMatch(i -> runs.apply(true).responses[agent] * RandomCore.STEP == bound),
                    "no run meets the bound of A" + agent + ", " + text);
        }
        assertEquals(core.byPriority(), order, text);
    }
}
