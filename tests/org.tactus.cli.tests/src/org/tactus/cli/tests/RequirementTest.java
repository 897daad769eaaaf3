package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.system.Finding;
import org.tactus.core.system.Witness;

/** Requirements in the analysis, in their witnesses and in the timed automata. */
@Tag("slow")
class RequirementTest {
    private static final int SHARE_OF_PROGRAMS = 6;

    @TempDir
    Path folder;

    private boolean observerCanFail(Path system, int longestWait) {
        Tools.tactus("build", system, "--target", "uppaal", "-o", folder);
        return new UppaalModel(folder.resolve("s_system.xml"), 1).canReach("Require1", "Violated", longestWait);
    }

    @Test
    void exclusionAgreesWithEnumeration() {
        Set<Boolean> verdicts = new HashSet<>();
        for (int i = 0; i < 2 * Tools.PROGRAMS; i++) {
            CoreReference core = new CoreReference(Tools.random(Tools.SEED + i));
            Path system = Systems.write(folder, core.program(false), "require exclusive(A0.a, A1.a);");
            Finding finding = Systems.model(system).findings().get(0);
            OptionalInt overlap = core.firstOverlap("a", "a");
            String expected = overlap.isEmpty()
                    ? "they never overlap"
                    : "they can first overlap at " + overlap.getAsInt() + " ms:";
            assertTrue(
                    finding.text().startsWith(expected) && finding.holds() == overlap.isEmpty(),
                    expected + finding.text() + core.program(false));
            if (core.size() == 2 && (verdicts.add(finding.holds()) || i % SHARE_OF_PROGRAMS == 0)) {
                assertEquals(overlap.isPresent(), observerCanFail(system, CoreReference.HORIZON), core.program(false));
            }
            overlap.ifPresent(date -> IntStream.range(0, 2)
                    .forEach(agent -> assertIsARun(
                            core.actionsOf(agent), finding.witness().rows().get(agent + 1), date)));
        }
        assertEquals(Set.of(true, false), verdicts);
    }

    private static void assertIsARun(Set<CoreReference.Action> possible, Witness.Row row, int overlap) {
        for (int i = 0; i < row.spans().size(); i++) {
            Witness.Span span = row.spans().get(i);
            assertTrue(i == 0 || row.spans().get(i - 1).end() == span.start());
            assertTrue(
                    possible.stream()
                            .anyMatch(action -> span.text().startsWith("@" + action.label() + " ")
                                    && action.start() * Systems.MS == span.start()
                                    && action.end() * Systems.MS == span.end()),
                    span.toString());
            assertEquals(span.start() <= overlap * Systems.MS && overlap * Systems.MS < span.end(), span.isMarked());
        }
    }

    /** One ends at the date at which the other starts. Only the count of the loop keeps them apart. */
    @ParameterizedTest
    @CsvSource({"3, 0, they never overlap", "2, 1, they can first overlap at 4 ms"})
    void exclusionFollowsACountedLoop(int rounds, int status, String text) {
        Result result = Tools.tactus(
                "analyze",
                Systems.write(
                        folder,
                        """
                source ms tick 1 ms;
                agent A { body start { @go advance 1 with ms; advance 3 with ms; } }
                agent B { body start { advance 1 with ms; @go advance 1 with ms; for (int i = 1; i < %d; i++) { advance 1 with ms; } } }
                """
                                .formatted(rounds),
                        "require exclusive(A.go, B.go);"));
        assertTrue(result.status() == status && result.out().contains(text), result.toString());
    }

    /** The altitude chain of ROSACE, in ticks of 10 ms. */
    @Test
    void aBoundHoldsFromThePublishedLatencyOn() {
        String program = LatencyTest.periodic("1", "2", "2");
        assertTight(program, "max_reaction(A0, A1, A2)", 7);
        assertTight(program, "max_age(A0, A1, A2)", 5);
    }

    /** Each tick of age adds a period of 10 to the 30 and 20 of the newest sample. */
    @ParameterizedTest
    @CsvSource({"$[1]x, 40, 30", "$[0]x + $[2]x, 30, 20", "$[2]x + $[1]z, 50, 40"})
    void olderSamplesCount(String read, int reaction, int age) {
        String program =
                """
                source ms; clock c = 10 * ms; temporal int x with c; temporal int z with c;
                agent A { display { x : all; z : all; } body start { x++; z++; advance 1 with c; } }
                agent B { consult 2 $ x; %s body start { int y = %s; advance 1 with c; } }
                """
                        .formatted(read.contains("z") ? "consult 1 $ z;" : "", read);
        assertTight(program, "max_reaction(A, B)", reaction);
        assertTight(program, "max_age(A, B)", age);
    }

    private void assertTight(String program, String measure, int latency) {
        for (boolean fails : List.of(false, true)) {
            Path system = Systems.write(
                    folder,
                    program.replace("source ms;", "source ms tick 1 ms;"),
                    "require " + measure + " <= " + (latency * Systems.MS - (fails ? 1 : 0)) + " ns;");
            Result result = Tools.tactus("analyze", system);
            assertEquals(
                    List.of(fails ? 1 : 0, fails),
                    List.of(result.status(), result.err().contains("[system.require.latency]")),
                    program + result);
            assertEquals(fails, observerCanFail(system, Math.max(latency, 2 * 12)), program + measure);
        }
        List<Witness.Row> rows = Systems.model(folder.resolve("s.tsys"))
                .findings()
                .get(0)
                .witness()
                .rows();
        List<Witness.Span> marked = rows.stream()
                .flatMap(row -> row.spans().stream())
                .filter(Witness.Span::isMarked)
                .toList();
        assertEquals(latency * Systems.MS, marked.get(0).end() - marked.get(0).start());
        assertEquals(marked.get(0).end(), marked.get(marked.size() - 1).end());
    }

    @Test
    void aWitnessIsDrawnThoughItFails() {
        Path system = Systems.write(
                folder, Systems.periodic(2, 3), Systems.budgets("1 ms", "2 ms") + "require exclusive(A0.go, A1.go);");
        Result overload = Tools.tactus("diagram", system, "--witness", 1);
        assertTrue(overload.status() == 1 && overload.out().contains("a demand of 7 ms in 6 ms"), overload.toString());
        assertTrue(Tools.tactus("diagram", system, "--witness", 2).out().contains(">overlap<"));
        assertEquals(2, Tools.tactus("diagram", system, "--witness", 3).status());
    }

    @Test
    void aSystemCountsItsDatesInSeconds() {
        Path system = Systems.write(
                folder,
                """
                source s tick 250 us; temporal int in with s;
                agent A0 { consult 0 $ in; body start { advance 3 with s; } }
                """,
                Systems.budgets("100 us"));
        Path inputs = Tools.write(folder, "inputs.csv", "date,signal,value\n0.0005,in,7\n1ms,in,8\n");
        assertEquals(
                """
                date,event,name,value
                0,sample,in,0
                0,action,A0,0.00075
                0.0005,sample,in,7
                0.00075,action,A0,0.0015
                0.001,sample,in,8
                """,
                Tools.agreed(system, "--until", "0.0015", "--inputs", inputs).output());
    }
}
