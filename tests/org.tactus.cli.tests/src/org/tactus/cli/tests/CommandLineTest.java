package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;

class CommandLineTest {
    private static final String VALID = "source ms; agent A { body start { advance 1 with ms; } }\n";
    private static final String INVALID = "source ms;\nagent A { body start { advance 0 with ms; } }\n";

    @TempDir
    Path folder;

    @Test
    void anErrorGoesToStandardErrorWithItsLine() {
        Path file = Tools.write(folder, "p.psy", INVALID);
        Result result = Tools.tactus("check", file);
        assertEquals(
                new Result(
                        1,
                        "",
                        file + ":2:32: error: " + Problem.ADVANCE_COUNT.message("it is 0") + " [psyc.advance.count]\n"
                                + "agent A { body start { advance 0 with ms; } }\n" + " ".repeat(31) + "^\n"),
                result);
    }

    @Test
    void jsonGoesToStandardOutput() {
        Result result = Tools.tactus("check", "--format", "json", Tools.write(folder, "p.psy", INVALID));
        assertEquals(1, result.status());
        assertTrue(
                result.out()
                        .contains(
                                "\"line\": 2, \"column\": 32, \"endLine\": 2, \"endColumn\": 33, \"severity\": \"error\", \"code\": \"psyc.advance.count\""),
                result.out());
        assertEquals(
                "[]\n",
                Tools.tactus("check", "--format", "json", Tools.write(folder, "p.psy", VALID))
                        .output());
    }

    @Test
    void onlyStrictRefusesABodyWithoutAnAdvance() {
        Path file = Tools.write(
                folder, "p.psy", "source ms; agent A { body start { jump b; } body b { advance 1 with ms; } }");
        assertEquals(0, Tools.tactus("check", file).status());
        assertEquals(1, Tools.tactus("check", "--strict", file).status());
    }

    @Test
    void aFolderIsOneApplicationAndAFileAloneIsAnother() {
        Path clocks = Tools.write(folder.resolve("app"), "a.psy", "source ms;");
        Path agents = Tools.write(folder.resolve("app"), "b.psy", VALID.replace("source ms;", ""));
        Tools.write(folder.resolve("other"), "c.psy", VALID);
        assertEquals(1, Tools.tactus("check", agents).status());
        assertEquals(0, Tools.tactus("check", agents, clocks).status());
        Tools.tactus("build", folder).output();
        assertTrue(Files.exists(folder.resolve("app/src-gen/app_psy.c"))
                && Files.exists(folder.resolve("other/src-gen/c_psy.c")));
        assertEquals(2, Tools.tactus("simulate", folder, "--until", 1).status());
    }

    @Test
    void aFileWithErrorsGeneratesNothing() {
        assertEquals(
                1, Tools.tactus("build", Tools.write(folder, "p.psy", INVALID)).status());
        assertFalse(Files.exists(folder.resolve("src-gen")));
    }

    @Test
    void outputIsTheSameBytesWhereverTheProjectLies() throws IOException {
        Tools.tactus("build", Tools.write(folder.resolve("one"), "p.psy", VALID))
                .output();
        Tools.write(folder.resolve("two/deeper"), "p.psy", VALID);
        Tools.tactus("build", folder.resolve("two")).output();
        assertEquals(
                Files.readString(folder.resolve("one/src-gen").resolve(OutputFolder.MANIFEST)),
                Files.readString(folder.resolve("two/deeper/src-gen").resolve(OutputFolder.MANIFEST)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            frobnicate                           | frobnicate
            check                                | PATH
            check @/missing.psy                  | missing.psy:1:1: error: cannot read this path: no such file or folder [input.unreadable]
            check @/empty                        | no .psy, .argos or .tsys file
            check @/notes.txt                    | ends in .psy
            check @/p.psy --format xml           | text or json
            build @/p.psy --target cobol         | no target
            build @/p.psy -o @/notes.txt         | [output.unwritable]
            simulate @/p.psy                     | --until
            simulate @/p.psy --until 2s          | no physical length
            simulate @/p.psy --until 1 --inputs @/none.csv | [input.unreadable]
            mealy @/p.psy                        | takes an Argos program
            run @/p.psy --until 1 --port mars    | no port
            run @/p.psy --until 1 -D 1x          | -D takes
            ide @/notes.txt                      | tactus:
            """)
    void wrongUsageExitsWith2(String command, String says) throws IOException {
        Tools.write(folder, "p.psy", VALID);
        Tools.write(folder, "notes.txt", "");
        Files.createDirectory(folder.resolve("empty"));
        Result result = Tools.tactus(Arrays.stream(command.split(" "))
                .map(word -> word.replace("@", folder.toString()))
                .toList());
        assertEquals(2, result.status());
        assertTrue(result.err().contains(says) && !result.err().contains("\tat "), result.err());
    }

    @Test
    void aMissingCompilerIsNamed() {
        Result result = Tools.tactusIn(
                Map.of("CC", "no-such-compiler"), "run", Tools.write(folder, "p.psy", VALID), "--until", 1);
        assertEquals(2, result.status());
        assertTrue(result.err().contains("cannot run 'no-such-compiler'"), result.err());
    }
}
