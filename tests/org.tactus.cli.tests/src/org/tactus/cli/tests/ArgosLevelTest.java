package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The word {@code level} marks inputs, and is still a name. */
class ArgosLevelTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"input level;", "input level, x;", "input level level;", "input level x, level;"})
    void levelIsStillAName(String ports) {
        Path program = Tools.write(
                folder,
                "p.argos",
                "program level { " + ports + " output o;"
                        + "automaton level { initial state level; level -> level on level / o; } }");
        Path inputs = Tools.write(folder, "in.csv", "date,signal\n1,level\n");
        assertEquals(
                "1",
                Tools.tactus("simulate", program, "--until", 4, "--inputs", inputs)
                        .output()
                        .lines()
                        .filter(line -> line.contains(",emit,"))
                        .map(line -> line.split(",")[0])
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theFormatterAndTheMealyMachineKeepLevels() throws IOException {
        Path program = Tools.write(
                folder,
                "p.argos",
                "program P{input a;input   level b ,c;input d;output o;automaton A{initial state S;S->S on a&b&c&d/o;}}");
        String ports = "  input a;\n  input level b, c;\n  input d;\n";
        Tools.tactus("format", program).output();
        assertTrue(Files.readString(program).contains(ports));
        assertTrue(Tools.tactus("mealy", program).output().contains(ports));
    }
}
