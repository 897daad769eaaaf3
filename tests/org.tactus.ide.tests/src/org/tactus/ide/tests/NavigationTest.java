package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.ide.Refusal;

/** Definition, references and rename. */
class NavigationTest {
    private static final String HEADER =
            """
            #ifndef APP
            #define APP
            source ms;
            #ifndef DEPTH
            #define DEPTH 1
            #endif
            struct pair { int first, second; };
            temporal struct pair both = { .first = 1 } with ms;
            #define FIRST $[0]both.first
            #endif
            """;
    private static final String MAIN =
            """
            #include "../app.psyh"
            void show(int);
            agent A {
              consult DEPTH $ both; // both
              global { int n; }
              body start { int first = FIRST; show(first + n); log(n); jump more; }
              body more { advance 1 with ms; }
            }
            """;
    private static final String PART =
            "program Part { input x; output y; automaton A { initial state S; S -> S on x / y; } }";

    @TempDir
    Path folder;

    /** Two applications share the header. The caret goes before the first occurrence of some text in one file. */
    private Sandbox at(String file, String text) {
        Sandbox box = new Sandbox(folder)
                .write("app.psyh", HEADER)
                .write("one/main.psy", MAIN)
                .write("two/other.psy", MAIN.replace("agent A", "agent B"));
        return box.write(
                file, box.read(file).replaceFirst(Pattern.quote(text), Matcher.quoteReplacement(Sandbox.CARET + text)));
    }

    private static void rename(Sandbox box, String name) {
        box.check().rename(box.offset, name).edits().values().forEach(box::apply);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            one/main.psy | both;    | app.psyh:8:22 both
            one/main.psy | FIRST    | app.psyh:9:9 FIRST
            one/main.psy | first +  | one/main.psy:6:20 first
            one/main.psy | more;    | one/main.psy:7:8 more
            one/main.psy | ../app   | 'app.psyh:1:1 '
            app.psyh     | both.    | app.psyh:8:22 both
            app.psyh     | first =  | app.psyh:7:19 first
            """)
    void aNameLeadsToItsDeclaration(String file, String text, String expected) {
        Sandbox box = at(file, text);
        assertEquals(expected, box.show(box.check().definition(box.offset).orElseThrow()));
    }

    @Test
    void referencesAreFoundInMacrosAndInEveryApplicationThatSeesTheName() {
        Sandbox box = at("one/main.psy", "both;");
        assertEquals(
                List.of(
                        "app.psyh:8:22 both",
                        "app.psyh:9:19 both",
                        "one/main.psy:4:19 both",
                        "two/other.psy:4:19 both"),
                box.check().references(box.offset).stream()
                        .map(each -> box.show(each.place()))
                        .toList());
    }

    @Test
    void renameCrossesFilesAndLeavesCommentsAlone() {
        Sandbox box = at("one/main.psy", "both;");
        rename(box, "couple");
        assertEquals(HEADER.replace("both", "couple"), box.read("app.psyh"));
        assertEquals(MAIN.replace("both;", "couple;"), box.read("one/main.psy"));
        assertTrue(box.read("two/other.psy").contains("$ couple;"));
    }

    @Test
    void aMemberIsRenamedApartFromAVariableOfItsName() {
        Sandbox box = at("app.psyh", "first,");
        rename(box, "head");
        assertEquals(HEADER.replace("first", "head"), box.read("app.psyh"));
        assertEquals(MAIN, box.read("one/main.psy"));
    }

    @Test
    void aMacroIsRenamedInItsGuardToo() {
        Sandbox box = at("one/main.psy", "DEPTH");
        rename(box, "PAST");
        assertEquals(HEADER.replace("DEPTH", "PAST"), box.read("app.psyh"));
        assertEquals(MAIN.replace("DEPTH", "PAST"), box.read("one/main.psy"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            n;       | first | another thing
            n;       | log   | problem
            n;       | DEPTH | problem
            n;       | while | keyword
            n;       | 2n    | not a name
            more;    | start | already declared
            start    | begin | keeps its name
            show(int | print | host C
            log      | note  | host C
            """)
    void aRenameThatChangesTheMeaningIsRefused(String text, String name, String why) {
        Sandbox box = at("one/main.psy", text);
        String message = assertThrows(Refusal.class, () -> box.check().rename(box.offset, name))
                .getMessage();
        assertTrue(message.contains(why), message);
    }

    @Test
    void renameWaitsForAnApplicationWithASyntaxError() {
        Sandbox box = at("one/main.psy", "both;").write("two/other.psy", MAIN.replace("agent A {", "agent A"));
        assertTrue(assertThrows(Refusal.class, () -> rename(box, "couple"))
                .getMessage()
                .contains("other.psy"));
    }

    @Test
    void renameTellsOfWhatItLeaves() {
        Sandbox box = at("one/main.psy", "both;")
                .write("two/other.psy", MAIN + "#if 0\nint x = both;\n#endif\n")
                .write("one/inputs.csv", "date,signal,value\n0,both.first,1\n");
        assertEquals(
                List.of(
                        "'both' stays at inputs.csv:2, outside the program",
                        "'both' stays at other.psy:10, in text that the preprocessor leaves out"),
                box.check().rename(box.offset, "couple").warnings());
    }

    @Test
    void anArgosProgramIsRenamedInAllThatImportIt() {
        String user = "import \"lib/part.argos\";\nprogram Main { input x; output y; run Part(x, y); }";
        Sandbox box = new Sandbox(folder)
                .write("lib/part.argos", PART)
                .write("b.argos", user)
                .write("a.argos", user.replace("Part(", "^^Part("));
        assertEquals(
                "lib/part.argos:1:9 Part",
                box.show(box.check().definition(box.offset).orElseThrow()));
        rename(box, "Piece");
        assertEquals(PART.replace("Part", "Piece"), box.read("lib/part.argos"));
        assertEquals(user.replace("Part", "Piece"), box.read("b.argos"));
    }

    @Test
    void anArgosSignalIsRenamedInItsScopeOnly() {
        String text =
                "program P { input x; output y; parallel { local ^^x { automaton A { initial state x; x -> x on x / y; } } unless x { run Part(x, y); } } }";
        Sandbox box = new Sandbox(folder).write("a.argos", PART + text);
        assertThrows(Refusal.class, () -> rename(box, "y"));
        rename(box, "z");
        assertEquals(PART + text.replace("^^x", "z").replace("on x", "on z"), box.read("a.argos"));
    }
}
