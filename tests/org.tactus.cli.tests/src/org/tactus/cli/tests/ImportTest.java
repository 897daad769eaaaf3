package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
    static final String GATE =
            """
            % A garage gate.
            TARGOS
            AUTOMATON Gate STATES
              Shut init
              2open % fully
            TRANS from Shut to 2open with key.-locked / motor, beep + remote / motor, beep + -key.-remote.force / motor
                  from 2open to Shut after 2 SEC / beep
            % Lit while the gate is open.
            AUTOMATON Lamp STATES true init TRANS from true to true with / lit
            AUTOMATON Log STATES Only init TRANS from Only to Only with beep.lit / both
            AUTOMATON Spare STATES Only init TRANS
            PROCESS garage INTERNAL (lit) PAR RAFF Gate { 2open PAR RAFF Lamp ENDPAR } RAFF Log ENDPAR
            ENDTARGOS
            """;

    @TempDir
    Path folder;

    private Result convert(String text) {
        return Tools.tactus("import", Tools.write(folder, "in.targos", text), "-o", folder.resolve("out.argos"));
    }

    @Test
    void theResultReadsAsAPersonWouldWriteIt() throws IOException {
        Result result = convert(GATE);
        assertEquals(0, result.status());
        assertEquals(
                List.of("in.targos:10:61 targos.feedback", "in.targos:11:11 targos.unused"),
                result.err()
                        .lines()
                        .filter(line -> line.contains("warning"))
                        .map(line -> line.replaceAll(".*/(in.*?): warning.*\\[(.*)]", "$1 $2"))
                        .toList());
        assertEquals(
                """
                // A garage gate.
                program garage {
                  input SEC, key, locked, remote, force;
                  output motor, beep, both;

                  // A program cannot test its outputs, so each of these is emitted with the output that it stands for.
                  local beep_fed {
                    local lit {
                      parallel {
                        automaton Gate {
                          initial state Shut;
                          // fully
                          state _2open [2 SEC] {
                            // Lit while the gate is open.
                            automaton Lamp {
                              initial state _true;
                              _true -> _true / lit;
                            }
                          }
                          Shut -> _2open on key & !locked | remote / motor, beep, beep_fed;
                          Shut -> _2open on !key & !remote & force / motor;
                          _2open -> Shut timeout / beep, beep_fed;
                        }

                        automaton Log {
                          initial state Only;
                          Only -> Only on beep_fed & lit / both;
                        }
                      }
                    }
                  }
                }
                """,
                Files.readString(folder.resolve("out.argos")));
        assertEquals(new Result(0, "", ""), Tools.tactus("format", "--check", folder.resolve("out.argos")));
    }

    @Test
    void aSignalThatIsFedBackIsHeardInTheSameInstant() {
        convert(GATE).output();
        Path inputs = Tools.write(folder, "in.csv", "date,signal\n0,key\n0,locked\n1,key\n2,SEC\n4,SEC\n");
        Result trace = Tools.agreed(folder.resolve("out.argos"), "--until", 6, "--inputs", inputs);
        // The lamp is lit only from the instant after the gate opens, and still in the one in which it shuts.
        assertEquals(List.of("1=", "4="), trace.rowsOf("beep"));
        assertEquals(List.of("4="), trace.rowsOf("both"));
    }

    @Test
    void aNameIsInternalOnlyInsideItsBraces() {
        convert(
                        "TARGOS AUTOMATON E STATES s init TRANS from s to s with / x AUTOMATON T STATES s init TRANS from s to s with x / y\n"
                                + "AUTOMATON U STATES s init TRANS from s to s with x / z PROCESS p PAR INTERNAL (x) { PAR RAFF E RAFF T ENDPAR } RAFF U ENDPAR ENDTARGOS")
                .output();
        Result trace = Tools.tactus(
                "simulate",
                folder.resolve("out.argos"),
                "--until",
                2,
                "--inputs",
                Tools.write(folder, "in.csv", "date,signal\n1,x"));
        assertEquals(List.of(List.of("0=", "1="), List.of("1=")), List.of(trace.rowsOf("y"), trace.rowsOf("z")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            to 2open with | 2open with     | 6:17  | expected 'to' before '2open'
            ENDTARGOS     | ''             | 12:91 | the end of the file
            RAFF Log      | RAFF Lgo       | 12:81 | did you mean 'Log'
            { 2open       | { Ajar         | 12:47 | no state named 'Ajar'
            Shut init     | Shut           | 3:11  | exactly one
            2 SEC         | 2 SEC from 2open to Shut after 1 SEC | 7:63 | one timer
            """)
    void wrongTargosIsRefusedAtItsPlace(String right, String wrong, String place, String says) {
        Result result = convert(GATE.replace(right, wrong));
        assertTrue(
                result.status() == 1
                        && result.err().matches("(?s).*in.targos:" + place + ": error: [^\n]*" + says + ".*"),
                result.err());
        assertFalse(Files.exists(folder.resolve("out.argos")));
    }

    @Test
    void anErrorOfTheProgramItselfIsPointedOutInTheResult() {
        Result result = convert(GATE.replace("-key.-remote.force", "force"));
        assertTrue(
                result.status() == 0
                        && result.err().matches("(?s).*out.argos:\\d+:\\d+: warning: .*argos.nondeterministic.*"),
                result.err());
    }

    @Test
    void aFileThatWasEditedSinceIsNotOverwritten() throws IOException {
        convert(GATE).output();
        convert(GATE).output();
        Path mine = Tools.write(folder, "out.argos", "// mine");
        assertEquals(2, convert(GATE).status());
        assertEquals("// mine", Files.readString(mine));
    }

    @Test
    void everyPrefixIsRefusedWithAMessage() {
        for (int end = 0; end < GATE.strip().length(); end++) {
            Result result = convert(GATE.substring(0, end));
            assertTrue(result.status() == 1 && result.err().contains("[targos.syntax]"), result.err());
        }
    }
}
