package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.compiler.Project;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.settings.SettingValue;
import org.tactus.core.settings.SettingsFile;
import org.tactus.core.settings.SettingsFile.Key;

class SettingsTest {
    @TempDir
    Path folder;

    private SettingsFile file(String text) {
        return new SettingsFile(new SourceFile(folder.resolve(SettingsFile.NAME), text));
    }

    private static List<String> texts(SettingsFile file, Key key) {
        return file.values(key).stream().map(SettingValue::text).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            define  | N=3 # it's "three"         | N=3
            define  | N=3 #three                 | N=3
            define  | EMPTY= # nothing           | EMPTY=
            define  | COLOUR=#fff                | COLOUR=#fff
            define  | COLOUR = #fff # white      | COLOUR = #fff
            define  | NAME="a # b"               | NAME="a # b"
            define  | NAME="a \\" # b" # c       | NAME="a \\" # b"
            define  | C=' #'                     | C=' #'
            define  | S(x)=#x # x as a string    | S(x)=#x
            define  | S(x, y)=f( # x, #y) # z    | S(x, y)=f( # x, #y)
            define  | S(...)=f(1, #__VA_ARGS__)  | S(...)=f(1, #__VA_ARGS__)
            define  | CAT(a,b)=a ## b            | CAT(a,b)=a ## b
            define  | "N=1 + 2" # "sum"          | N=1 + 2
            define  | "NAME=\\"a # b\\""         | NAME="a # b"
            define  | 'NAME="a"'# short          | NAME="a"
            include | c#/inc                     | c#/inc
            include | inc #headers               | inc
            include | "a # b\\" # c              | a # b\\
            include | `'my headers'`             | my headers
            output  | build #2 # the second      | build #2
            output  | "gen" # ours               | gen
            strict  | "true"# always             | true
            """)
    void aValueEndsAtItsCommentAndSurvivesBeingWritten(String name, String written, String value) {
        Key key = Key.valueOf(name.toUpperCase(Locale.ROOT));
        assertEquals(List.of(value), texts(file(name + " = " + written), key));
        assertEquals(List.of(value), texts(file(name + " = old # why").with(key, List.of(value)), key));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c, fmu # ours", "\"c, fmu\"", "\"c\", 'fmu'# ours"})
    void targetsMayBeQuotedTogetherOrApart(String written) {
        assertEquals(
                Set.of("c", "fmu"),
                Project.of(file("targets = " + written)).settings().targets());
    }

    @Test
    void anIncludeFolderThatExistsKeepsItsName() throws IOException {
        Path headers = Files.createDirectory(folder.resolve("lib # old"));
        assertEquals(
                List.of(headers, headers),
                Project.of(file("include = lib # old\ninclude = lib # old # why"))
                        .settings()
                        .includeFolders());
    }

    @ParameterizedTest
    @ValueSource(strings = {"output = \"gen", "include = \"a\" b", "define = \"N=1\\\""})
    void aQuoteMustBeClosed(String line) {
        assertTrue(assertThrows(DiagnosticException.class, () -> Project.of(file(line)))
                .getMessage()
                .contains("not closed"));
    }

    @Test
    void writingKeepsEveryCommentAndQuotesWhatNeedsIt() {
        SettingsFile before = file(
                """
                define = A=1 # first
                # between
                define = "B=2"  # second
                define = C # third
                output = gen # ours
                """);
        assertEquals(
                """
                define = A=5 # first
                # between
                define = "B=2"  # second
                # third
                define = "D=a # b"
                output = "x # y" # ours
                """,
                before.with(Key.DEFINE, List.of("A=5", "B=2", "D=a # b"))
                        .with(Key.OUTPUT, List.of("x # y"))
                        .file()
                        .text());
    }
}
