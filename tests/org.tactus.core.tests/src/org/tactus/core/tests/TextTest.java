package org.tactus.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticFormat;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;

class TextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void readsTextAsPeopleSaveIt(String charset, boolean withMark) throws IOException {
        String text = "// \u00e9t\u00e9\nsource ms;";
        Path file = Files.write(folder.resolve("a.psy"), ((withMark ? "\ufeff" : "") + text).getBytes(charset));
        assertEquals(text, TextFiles.read(file).text());
    }

    @Test
    void aDiagnosticShowsItsLineWithACaret() {
        SourceFile file = new SourceFile(Path.of("a.psy"), "source ms;\r\n\tclock c = 0 * ms;\r\n");
        Diagnostic diagnostic = Problem.CLOCK_UNUSED.at(file.place(file.text().indexOf("clock"), 5), "c");
        assertEquals(
                "a.psy:2:2: warning: nothing uses the clock or source 'c'; use it or remove it [psyc.clock.unused]\n"
                        + "\tclock c = 0 * ms;\n\t^~~~~\n",
                DiagnosticFormat.text(diagnostic));
    }

    @Test
    void jsonKeepsTextAsText() {
        Diagnostic diagnostic = Problem.UNREADABLE.at(Place.of(Path.of("a\"b.psy")), "x\n\\");
        String json = DiagnosticFormat.json(List.of(diagnostic));
        assertTrue(json.contains("\"path\": \"a\\\"b.psy\""), json);
        assertTrue(json.contains("x\\u000a\\\\\""), json);
    }
}
