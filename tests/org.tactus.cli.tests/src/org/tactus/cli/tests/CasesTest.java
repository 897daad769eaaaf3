package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs with traces from an independent reference, and the examples. */
class CasesTest {
    private static final Path CASES = Tools.ROOT.resolve("tests/org.tactus.cli.tests/cases/psyc");
    private static final Path EXAMPLES = Tools.ROOT.resolve("examples");

    @ParameterizedTest
    @CsvSource({"bodies,45", "gnc,420", "offsets,50", "unfolding,13"})
    void simulateAndRunPrintTheReferenceTrace(String name, int until) throws IOException {
        String expected = Files.readString(CASES.resolve(name + ".trace.csv"));
        assertEquals(
                expected,
                Tools.agreed(CASES.resolve(name + ".psy"), "--until", until).output());
    }

    @Test
    void theExamplesPassTheStrictRulesWithoutAWarning() {
        assertEquals(new Result(0, "", ""), Tools.tactus("check", "--strict", EXAMPLES));
    }

    @Test
    void gncTakes30And70UnlessItIsDegraded() {
        Result run = Tools.tactus("run", EXAMPLES.resolve("gnc"), "--until", "0.45s");
        assertEquals(
                List.of("100=130", "130=200", "200=230", "230=300", "300=400", "400=430", "430=500"),
                run.rowsOf("GNC"));
        assertEquals(List.of("0=0", "260=1", "360=0"), run.rowsOf("mode"));
    }

    @Test
    void theFilterFollowsItsInputs() {
        Result run = Tools.tactus(
                "run", EXAMPLES.resolve("filter"), "--until", 440, "--inputs", EXAMPLES.resolve("filter/inputs.csv"));
        // A quarter of the way to 64, twice; then half of the way, twice; then half of the way to 0.
        assertEquals(List.of("0=0", "230=16", "330=28", "410=46", "420=55", "430=27.5"), run.rowsOf("output"));
    }

    @Test
    void theEngineFiresWithItsCrankshaft() {
        Result trace = Tools.agreed(
                EXAMPLES.resolve("engine"), "--until", "120ms", "--inputs", EXAMPLES.resolve("engine/inputs.csv"));
        // Teeth 3, 5, 9 and 11 come at 3 ms each, and teeth 15 and 17 at 2 ms each after tooth 12.
        assertEquals(
                List.of("0=0", "9=1", "15=0", "27=3", "33=0", "42=4", "46=0"),
                trace.rowsOf("coil").subList(0, 7));
        assertEquals(List.of("0=20", "20=40", "40=60", "60=80", "80=100", "100=120"), trace.rowsOf("Throttle"));
    }

    @Test
    void unfoldShowsConstraintsAndReleases() {
        String table = Tools.tactus("unfold", EXAMPLES.resolve("gnc")).output();
        assertTrue(table.contains("released by 70 to 100 when '$[0]mode == NOMINAL' is false"), table);
    }

    @Test
    void theProgramsInTheManualAreValid(@TempDir Path folder) throws IOException {
        List<String> programs = new ArrayList<>();
        for (String page : List.of("README.md", "docs/psyc.md", "docs/argos.md")) {
            Pattern.compile("(?s)```(?:psyc|argos)\n(.*?)```")
                    .matcher(Files.readString(Tools.ROOT.resolve(page)))
                    .results()
                    .forEach(match -> programs.add(match.group(1)));
        }
        assertTrue(programs.size() >= 3);
        for (String program : programs) {
            assertEquals(
                    new Result(0, "", ""),
                    Tools.tactus(
                            "check",
                            Tools.write(
                                    folder, program.contains("automaton") ? "manual.argos" : "manual.psy", program)));
        }
    }
}
