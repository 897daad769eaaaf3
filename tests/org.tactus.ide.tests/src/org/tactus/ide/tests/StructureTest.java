package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.compiler.Settings;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.Brackets;
import org.tactus.ide.Language;
import org.tactus.ide.LineComments;
import org.tactus.ide.Snapshot;
import org.tactus.ide.Workspace;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.OutlineNode;

/** Outline, folding, colours, brackets and comments. */
class StructureTest {
    private static final String PSYC =
            """
            // Two lines
            // of comment.
            #define N 2
            source ms;
            clock c = N * ms;
            enum mode { SLOW };
            temporal int x with c;
            #if N > 5
            int gone;
            #endif
            agent A {
              display x : all;
              global { int n; }
              body start {
                int local = SLOW;
                @done advance 1 with c;
              }
            }
            """;
    private static final String ARGOS =
            """
            program P {
              input on;
              local l {
                automaton state {
                  initial state S [2 on];
                  S -> S timeout / l;
                }
              }
            }
            """;

    @TempDir
    Path folder;

    private Snapshot check(String name, String text) {
        return new Sandbox(folder).write(name, text).check();
    }

    private static String show(List<OutlineNode> nodes) {
        return nodes.stream()
                .map(node -> node.name() + (node.children().isEmpty() ? "" : " (" + show(node.children()) + ")"))
                .collect(Collectors.joining(", "));
    }

    @Test
    void theOutlineHasTheDeclarationsOfItsOwnFile() {
        new Sandbox(folder).write("b.psy", "clock other = ms;");
        assertEquals(
                "N, ms, c, mode (SLOW), x, A (x, n, start (@done advance 1 with c))",
                show(check("a.psy", PSYC).outline()));
        assertEquals(
                "P (on, local (l, state (S)))", show(check("a.argos", ARGOS).outline()));
    }

    private static List<String> folds(Snapshot snapshot) {
        return snapshot.folding().stream()
                .map(range -> snapshot.file().lineOf(range.getOffset()) + "-"
                        + snapshot.file().lineOf(range.getOffset() + range.getLength()))
                .toList();
    }

    @Test
    void bracesCommentsAndSkippedTextFold() {
        assertEquals(List.of("1-2", "8-9", "11-18", "14-17"), folds(check("a.psy", PSYC)));
        assertEquals(List.of("1-9", "3-8", "4-7"), folds(check("a.argos", ARGOS)));
    }

    private static String colours(Snapshot snapshot) {
        return snapshot.highlights().stream()
                .map(span -> snapshot.file()
                                .place(span.offset(), span.length())
                                .text()
                                .strip() + ":" + span.style())
                .distinct()
                .collect(Collectors.joining(" "));
    }

    @Test
    void aNameIsColouredByWhatItStandsFor() {
        assertEquals(
                "N:MACRO ms:CLOCK c:CLOCK mode:TYPE SLOW:CONSTANT x:CHANNEL int gone;:SKIPPED A:UNIT start:MODE",
                colours(check("a.psy", PSYC)));
        assertEquals("P:UNIT on:CHANNEL l:CHANNEL state:UNIT S:MODE", colours(check("a.argos", ARGOS)));
    }

    @Test
    void aGuardedHeaderIsNotShownAsSkipped() {
        new Sandbox(folder).write("a.psy", "#include \"a.psyh\"\n#include \"a.psyh\"\ntemporal int x with ms;");
        assertEquals("G:MACRO ms:CLOCK", colours(check("a.psyh", "#ifndef G\n#define G\nsource ms;\n#endif\n")));
    }

    @Test
    void bracketsInCommentsAndStringsDoNotCount() {
        String text = "{ f(\")\", '(' /* ) */) g( }";
        Brackets brackets = new Brackets(Language.PSYC, text);
        assertEquals(Optional.of(new Brackets.Pair(3, 20)), brackets.at(4));
        assertEquals(Optional.of(new Brackets.Pair(0, 25)), brackets.at(26));
        assertEquals(Optional.empty(), brackets.at(6));
        assertEquals(Optional.of(new Brackets.Pair(0, 25)), brackets.around(22, 22));
    }

    private static String toggled(String text, int from, int to) {
        return Edit.apply(text, LineComments.toggle(new SourceFile(Path.of("a.psy"), text).place(from, to - from)));
    }

    @Test
    void togglingACommentTwiceGivesTheTextBack() {
        String text = "  a;\r\n\r\n    // b\r\nc;";
        String commented = toggled(text, 3, text.indexOf('c'));
        assertEquals("  // a;\r\n\r\n  //   // b\r\nc;", commented);
        assertEquals(text, toggled(commented, 3, commented.indexOf('c')));
    }

    @Test
    void aCheckStopsWhenItIsCancelled() {
        Sandbox box = new Sandbox(folder).write("a.psy", PSYC).write("a.argos", ARGOS);
        Workspace cancelled = new Workspace(Map.of(), List.of(folder), Settings.DEFAULT, () -> true);
        assertThrows(CancellationException.class, () -> cancelled.check(box.file));
        assertThrows(CancellationException.class, () -> cancelled.check(folder.resolve("a.psy")));
    }
}
