package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.io.OutputFolder;

/** {@code tactus clean}, and what {@code build} says of output whose source is gone. */
class CleanTest {
    private static final String PSYC = "source ms tick 1 ms; agent A { body start { advance 1 with ms; } }";
    private static final String ARGOS = "program P { automaton A { initial state S; } }";
    private static final String SYSTEM =
            "import \"p.psy\"; system S { node n { core one; } agent A on one { budget 1 us; } }";

    @TempDir
    Path folder;

    private void project(String settings) {
        Tools.write(folder, "tactus.settings", settings);
        Tools.write(folder, "p.psy", PSYC);
        Tools.write(folder, "p.argos", ARGOS);
        Tools.write(folder, "p.tsys", SYSTEM);
        Tools.write(folder.resolve("app"), "p.psy", PSYC);
        assertEquals(List.of(), orphans(folder));
    }

    private List<String> orphans(Object... arguments) {
        return Tools.tactus("build", List.of(arguments))
                .err()
                .lines()
                .filter(line -> line.contains("warning") && line.endsWith("[output.orphaned]"))
                .map(line -> folder.relativize(Path.of(line.substring(0, line.indexOf(':'))))
                        .toString())
                .toList();
    }

    private List<String> tree() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.skip(1)
                    .map(folder::relativize)
                    .map(Path::toString)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "'', p.argos, src-gen/p",
        "'', p.tsys, src-gen/p_system",
        "'', app/p.psy, app/src-gen",
        "output = gen, p.argos, gen/p",
        "output = gen, p.tsys, gen/p_system",
        "output = gen, app/p.psy, gen/app"
    })
    void buildNamesAnOrphanAndCleanRemovesItWithTheRest(String settings, String source, String output)
            throws IOException {
        project(settings);
        Files.delete(folder.resolve(source));
        assertEquals(List.of(output), orphans(folder));
        Tools.tactus("clean", folder).output();
        assertEquals(
                Stream.of("app", "app/p.psy", "p.argos", "p.psy", "p.tsys", "tactus.settings")
                        .filter(name -> !name.equals(source))
                        .toList(),
                tree());
    }

    @ParameterizedTest
    @CsvSource({"'', app/src-gen", "output = gen, gen/app"})
    void theLastProgramOfAFolderMayBeGone(String settings, String output) throws IOException {
        project(settings);
        Files.delete(folder.resolve("app/p.psy"));
        assertEquals(List.of(output), orphans(folder.resolve("app")));
        Tools.tactus("clean", folder.resolve("app")).output();
        assertFalse(Files.exists(folder.resolve(output)));
        assertEquals(
                3,
                tree().stream()
                        .filter(name -> name.endsWith(OutputFolder.MANIFEST))
                        .count());
    }

    @Test
    void aProgramOfTheSameNameElsewhereIsNotTheSource() throws IOException {
        project("output = gen");
        Files.delete(folder.resolve("app/p.psy"));
        Files.delete(folder.resolve("app"));
        assertEquals(List.of("gen/app"), orphans(folder));
    }

    @Test
    void aFileOfAnotherTargetOutlivesItsProgramsName() throws IOException {
        Path program = Tools.write(folder, "p.psy", PSYC);
        assertEquals(List.of(), orphans(folder, "--target", "esterel"));
        Files.move(program, folder.resolve("q.psy"));
        assertEquals(List.of("src-gen/p.strl"), orphans(folder));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "src-gen", "src-gen/mine"})
    void whatWasWrittenElsewhereIsAnOrphanOnlyWithoutItsSource(String output) throws IOException {
        Path program = Tools.write(folder.resolve("lib"), "p.argos", ARGOS);
        assertEquals(List.of(), orphans(program, "-o", folder.resolve(output)));
        assertEquals(List.of(), orphans(folder));
        assertFalse(Files.readString(folder.resolve(output).resolve(OutputFolder.MANIFEST))
                .contains(folder.getFileName().toString()));
        Tools.tactus("clean", program).output();
        Files.delete(program);
        assertEquals(List.of(output), orphans(folder));
    }

    @ParameterizedTest
    @CsvSource({"p.argos, out", "p.argos, src-gen", "p.psy, src-gen/mine"})
    void aManifestThatNamesNoSourceRaisesNoFalseAlarm(String name, String output) throws IOException {
        Path program = Tools.write(folder, name, name.endsWith(".psy") ? PSYC : ARGOS);
        Tools.tactus("build", program, "-o", folder.resolve(output)).output();
        new OutputFolder(folder.resolve(output)).recordSources(List.of());
        assertEquals(List.of(), orphans(folder));
        Tools.tactus("clean", folder).output();
        assertEquals(List.of(name), tree());
    }

    @Test
    void usersFilesEditedFilesAndWhatLiesBehindALinkStay() throws IOException {
        Tools.tactus("build", Tools.write(folder.resolve("other"), "p.psy", PSYC))
                .output();
        Path app = folder.resolve("app");
        Tools.tactus("build", Tools.write(app, "p.psy", PSYC)).output();
        Tools.write(app, "src-gen/mine.c", "int mine;");
        Tools.write(app, "src-gen/Makefile", "edited");
        Files.createSymbolicLink(app.resolve("link"), folder.resolve("other"));
        Result result = Tools.tactus("clean", app);
        assertTrue(result.status() == 0 && result.err().contains("Makefile was edited"), result.err());
        assertEquals(
                List.of("app/src-gen/Makefile", "app/src-gen/mine.c"),
                tree().stream().filter(name -> name.startsWith("app/src-gen/")).toList());
        assertTrue(Files.exists(folder.resolve("other/src-gen/Makefile")));
    }

    @Test
    void aFileStandsForItsOwnOutputAndAWrongPathRemovesNothing() throws IOException {
        project("");
        List<String> before = tree();
        assertEquals(2, Tools.tactus("clean", folder, folder.resolve("missing")).status());
        assertEquals(before, tree());
        Files.delete(folder.resolve("p.argos"));
        Tools.tactus("clean", folder.resolve("p.argos")).output();
        assertEquals(
                before.stream()
                        .filter(name -> !name.matches("p.argos|src-gen/p(/.*)?"))
                        .toList(),
                tree());
    }
}
