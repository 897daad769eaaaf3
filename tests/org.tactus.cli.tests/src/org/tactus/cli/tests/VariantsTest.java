package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people and spreadsheets save them give the result of the clean file. */
@Tag("slow")
class VariantsTest {
    private static final String PSYC =
            """
            // R\u00e9gulation \u2013 20 \u00b0C
            #define TWICE(x) \\
              (2 * (x))
            source ms tick 1 ms;
            typedef enum { SLOW, FAST } pace;
            temporal double level with ms;
            temporal pace mode with ms;
            temporal int count with ms;
            temporal double out with ms;
            agent A {
              consult 0 $ level; display out : all;
              body start { out = TWICE($[0]level); advance 1 with ms; }
            } // end
            """;
    private static final String ARGOS =
            """
            // Ascenseur \u00e0 l'arr\u00eat
            program P { input Up; output o; timing sample period 0.5 lag 0;
              automaton A { initial state S; S -> S on Up / o; } } // end
            """;
    private static final String TABLE = "date,signal,value\n0,level,1.5\n2,mode,FAST\n2,count,1200\n3,level,-0.25\n";

    @TempDir
    Path folder;

    static Stream<Arguments> storages() {
        Map<String, Function<String, byte[]>> ways = Map.of(
                "UTF-8 with a mark", text -> ("\ufeff" + text).getBytes(StandardCharsets.UTF_8),
                "UTF-16 big-endian", text -> text.getBytes(StandardCharsets.UTF_16),
                "UTF-16 from Windows",
                        text -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                "UTF-16 without a mark", text -> text.getBytes(StandardCharsets.UTF_16LE),
                "Windows-1252", text -> text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252")),
                "CR", text -> text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8),
                "no final newline", text -> text.stripTrailing().getBytes(StandardCharsets.UTF_8),
                "trailing blanks", text -> text.replace("\n", " \t\n").getBytes(StandardCharsets.UTF_8));
        return new TreeMap<>(ways).entrySet().stream().map(way -> Arguments.of(way.getKey(), way.getValue()));
    }

    private static void assertIsTheCleanTrace(Result trace) {
        assertEquals(List.of("0=0", "1=3", "4=-0.5"), trace.rowsOf("out"));
        assertEquals(List.of("0=0", "2=1"), trace.rowsOf("mode"));
        assertEquals(List.of("0=0", "2=1200"), trace.rowsOf("count"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("storages")
    void theEncodingAndTheLineEndsMakeNoDifference(String name, Function<String, byte[]> store) throws IOException {
        Path home = Files.createDirectory(folder.resolve("mes projets \u00e9t\u00e9"));
        Path psyc = Files.write(home.resolve("r\u00e9gulation 1.psy"), store.apply(PSYC));
        assertIsTheCleanTrace(
                Tools.agreed(psyc, "--until", 5, "--inputs", Files.write(home.resolve("in.csv"), store.apply(TABLE))));
        Path argos = Files.write(home.resolve("LIFT.ARGOS"), store.apply(ARGOS));
        Path presses = Files.write(home.resolve("up.csv"), store.apply("date;signal\n0,5;UP\n"));
        assertEquals(
                List.of("0.5="),
                Tools.tactus("simulate", argos, "--until", 2, "--inputs", presses)
                        .rowsOf("o"));

        Files.write(psyc, store.apply(PSYC.replace("advance 1", "advance 0")));
        assertTrue(Tools.tactus("check", psyc).err().contains("1.psy:12:48: error"));
    }

    private Result simulate(String table) {
        String text = table.replace("/", "\n").replace("TAB", "\t");
        return Tools.tactus(
                "simulate",
                Tools.write(folder, "a.psy", PSYC),
                "--until",
                5,
                "--inputs",
                Tools.write(folder, "in.csv", text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date;signal;value/0;level;1,5/2;mode;FAST/2;count;1200/3;level;-0,25",
                "sep=;/Date;Signal;Value/0;LEVEL;1,500/2;Mode;fast/2;Count;1200,00/3;level;\u22120,25",
                "Bench test, 3 May;;/;;//DATE;SIGNAL;VALUE/0,0;level;1,5/;;/2,0;mode;1/2 ms;count;1,2E+03//0,003 s;level;-2,5E-01/;;",
                "dateTABsignalTABvalue/0TABlevelTAB1.5/2TABmodeTABFAST/2TABcountTAB1200/3TABlevelTAB-0.25",
                "\"date\",\"signal\",\"value\"/\"0\",\"level\",\"1,5\"/2, mode ,\u00a0FAST/2,count,1200,/3,level,\"-0,25\"",
                ",signal,value,date,remark/0,level,1.5,0,\"a \"\"cold\"\",/start\"/1,mode,FAST,2/2,count,1200,2/3,level,-0.25,3,7"
            })
    void aSpreadsheetsTableGivesTheCleanTrace(String table) {
        assertIsTheCleanTrace(simulate(table));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            date,signal,value/0,level,"1,200"         | 2:10 | decimals or thousands
            date;signal;value/0;level;1.200           | 2:9  | decimals or thousands
            date;signal;value/0;level;1,200/1;level;0.5 | 2:9 | decimals or thousands
            date;signal;value/0;level;1.200,5         | 2:9  | thousands grouped
            date;signal;value/0;count;1,000           | 2:9  | whole number
            0,level,1/date,signal,value               | 1:1  | above the header
            date,signal,date/0,level,1                | 1:13 | twice
            """)
    void whatIsAmbiguousIsRefusedWithItsCause(String table, String place, String says) {
        Result result = simulate(table);
        assertTrue(
                result.status() == 2 && result.err().matches("(?s).*in.csv:" + place + ": error: .*" + says + ".*"),
                result.err());
    }

    @Test
    void letterCaseDecidesBetweenNamesThatDifferInNothingElse() {
        Path program = Tools.write(folder, "a.argos", ARGOS.replace("input Up", "input Up, UP"));
        Function<String, Result> with = name -> Tools.tactus(
                "simulate", program, "--until", 1, "--inputs", Tools.write(folder, "in.csv", "date,signal\n0," + name));
        assertEquals(List.of("0=UP", "0.5="), with.apply("UP").rowsOf("P"));
        assertTrue(with.apply("up").err().contains("[inputs.signal]"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("storages")
    void formattingKeepsTheEncodingAndTheLineEnds(String name, Function<String, byte[]> store) throws IOException {
        Path file = Files.write(folder.resolve("a.psy"), store.apply("// \u00e9t\u00e9\nsource   ms ; clock c=ms;\n"));
        Tools.tactus("format", file).output();
        String lines =
                "// \u00e9t\u00e9" + (name.equals("trailing blanks") ? " \t" : "") + "\nsource ms;\nclock c = ms;\n";
        assertArrayEquals(
                name.matches("no final.*|trailing.*") ? lines.getBytes(StandardCharsets.UTF_8) : store.apply(lines),
                Files.readAllBytes(file));
    }
}
