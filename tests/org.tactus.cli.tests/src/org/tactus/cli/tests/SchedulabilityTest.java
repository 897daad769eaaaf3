package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.analysis.psyc.TableVerifier;
import org.tactus.cli.Main;
import org.tactus.core.system.Deployment;
import org.tactus.core.system.Finding;
import org.tactus.core.system.FrameTable;
import org.tactus.core.system.Witness;
import org.tactus.run.StoppableStream;

@Tag("slow")
class SchedulabilityTest {
    private static final String FIGURE_10 =
            """
            source ms tick 1 ms; int coin(void);
            clock round = 12 * ms;
            agent A0 { body start { if (coin()) { @f advance 2 with ms; } else { @g advance 3 with ms; } @idle advance 1 with round; } }
            agent A1 { body start { @go advance 2 with ms; advance 1 with round; } }
            """;

    @TempDir
    Path folder;

    private Result analyze(String program, String members) {
        return Tools.tactus("analyze", Systems.write(folder, program, members));
    }

    private static void assertSays(Result result, int status, String... texts) {
        assertEquals(status, result.status(), result.toString());
        Arrays.stream(texts)
                .forEach(text -> assertTrue((result.out() + result.err()).contains(text), text + " in " + result));
    }

    private static List<CoreReference> randomCores() {
        return LongStream.range(Tools.SEED, Tools.SEED + 2L * Tools.PROGRAMS)
                .mapToObj(seed -> new CoreReference(Tools.random(seed)))
                .toList();
    }

    /** The case study's budgets add up to 15.5% of the processor. */
    @Test
    void rosaceFits() {
        assertSays(
                Tools.tactus("analyze", Tools.ROOT.resolve("examples/rosace")),
                0,
                "exact demand test",
                "in 100 ms, of which it keeps 15.5 ms",
                "reaction can take 70 ms",
                "age can be 50 ms");
    }

    /** The code before the branch has the 2 ms of f, whichever way it then goes. The rest of g has 3. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 ms; 2 ms; 0; all actions fit",
                "1 ms; 2000001 ns; 1; from 0 ms to 3 ms can have a demand of 3.000001 ms: A0.g (2.000001 ms), A1.go (1 ms)",
                "1001 us; 2 ms; 1; from 0 ms to 2 ms can have a demand of 2.001 ms: A0."
            })
    void aBranchReleasesTheConstraint(String f, String g, int status, String text) {
        assertSays(
                analyze(
                        FIGURE_10,
                        "node cpu; agent A0 on cpu { budget f " + f + "; budget g " + g
                                + "; budget 1 us; } agent A1 on cpu { budget 1 ms; }"),
                status,
                text);
    }

    /** Liu and Layland: with deadlines at the periods, all fits up to a utilisation of exactly 1. */
    @ParameterizedTest
    @CsvSource({"2500 us, 0, exact demand test", "2500001 ns, 1, from 0 ms to 15 ms"})
    void aCoreCanBeFull(String second, int status, String text) {
        assertSays(analyze(Systems.periodic(3, 5), Systems.budgets("1500 us", second)), status, text);
    }

    @Test
    void aCoreThatNeverRestsIsDecided() {
        String program =
                """
                source ms tick 1 ms; clock even = 4 * ms; clock odd = 4 * ms + 2;
                agent A0 { body start { @more advance 1 with even; advance 1 with even; } }
                agent A1 (starttime 1 with odd) { body start { advance 1 with odd; } }
                """;
        assertSays(
                analyze(
                        program,
                        "node cpu; agent A0 on cpu { budget more 3 ms; budget 1 ms; } agent A1 on cpu { budget 2 ms; }"),
                0,
                "exact demand test");
    }

    @Test
    void coresAreDecidedApart() {
        assertSays(
                analyze(
                        Systems.periodic(2, 2),
                        "node n { core one; core two; } agent A0 on one { budget 2 ms; } agent A1 on two { budget 3 ms; }"),
                1,
                "1. core one holds",
                "2. core two FAILS",
                "s.tsys:3:25: error: core two is overloaded");
    }

    @Test
    void aTablePastItsLimitGivesWayToEdf() throws IOException {
        Path system = Systems.write(folder, Systems.periodic(1, 6000), Systems.budgets("100 us", "1 ms"));
        assertSays(
                Tools.tactus("analyze", system),
                0,
                "exact demand test; it runs the earliest deadline first",
                "limit of 10000 frames",
                "[system.schedule.edf]");
        Tools.tactus("build", system, "-o", folder.resolve("out")).output();
        assertTrue(Files.readString(folder.resolve("out/p_schedule.c")).contains("cpu has no table"));
        assertEquals(
                "",
                analyze(
                                Systems.periodic(1, 6000),
                                Systems.budgets("100 us", "1 ms").replace("node cpu;", "node cpu { policy edf; }"))
                        .err());
    }

    @Test
    void saysWhenTheTestIsOnlySufficient() {
        String program = Systems.periodic(999_983, 999_979, 999_961, 999_959);
        assertSays(
                analyze(program, Systems.budgets("200 s", "200 s", "200 s", "200 s")),
                0,
                "all actions fit, by a test that is only sufficient");
        assertSays(
                analyze(program, Systems.budgets("300 s", "300 s", "300 s", "300 s")),
                1,
                "from 0 ms to 999.983 s",
                "[system.schedule.overload]");
    }

    @Test
    void agreesWithRunningEveryBehaviour() {
        Set<Boolean> verdicts = new HashSet<>();
        for (CoreReference core : randomCores()) {
            Finding finding = Systems.model(Systems.write(folder, core.program(false), core.placements()))
                    .findings()
                    .get(0);
            String text = core.program(false) + core.placements() + finding.text();
            OptionalInt miss = core.firstMiss();
            assertEquals(miss.isEmpty(), finding.holds(), text);
            assertFalse(finding.text().contains("sufficient"), text);
            verdicts.add(finding.holds());
            miss.ifPresent(date -> assertOverloads(core, finding.witness(), date, text));
        }
        assertEquals(Set.of(true, false), verdicts);
    }

    /** The witness has actions that can follow each other, and that owe more than the window is long. */
    private static void assertOverloads(CoreReference core, Witness witness, int miss, String text) {
        Witness.Span window = witness.rows().get(0).spans().get(0);
        assertEquals(miss * Systems.MS, window.end(), text);
        long owed = 0;
        for (int agent = 0; agent < core.size(); agent++) {
            Set<CoreReference.Action> possible = core.actionsOf(agent);
            long from = window.start();
            for (Witness.Span span : witness.rows().get(agent + 1).spans()) {
                assertTrue(span.start() >= from, text);
                from = span.end();
                owed += possible.stream()
                        .filter(action ->
                                action.start() * Systems.MS == span.start() && action.end() * Systems.MS == span.end())
                        .mapToLong(action -> action.work().stream()
                                .filter(due -> due <= miss)
                                .count())
                        .max()
                        .orElseThrow();
            }
        }
        assertTrue(owed * Systems.MS > window.end() - window.start(), text);
    }

    /** A second source may tick just when the first does. */
    @Test
    void theSufficientTestIsNeverOptimistic() {
        Set<Boolean> verdicts = new HashSet<>();
        for (CoreReference core : randomCores()) {
            Finding finding = Systems.model(Systems.write(folder, core.program(true), core.placements()))
                    .findings()
                    .get(0);
            assertTrue(
                    finding.text().contains("only sufficient, as its agents are on several sources"), finding.text());
            assertTrue(!finding.holds() || core.firstMiss().isEmpty(), core.program(true) + core.placements());
            verdicts.add(finding.holds());
        }
        assertEquals(Set.of(true, false), verdicts);
    }

    @Test
    void theTablesInCServeEveryAction() {
        Tools.write(
                folder,
                "owners.c",
                """
                #include <stdio.h>
                #include "tactus_schedule.h"
                int main(void) {
                    for (tactus_date date = 0; tactus_app_schedule.cores->count > 0 && date < 300; date++) {
                        putchar('0' + (int)tactus_turn_at(tactus_app_schedule.cores, date / 2, (date - date / 2) * 3000000, 3000000).agent);
                    }
                    return 0;
                }
                """);
        int tables = 0;
        for (CoreReference core : randomCores().subList(0, Tools.PROGRAMS)) {
            if (Tools.tactus(
                                    "build",
                                    Systems.write(folder, core.program(false), core.placements()),
                                    "--target",
                                    "c",
                                    "-o",
                                    folder)
                            .status()
                    == 0) {
                Tools.compile(folder, "-o", "owners", "owners.c", "p_schedule.c");
                String owners = Tools.execute(folder, folder.resolve("owners")).output();
                tables += owners.isEmpty() ? 0 : 1;
                IntStream.range(0, owners.isEmpty() ? 0 : core.size())
                        .forEach(agent -> assertServed(core, agent, owners));
            }
        }
        assertTrue(tables > 0);
    }

    private static void assertServed(CoreReference core, int agent, String owners) {
        for (CoreReference.Action action : core.actionsOf(agent)) {
            int date = action.start();
            for (int due : action.work()) {
                date = owners.indexOf('0' + agent, date) + 1;
                assertTrue(
                        date > 0 && date <= due,
                        () -> action + " in " + owners + core.program(false) + core.placements());
            }
        }
    }

    /** The table keeps no more than the budgets, so each change takes something from someone. */
    @Test
    void theVerifierRefusesEachDamage() {
        Deployment.Core core = Systems.model(Tools.ROOT.resolve("examples/radio/radio.tsys"))
                .deployment()
                .cores()
                .get(1);
        FrameTable table = core.table();
        assertEquals(Optional.empty(), TableVerifier.faultOf(table, core));
        for (int i = 0; i < table.frames().size(); i++) {
            FrameTable.Frame frame = table.frames().get(i);
            for (FrameTable.Frame damaged : List.of(
                    new FrameTable.Frame(frame.end(), null), new FrameTable.Frame(table.startOf(i), frame.agent()))) {
                List<FrameTable.Frame> frames = new ArrayList<>(table.frames());
                frames.set(i, damaged);
                assertEquals(
                        frame.agent() != null || damaged.end() < frame.end(),
                        TableVerifier.faultOf(new FrameTable(frames, table.transientFrames()), core)
                                .isPresent(),
                        "frame " + i);
            }
        }
        assertTrue(
                TableVerifier.faultOf(new FrameTable(table.frames(), 0), core).isPresent());
        assertTrue(TableVerifier.faultOf(
                        new FrameTable(table.frames(), table.frames().size()), core)
                .isPresent());
    }

    @Test
    void longWorkShowsItsProgressAndCanBeCancelled() {
        String program = Systems.periodic(999_983, 999_979)
                .replace("@go advance 1 with c0;", "advance 1 with c0; @go advance 1 with ms;")
                .replace("@go advance 1 with c1;", "advance 1 with c1; advance 1 with ms; @go advance 1 with ms;");
        Path system = Systems.write(
                folder,
                program.replace("999983", "1999966").replace("999979", "1999958"),
                "require exclusive(A0.go, A1.go);");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new String[] {"analyze", system.toString()},
                out,
                new StoppableStream(err, () -> err.size() > 0),
                Map.of());
        assertTrue(
                err.toString()
                        .matches("tactus: following these actions until their timing repeats: \\d+% of the limit\\R"),
                err.toString());
        assertEquals(List.of(2, 0), List.of(status, out.size()));
    }
}
