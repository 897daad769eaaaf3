package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No Esterel compiler can be part of the build, so these compare the text with the rules of section 6 of RR-9506. */
class EsterelTest {
    @TempDir
    Path folder;

    private Result build(String program) {
        return Tools.tactus("build", Tools.write(folder, "p.psy", program), "--target", "esterel", "-o", folder);
    }

    /** Without its layout. */
    private String translated(String program) throws IOException {
        build(program).output();
        return Files.readString(folder.resolve("p.strl")).replaceAll("\\s+", " ");
    }

    private static void assertHas(String text, String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(text.contains(part), part + "\nis not in\n" + text));
    }

    @Test
    void gncIsFigure8WithAnEmissionAfterEveryAdvance() throws IOException {
        assertHas(
                translated(Files.readString(Tools.ROOT.resolve("examples/gnc/gnc.psy"))),
                "await immediate ms; await c100ms; loop if ?mode_0 = NOMINAL then private_updateCommands := GNC(?filteredSensors_0);"
                        + " await 3 c10ms; emit updateCommands(private_updateCommands) end if;"
                        + " await c100ms; emit updateCommands(private_updateCommands) end loop",
                "function GNC(attitude) : integer;");
    }

    @Test
    void aClockFollowsItsAbsolutePeriodAndOffset() throws IOException {
        // The parent's offset is 5, so the child's is 1 * 2 + 5 = 7, which is 3 modulo its period of 4.
        assertHas(
                translated("source ms; clock a = 2 * ms + 5; clock b = 2 * a + 1; temporal int x with b;"),
                "await immediate ms; await 3 ms; loop emit b each 4 ms");
    }

    @Test
    void aBodyWithoutAnAdvanceComesBeforeTheOneItLeadsTo() throws IOException {
        assertHas(
                translated("source ms; agent A { body work { advance 1 with ms; } body start { jump work; } }"),
                "loop [ if body_target = A_start then trap body_exit in body_target := A_work; exit body_exit end trap end if;"
                        + " if body_target = A_work then await ms end if || pause ] end loop");
    }

    @Test
    void aBoundedWhileCountsItsRounds() throws IOException {
        assertHas(
                translated(
                        "source ms; agent A { global { int n; } body start { while (n < 3) [2] advance 1 with ms; advance 1 with ms; } }"),
                "rounds := 0; trap loop_exit in loop if (n < 3) and (rounds < 2) else exit loop_exit end if; await ms; rounds := rounds + 1 end loop end trap");
    }

    @Test
    void reservedNamesAreRenamed() throws IOException {
        assertHas(
                translated("source tick; temporal double signal = 1e20 with tick;"),
                "input tick_;",
                "input signal_ : double;",
                ":= 1.0e+20;");
    }

    @Test
    void aSignalThatLosesItsNameIsListed() throws IOException {
        assertHas(
                translated("source tick; temporal int x with tick; temporal int x_0 with tick;"),
                "% tick is called tick_ here",
                "% x_0 is called x_0_2 here");
    }

    @Test
    void aVariableDoesNotHideTheInitialValueOfAType() throws IOException {
        assertHas(
                translated(
                        "source ms; struct s { int x; }; agent A { body start { struct s v; int s_zero = 1; f(v, s_zero); advance 1 with ms; } }"),
                "v := s_zero; s_zero_2 := 1;");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
            stream int s capacity 1;        # ;                          # streams
            ;                               # int a[2];                  # arrays
            ;                               # int *p;                    # pointers
            ;                               # uint8_t u;                 # 'uint8_t'
            struct s { int x; };            # struct s v; n = v.x;       # the members of a struct
            struct s { int x; };            # struct s v = { 1 };        # an initializer in braces
            ;                               # n = n & 1;                 # the bit operator '&'
            ;                               # double d = n;              # a conversion from 'int' to 'double'
            ;                               # while (n < 9) n++;         # a loop that can go round without an advance
            ;                               # n = $[n]x;                 # a sample whose age is not a constant
            ;                               # f(HOST);                   # 'HOST', whose type only a C header knows
            ;                               # f(1); f(1.0);              # uses of 'f' with different types
            ;                               # emit(1);                   # the host name 'emit'
            struct s { int x; };            # int s_zero; struct s v;    # the name 's_zero' twice
            enum e { Z };                   # enum e v = (enum e) -1;    # the value 4294967295
            extern int h;                   # h = 1;                     # a write to a host variable
            ;                               # advance 3000000000 with ms; # a count of 3000000000
            """)
    void whatItCannotExpressIsRefusedByName(String declaration, String statements, String name) {
        Result result = build("source ms; temporal int x with ms; " + declaration
                + " agent A { consult 1 $ x; global { int n; } body start { " + statements + " advance 1 with ms; } }");
        assertEquals(1, result.status());
        assertTrue(
                result.err().contains("cannot express")
                        && result.err().contains(name)
                        && result.err().contains("[esterel.unsupported]"),
                result.err());
        assertFalse(Files.exists(folder.resolve("p.strl")));
    }
}
