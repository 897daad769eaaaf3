package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static final String PSYC =
            """
            #include <asterios.h>
            #define GAIN 3
            clock fast = 2 * realtime;
            typedef struct { int lo, hi; struct inner { int deep; } in; } range;
            temporal range span with fast;
            temporal int seen with fast;
            temporal int secret with fast;
            agent A (defaultclock fast) {
              consult 1 $ span;
              display seen : all;
              global { int sum; }
              body start {
                { int stale; }
                int step;
                %s
                int soon;
                advance 1;
              }
              body later { advance 1; }
            }
            agent B { global { int size; } body start { advance 1 with slow; } body other { jump start; } }
            clock slow = 5 * fast;
            """;
    private static final String ARGOS =
            """
            program Part { input x; output y; automaton E { initial state Only; } }
            program Main {
              input a; output o;
              parallel {
                local hid { run Part(a, hid); }
                local l {
                  %s
                }
              }
            }
            """;

    @TempDir
    Path folder;

    private List<ContentAssistEntry> entries(String name, String text) {
        Sandbox box = new Sandbox(folder).write(name, text);
        return box.workspace().complete(box.file, box.offset);
    }

    private String proposals(String name, String text, String kind) {
        return entries(name, text).stream()
                .filter(entry -> entry.getKind().equals(kind))
                .map(ContentAssistEntry::getProposal)
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            advance 1 with ^^       | ast_realtime_ms fast realtime slow
            advance 1 with s^^;     | slow
            jump ^^                 | later start
            next l^^                | later
            sum = s^^               | $[0]span seen step sum
            sum = f(1, s^^          | $[0]span seen step sum
            if (se^^                | seen
            sum = $[0]^^            | span
            sum = $[1]span.^^       | hi in lo
            sum = $[1]span.in.^^;   | deep
            range r = { .h^^ = 1 }; | hi
            sum = G^^               | GAIN
            ra^^                    | range
            // sum = s^^            | ''
            """)
    void psycNamesAreThoseInScope(String line, String expected) {
        assertEquals(expected, proposals("a.psy", PSYC.formatted(line), ContentAssistEntry.KIND_REFERENCE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            source ms; agent A { ^^ }                           | body consult display global popfrom pushto
            source ms; agent A (^^) { }                         | defaultclock starttime uses
            source ms; agent A { body start { advance 1 w^^     | with
            source ms; agent A { body start { a^^ } }           | advance
            source ms; agent A { display x : ^^                 | all
            source ms; te^^                                     | temporal
            """)
    void psycKeywordsAreThoseThatTheGrammarAllows(String text, String expected) {
        assertEquals(expected, proposals("a.psy", text, ContentAssistEntry.KIND_KEYWORD));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            automaton M { initial state S; S -> ^^ state T; }         # S T
            automaton M { initial state S; state T; ^^ }              # S T
            automaton M { initial state S; S -> S on ^^ }             # a l
            automaton M { initial state S; S -> S on a & !^^ / o; }   # a l
            automaton M { initial state S; S -> S / ^^ }              # l o
            run ^^                                                    # Part
            run Part(^^                                               # a l
            run Part(a, ^^);                                          # l o
            """)
    void argosNamesAreThoseInScopeAndOfTheRightDirection(String line, String expected) {
        assertEquals(expected, proposals("a.argos", ARGOS.formatted(line), ContentAssistEntry.KIND_REFERENCE));
    }

    @Test
    void argosKeywordsAreNotOfferedAsNames() {
        assertEquals(
                "automaton local parallel run unless",
                proposals("a.argos", ARGOS.formatted("^^"), ContentAssistEntry.KIND_KEYWORD));
        assertEquals(
                "on timeout",
                proposals(
                        "a.argos",
                        ARGOS.formatted("automaton M { initial state S; S -> S ^^ }"),
                        ContentAssistEntry.KIND_KEYWORD));
    }

    @Test
    void namesComeFromHeadersAndOtherFilesAndReachIntoMacros() {
        new Sandbox(folder)
                .write("a.psyh", "source ms; clock c_head = ms;\n#define WAIT(c) advance 1 with c\n")
                .write("b.psy", "clock c_next = ms;");
        String main = "#include \"a.psyh\"\nagent A { body start { WAIT(c_^^); } }";
        assertEquals("c_head c_next", proposals("a.psy", main, ContentAssistEntry.KIND_REFERENCE));
        assertEquals(
                "WAIT",
                proposals("a.psy", "#include \"a.psyh\"\n#ifdef W^^\n#endif\n", ContentAssistEntry.KIND_REFERENCE));
        assertEquals("if ifdef ifndef", proposals("a.psy", "#if^^", ContentAssistEntry.KIND_VALUE));
    }

    @Test
    void aTemplateIsIndentedAndMarksItsFields() {
        String text = "source ms;\r\nagent A {\r\n  bo^^\r\n}\r\n";
        ContentAssistEntry template = entries("a.psy", text).stream()
                .filter(entry -> entry.getKind().equals(ContentAssistEntry.KIND_SNIPPET))
                .findFirst()
                .orElseThrow();
        String done = text.replace("bo^^", template.getProposal());
        assertEquals("source ms;\r\nagent A {\r\n  body name {\r\n    \r\n  }\r\n}\r\n", done);
        assertEquals(List.of(new TextRegion(done.indexOf("name"), 4)), template.getEditPositions());
        assertEquals(done.indexOf("    ") + 4, template.getEscapePosition());
    }
}
