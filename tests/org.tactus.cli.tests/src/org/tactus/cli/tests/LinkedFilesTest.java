package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.compiler.Settings;
import org.tactus.ide.Refusal;
import org.tactus.ide.Workspace;

/** A file that has several paths is one file, and two files never are. */
class LinkedFilesTest {
    private static final String LIBRARY = "program P { automaton A { initial state S; } }\n";
    private static final String HEADER = "#pragma once\nsource ms tick 1 ms;\n";
    private static final String AGENT = "agent A { body start { advance 1 with ms; } }\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Path link(String name, String target) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.createSymbolicLink(folder.resolve(name), folder.resolve(target));
    }

    /** Writes lib/NAME, and returns another way to it from the top folder. */
    private String twice(String way, String name, String text) throws IOException {
        Path file = write("lib/" + name, text);
        switch (way) {
            case "file" -> link("other/" + name, "lib/" + name);
            case "hard" -> Files.createLink(
                    Files.createDirectory(folder.resolve("other")).resolve(name), file);
            case "folder" -> link("other", "lib");
            default -> {
                Files.createDirectory(folder.resolve("lib/inner"));
                link("other", "lib/inner");
                return "other/../" + name;
            }
        }
        return "other/" + name;
    }

    private static void assertAccepted(Object... paths) {
        Result result = Tools.tactus("check", List.of(paths));
        assertEquals(0, result.status(), result.out() + result.err());
    }

    private static String messages(Object... paths) {
        Result result = Tools.tactus("check", List.of(paths));
        return result.out() + result.err();
    }

    private Workspace workspace(Map<Path, String> open) {
        return new Workspace(open, List.of(folder), Settings.DEFAULT, () -> false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "hard", "folder", "up"})
    void argosImportsItOnce(String way) throws IOException {
        String other = twice(way, "p.argos", LIBRARY);
        assertAccepted(
                write("main.argos", "import \"" + other + "\";\nimport \"lib/p.argos\";\nprogram M { run P(); }\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "hard", "folder", "up"})
    void pragmaOnceHolds(String way) throws IOException {
        String other = twice(way, "h.psyh", HEADER);
        assertAccepted(write("main.psy", "#include \"lib/h.psyh\"\n#include \"" + other + "\"\n" + AGENT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "hard", "folder", "up"})
    void aSystemAndTheCommandLineTakeItOnce(String way) throws IOException {
        String other = twice(way, "a.psy", HEADER + AGENT);
        assertAccepted(folder.resolve("lib/a.psy"), folder.resolve(other));
        assertAccepted(write(
                "s.tsys",
                "import \"lib/a.psy\";\nimport \"" + other
                        + "\";\nsystem S { node n; agent A on n { budget 100 us; } }\n"));
    }

    @Test
    void aFolderHasItOnceUnderItsOwnName() throws IOException {
        write("main.psy", HEADER + AGENT);
        link("alias.psy", "main.psy");
        assertAccepted(folder);
        write("wrong.argos", LIBRARY.replace("initial ", ""));
        link("alias.argos", "wrong.argos");
        assertTrue(messages(folder).contains("wrong.argos:1"));
        assertFalse(messages(folder).contains("alias.argos"));
    }

    @Test
    void aCycleThroughALinkIsACycle() throws IOException {
        link("again", "");
        write("h.psyh", "#include \"again/h.psyh\"\n");
        assertTrue(messages(write("main.psy", "#include \"h.psyh\"\n")).contains("h.psyh -> h.psyh"));
        assertAccepted(write("p.argos", "import \"again/p.argos\";\n" + LIBRARY));
    }

    @Test
    void dotsAfterALinkDoNotLeadBack() throws IOException {
        String argos = twice("up", "p.argos", LIBRARY);
        write("p.argos", LIBRARY.replace(" P ", " Q "));
        assertAccepted(write(
                "main.argos",
                "import \"p.argos\";\nimport \"" + argos + "\";\nprogram M { run P(); }\nprogram N { run Q(); }\n"));
        write("lib/h.psyh", HEADER + "#error far\n");
        write("h.psyh", "#pragma once\n");
        String said = messages(write("main.psy", "#include \"h.psyh\"\n#include \"other/../h.psyh\"\n" + AGENT));
        assertTrue(said.contains("other/../h.psyh:3"), said);
        write("lib/p.argos", LIBRARY.replace("initial ", ""));
        assertTrue(messages(folder.resolve("p.argos"), folder.resolve(argos)).contains("argos.state.initial"));
    }

    @Test
    void importsAreFoundBesideTheLinkAndThenBesideTheFile() throws IOException {
        write("lib/p.argos", LIBRARY);
        Path real = write("lib/user.argos", "import \"p.argos\";\nprogram U { run P(); }\n");
        Path link = link("user.argos", "lib/user.argos");
        assertAccepted(link);
        write("p.argos", LIBRARY.replace(" P ", " Q "));
        assertEquals(1, Tools.tactus("check", real, link).status(), "through the link, there is no program P");
        String said = messages(
                write("main.argos", "import \"lib/user.argos\";\nimport \"user.argos\";\nprogram M { run U(); }\n"));
        assertTrue(said.contains("its import 'p.argos' is another file"), said);
    }

    @Test
    void aSharedHeaderIncludesFromWhereItWasFoundAsInC() throws IOException {
        Path shared = write("lib/h.psyh", "#include \"own.psyh\"\n");
        link("app/h.psyh", "lib/h.psyh");
        write("app/own.psyh", HEADER);
        Path main = write("app/main.psy", "#include \"h.psyh\"\n" + AGENT);
        assertEquals(
                List.of(),
                workspace(Map.of(shared, Files.readString(shared))).check(main).programDiagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"file", "hard", "folder", "up"})
    void aRenameFindsEveryUserAndEditsEachFileOnce(String way) throws IOException {
        String other = twice(way, "h.psyh", "what is on disk does not count");
        Path header = folder.resolve("lib/h.psyh");
        Path near = write("near/a.psy", "#include \"../lib/h.psyh\"\n" + AGENT);
        Path far = write("far/a.psy", "#include \"../" + other + "\"\n" + AGENT);
        for (Path from : List.of(header, far)) {
            int offset = from == header
                    ? HEADER.indexOf("ms")
                    : Files.readString(far).indexOf("ms;");
            assertEquals(
                    List.of(far + " 1", header + " 1", near + " 1"),
                    workspace(Map.of(header, HEADER)).check(from).rename(offset, "milli").edits().entrySet().stream()
                            .map(each ->
                                    each.getKey().path() + " " + each.getValue().size())
                            .sorted()
                            .toList());
        }
    }

    @Test
    void twoEditorsThatDisagreeStopARename() throws IOException {
        Path link = folder.resolve(twice("file", "p.argos", LIBRARY));
        Workspace workspace = workspace(Map.of(folder.resolve("lib/p.argos"), "\n" + LIBRARY, link, LIBRARY));
        assertTrue(assertThrows(Refusal.class, () -> workspace.check(link).rename(8, "Q"))
                .getMessage()
                .contains("also open as"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"source    ms;\n", "source ms;clock c=2*ms;"})
    void formattingKeepsHardLinksTogether(String text) throws IOException {
        Path other = folder.resolve(twice("hard", "h.psyh", text));
        Path plain = write("plain/h.psyh", text);
        Tools.tactus("format", folder).output();
        assertFalse(Files.readString(plain).equals(text));
        assertEquals(Files.readString(plain), Files.readString(other));
        assertTrue(Files.isSameFile(other, folder.resolve("lib/h.psyh")));
    }
}
