package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.compiler.CheckResult;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;

class MeasuredBudgetTest {
    private static final String PROGRAM =
            "source ms tick 1 ms; agent A { body start { @go advance 100 with ms; advance 200 with ms; } }";
    private static final String HEADER = "agent,action,runs,longest_ns,overruns\n";
    private static final String MEASURED =
            "node cpu { policy priority; }\nagent A on cpu { budget measured \"t.csv\" margin 25%; }";

    @TempDir
    Path folder;

    private Result analyze(String measurements) {
        Tools.write(folder, "t.csv", measurements);
        return Tools.tactus("analyze", Systems.write(folder, PROGRAM, MEASURED));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "A,go,3,4000000,0\nA,advance 2,3,7,0\n",
                HEADER + "A,go,3,4000000,0\nA,advance 2,0,0,0\n" + HEADER
                        + "A,go,3,5,0\nA,advance 2,1,7,0\nGone,go,1,1,0",
                "\ufeffBoard 2\r\nAction;Agent;Longest_ns;Runs;note\r\n\"GO\"; a ;4,0E+06;3;cold\r\n;;;\r\nadvance 2;a;7;3\r\n"
            })
    void theLongestTimeGetsTheMargin(String measurements) {
        String finding = analyze(measurements).output();
        assertTrue(finding.contains("A 5 ms; budgets are measured and not proved (t.csv plus 25%)"), finding);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "B,go,1,1,0 | has no row for agent A",
                "A,go,1,1,0 | has no row for the action 'advance 2'",
                "A,go,0,0,0/A,advance 2,1,1,0 | never ran",
                "A,go,1,1,0/A,advance 3,1,1,0 | at line 3 the action 'advance 3'",
                "A,go,1,1,1/A,advance 2,1,1,1 | stopped by an overrun",
                "A,go,1,1 ms,0 | at line 2, column 8, '1 ms' is not a whole number",
                "A,go,1,4.000,0 | is not a whole number",
                "A,go,1 | nothing in the column 'longest_ns'",
                "A,\"go,1,1,0 | this quote is not closed"
            })
    void aStaleOrDamagedFileIsAnError(String rows, String message) {
        Result result = analyze(HEADER + rows.replace('/', '\n'));
        assertTrue(
                result.status() == 1
                        && result.err().contains("s.tsys:4:34: error")
                        && result.err().contains(message),
                result.toString());
    }

    /** The builder and the editors watch each path that the pipeline's reader is asked for. */
    @Test
    void aMissingFileIsReportedAndWatched() {
        List<Path> reads = new ArrayList<>();
        Function<Path, SourceFile> reader = path -> {
            reads.add(path);
            return TextFiles.read(path);
        };
        CheckResult checked = new Pipeline(Settings.DEFAULT, reader, () -> false, unused -> {})
                .check(new SystemUnit(Systems.write(folder, PROGRAM, MEASURED)));
        assertEquals(
                List.of(Problem.MEASUREMENTS_FORMAT),
                checked.diagnostics().stream().map(Diagnostic::problem).toList());
        assertTrue(reads.contains(folder.resolve("t.csv")), reads.toString());
    }

    @Test
    @Tag("slow")
    void thePosixPortWritesWhatASystemReads() {
        Path system = Systems.write(folder, PROGRAM, MEASURED);
        Tools.tactus("build", folder.resolve("p.psy"), "--target", "posix", "-o", folder.resolve("out"))
                .output();
        Tools.execute(folder.resolve("out"), "make", "-f", "posix.mk", "CC=" + Tools.CC)
                .output();
        Path port = folder.resolve("out/p_posix");
        Tools.execute(folder, port, "--until", 700, "--from", 900, "--measurements", "t.csv")
                .output();
        String written = TextFiles.read(folder.resolve("t.csv")).text();
        assertTrue(written.matches(HEADER + "A,go,3,\\d+,0\nA,advance 2,2,\\d+,0\n"), written);
        assertTrue(Tools.tactus("analyze", system).output().contains("measured and not proved"));

        assertTrue(Tools.execute(folder, port, "--until", 1, "--measurements", "p.psy")
                .err()
                .contains("not replaced"));
        assertEquals(PROGRAM, TextFiles.read(folder.resolve("p.psy")).text());
    }

    @Test
    @Tag("slow")
    void runWritesWhatASystemReads() {
        Path system = Systems.write(folder, PROGRAM, MEASURED);
        Tools.tactus(
                        "run",
                        folder.resolve("p.psy"),
                        "--port",
                        "posix",
                        "--until",
                        "700ms",
                        "--measurements",
                        folder.resolve("t.csv"))
                .output();
        assertTrue(Tools.tactus("analyze", system).output().contains("measured and not proved"));
    }
}
