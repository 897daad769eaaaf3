package org.tactus.api.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.api.Issue;
import org.tactus.api.Tactus;
import org.tactus.compiler.Orphans;

/** Wrong arguments, and generators whose names or files clash with those of other targets. */
class MisuseTest {
    private static final List<String> FAILED = List.of("generator.failed");

    @TempDir
    Path folder;

    private List<Path> paths;

    @BeforeEach
    void writeProgram() throws IOException {
        Files.writeString(
                folder.resolve("p.psy"), "source ms tick 1 ms; agent A { body start { advance 1 with ms; } }");
        paths = List.of(folder);
    }

    private List<String> build(String... targets) {
        return Tactus.generate(paths, Set.of(targets)).stream().map(Issue::code).toList();
    }

    private Map<String, String> output() throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder.resolve("src-gen"))) {
            for (Path file : files.toList()) {
                texts.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return texts;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Makefile", "makefile", "P_PSY.C", "p.strl", "p.XML", "p.agents", "P.Agents", "a.txt A.txt"})
    void aClashingFileFailsAndNothingIsWritten(String names) throws IOException {
        Greedy.files = List.of(names.split(" "));
        assertEquals(FAILED, build("c", "agents", "greedy"));
        assertFalse(Files.exists(folder.resolve("src-gen")));
        assertEquals(List.of(), build("c", "agents"));
        Map<String, String> before = output();
        assertEquals(FAILED, build("greedy"));
        assertEquals(before, output());
    }

    @Test
    void aGeneratorRemovesOnlyWhatItWrote() throws IOException {
        assertEquals(List.of(), build("c", "uppaal", "agents"));
        Map<String, String> before = output();
        Greedy.files = List.of("notes.agents");
        assertEquals(List.of(), build("greedy"));
        assertEquals(List.of(), build("agents"));
        assertEquals("greedy", output().get("notes.agents"));
        Greedy.files = List.of();
        assertEquals(List.of(), build("greedy"));
        assertEquals(before, output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"src-gen", "src-gen/mine"})
    void aFileOfAnyNameIsAnOrphanOnlyWithoutItsProgram(String output) throws IOException {
        Greedy.files = List.of("o.txt", "index");
        assertEquals(List.of(), Tactus.generate(paths, Set.of("greedy"), folder.resolve(output)));
        assertEquals(List.of(), Orphans.around(paths, null));
        Files.move(folder.resolve("p.psy"), folder.resolve("q.psy"));
        assertFalse(Orphans.around(paths, null).isEmpty());
    }

    @Test
    void aTakenTargetNameIsReported() throws IOException {
        assertEquals(FAILED, build("twin"));
        assertEquals(List.of("generator.warning"), build("xmi"));
        assertTrue(output().keySet().stream().anyMatch(name -> name.endsWith(".xmi")));
    }

    @Test
    void aMissingArgumentIsIllegal() {
        for (List<Path> wrong : Arrays.asList(null, List.<Path>of(), Collections.<Path>singletonList(null))) {
            assertIllegal("paths", () -> Tactus.check(wrong));
            assertIllegal("paths", () -> Tactus.generate(wrong, Set.of()));
            assertIllegal("paths", () -> Tactus.generate(wrong, Set.of(), folder));
            assertIllegal("paths", () -> Tactus.simulate(wrong, "1", null, event -> {}));
        }
        assertIllegal("targets", () -> Tactus.generate(paths, null));
        assertIllegal("targets", () -> Tactus.generate(paths, Collections.singleton(null), folder));
        assertIllegal("output", () -> Tactus.generate(paths, Set.of(), null));
        assertIllegal("events", () -> Tactus.simulate(paths, "1", null, null));
        for (String until : Arrays.asList(null, "soon", "-1", "")) {
            assertIllegal("until", () -> Tactus.simulate(paths, until, null, event -> {}));
        }
    }

    private static void assertIllegal(String parameter, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.startsWith(parameter), message);
    }
}
