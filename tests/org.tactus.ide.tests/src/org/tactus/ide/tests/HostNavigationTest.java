package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.ide.Highlighting;
import org.tactus.ide.Refusal;
import org.tactus.ide.Snapshot;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.Note;

class HostNavigationTest {
    private static final String BODY = "source ms;\nagent A { body start { %s advance 1 with ms; } }\n";

    @TempDir
    Path folder;

    private static String hover(Sandbox box) {
        return box.check().hover(box.offset).map(Note::text).orElse("");
    }

    private static String definition(Sandbox box) {
        return box.check().definition(box.offset).map(box::show).orElse("");
    }

    private static String references(Sandbox box) {
        return box.check().references(box.offset).stream()
                .map(each -> each.place().file().path().getFileName() + ":"
                        + each.place().line())
                .collect(Collectors.joining(" "));
    }

    @Test
    void aHoverShowsTheDeclarationItsPlacesAndItsComment() {
        assertEquals(
                """
                float pid_step(pid_state *pid, float error)
                Declared at pid.h:28, defined at pid.c:5

                Runs one step.
                error: the error
                Returns: the command""",
                hover(HostProject.with(folder, "x = ^^pid_step(&p, 1);")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x = p.^^kp;             | float kp / Declared at pid.h:8 /  / The proportional gain.$
            x = p.^^ki;             | float ki / Declared at pid.h:9 /  / The integral gain.$
            x = p.^^raw;            | int32_t raw / Declared at pid.h:11$
            ^^pid_state q;          | pid.h:13 /  / The state of a <b>controller</b> & its *gains*.$
            struct ^^limits l;      | struct limits { /   float lo; /   float hi; / }
            x = ^^PID_OFF;          | PID_OFF = 0 / Declared at pid.h:17 /  / Nothing moves.$
            x = ^^PID_ON;           | PID_ON = 4 / Declared at pid.h:19 /  / The loop is closed.$
            x = ^^PID_LIMIT;        | (4 * 100) / Value: 400 (0x190) / Defined at pid.h:35 /  / The largest command.$
            x = ^^GPIOA_BASE;       | Value: 1073872896 (0x40020000) / Defined at regs.h:2$
            x = ^^pid_count;        | const int pid_count / Value: 2 /
            x = ^^pid_odd(1);       | __vendor int pid_odd(int) @ 0x40; / Declared at pid.h:40 / Tactus cannot read this
            ^^pid_wide v;           | Tactus cannot read this declaration: it needs the type 'long double'
            ^^pid_halt();           | Tactus cannot read the C at pid.h:42: it uses inline assembly
            x = ^^sqrt(2);          | in the built-in header math.h, which has no file$
            ^^pid_run(&p, 1);       | Defined at pid.h:39 /  / float pid_step(pid_state *pid, float error) /
            x = = 1; x = p.^^kp;    | float kp
            """)
    void aHoverTells(String line, String part) {
        String shown = hover(HostProject.with(folder, line)).replace("\n", " / ") + "$";
        assertTrue(shown.contains(part), shown);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x = ^^pid_step(&p, 1);      | pid.c:5:7 pid_step
            x = ^^pid_bank[0].kp;       | pid.c:2:11 pid_bank
            x = ^^pid_twice(1);         | pid.c:10:7 pid_twice
            r = ^^pid_find(1);          | pid.h:29:9 pid_find
            x = $[0]tuned.range.^^hi;   | pid.h:10:29 hi
            GPIOA->^^ODR = 1;           | hal/regs.h:1:43 ODR
            ^^GPIOA->ODR = 1;           | hal/regs.h:3:9 GPIOA
            pid_state q = { .^^ki = 1 }; | pid.h:9:9 ki
            x = TWICE(^^PID_ON);        | pid.h:19:3 PID_ON
            x = ^^sqrt(2);              | ''
            """)
    void aNameLeadsToItsDefinition(String line, String place) {
        assertEquals(place, definition(HostProject.with(folder, line)));
    }

    @Test
    void anIncludeLeadsToItsFileUnlessThatIsBuiltIn() {
        Sandbox box = HostProject.with(folder, "");
        box.offset = box.read("a.psy").indexOf("pid.h");
        assertEquals("pid.h:1:1 ", definition(box));
        box.offset = box.read("a.psy").indexOf("math.h");
        assertEquals("", definition(box));
        assertEquals("math.h is built into Tactus, and has no file.", hover(box));
    }

    @Test
    void aPrototypeInPsycLeadsToTheC() {
        Sandbox box = new Sandbox(folder)
                .write("law.c", "// Doubles.\nint law(int n) { return n ? law(n - 1) + 2 : 0; }\n")
                .write("mine.c", "static int law(void) { return 1; }\nint other(void) { return law(); }\n")
                .write("a.psy", "int law(int);\n" + BODY.formatted("^^law(1);"));
        assertEquals("law.c:2:5 law", definition(box));
        assertEquals("a.psy:1 a.psy:3 law.c:2 law.c:2", references(box));
        assertEquals("int law(int n)\nDefined at law.c:2\n\nDoubles.", hover(box));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            x = ^^pid_step(&p, 1);  | a.psy:12 pid.c:5 pid.c:10 pid.h:28 pid.h:39
            x = ^^pid_count;        | a.psy:12 pid.c:3 pid.c:7 pid.h:32
            x = p.^^kp + r->kp;     | a.psy:12 a.psy:12 pid.c:7 pid.h:8
            x = ^^PID_LIMIT;        | a.psy:12 pid.c:9 pid.h:35
            struct ^^pid q;         | a.psy:10 a.psy:12 pid.h:7
            ^^pid_ref q;            | a.psy:10 a.psy:12 pid.h:14 pid.h:29
            """)
    void referencesCoverThePsycAndTheCButNoNamesake(String line, String places) {
        assertEquals(places, references(HostProject.with(folder, line)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"^^pid_step(&p, 1);", "x = p.^^kp;", "^^GPIOA->ODR = 1;", "x = ^^sqrt(2);", "^^pid_ref q;"})
    void aHostNameIsNotRenamed(String line) {
        Sandbox box = HostProject.with(folder, line);
        String why = assertThrows(Refusal.class, () -> box.check().rename(box.offset, "fresh"))
                .getMessage();
        assertTrue(why.contains("belongs to the host C code"), why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"SIZE", "hook"})
    void aNameOfPsycThatTheCUsesIsNotRenamed(String name) {
        String text = "#define SIZE 8\n#include \"ring.h\"\nvoid hook(void) {}\n" + BODY.formatted("");
        Sandbox box = new Sandbox(folder)
                .write("ring.h", "#ifndef SIZE\n#define SIZE 4\n#endif\n")
                .write("ring.c", "void hook(void);\nvoid fill(void) { hook(); }\n")
                .write("a.psy", text);
        String why = assertThrows(Refusal.class, () -> box.check().rename(text.indexOf(name), "fresh"))
                .getMessage();
        assertTrue(why.contains("is also used at ring."), why);
    }

    @Test
    void hostNamesHaveTheColoursOfTheirKinds() {
        Snapshot snapshot = HostProject.with(folder, "PID_REAL y = PID_ON + GPIOA->ODR + true;")
                .check();
        Map<String, Highlighting.Style> styles = new HashMap<>();
        snapshot.highlights()
                .forEach(span -> styles.put(
                        snapshot.file().place(span.offset(), span.length()).text(), span.style()));
        assertEquals(
                "[TYPE, TYPE, TYPE, CONSTANT, MACRO, null]",
                Stream.of("pid_state", "pid", "PID_REAL", "PID_ON", "GPIOA", "true")
                        .map(styles::get)
                        .toList()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            #include "law.h"  | laww(1);           | Change to 'law'
            #include "law.h"  | law(strlen("a"));  | Add '#include <string.h>'
            // No includes.   | law(strlen("a"));  | Add '#include <string.h>'
            #include "law.h"  | extra(1);          | Add '#include "inc/extra.h"'
            #include "law.h"  | bare(1);           | Declare 'int bare(int);'
            """)
    void anUndeclaredNameIsMended(String head, String statement, String title) {
        Sandbox box = new Sandbox(folder)
                .write("law.h", "int law(int);\n")
                .write("inc/extra.h", "int extra(int);\n")
                .write(
                        "law.c",
                        "#include \"inc/extra.h\"\nint extra(int n) { return n; }\nint bare(int n) { return n; }\n")
                .write("a.psy", head + "\n" + BODY.formatted(statement));
        Snapshot snapshot = box.check();
        List<Fix> fixes = snapshot.diagnostics().stream()
                .flatMap(each -> snapshot.fixes(each).stream())
                .toList();
        assertEquals(List.of(title), fixes.stream().map(Fix::title).toList());
        box.apply(fixes.get(0).edits());
        assertEquals(List.of(), box.problems());
    }

    private static List<String> shown(Sandbox box, String name) {
        return box.workspace().check(box.root.resolve(name)).diagnostics().stream()
                .map(each -> each.place().line() + " " + each.code())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            float law(float);                   | psyc.host.mismatch
            _Static_assert(1 == 2, "never");    | psyc.host.assert
            """)
    void anErrorInACFileShowsThereAndAtTheIncludeUntilItIsMended(String fault, String code) {
        Sandbox box = new Sandbox(folder)
                .write("other.h", "")
                .write("law.h", "int law(int);\n")
                .write("law.c", "\n\n" + fault + "\n")
                .write("a.psy", "#include \"other.h\"\n#include \"law.h\"\n" + BODY.formatted("law(1);"));
        assertEquals(List.of("2 input.elsewhere"), shown(box, "a.psy"));
        assertEquals(List.of("3 " + code), shown(box, "law.c"));
        box.write("law.c", "int law(int);\n");
        assertEquals(List.of(), shown(box, "a.psy"));
        assertEquals(List.of(), shown(box, "law.c"));
    }

    @Test
    void aCFileThatNoProgramReadsIsNotTakenForPsyc() {
        Sandbox box =
                new Sandbox(folder).write("lone.c", "int main(void) { __asm__ volatile(\"nop\" ::: \"memory\"); }\n");
        assertEquals(List.of(), shown(box, "lone.c"));
        assertEquals(List.of(), box.workspace().format(box.file));
    }

    @ParameterizedTest
    @CsvSource({"pid.h,true", "hal/regs.h,true", "pid.c,true", "new.c,true", "hal/stdint.h,false", "notes.txt,false"})
    void aSnapshotKnowsWhenItsFilesChangeOnDisk(String name, boolean matters) {
        Sandbox box = HostProject.with(folder, "");
        Snapshot snapshot = box.check();
        assertFalse(snapshot.isOutdated());
        box.write(name, "// Another text.\n");
        assertEquals(matters, snapshot.isOutdated());
    }
}
