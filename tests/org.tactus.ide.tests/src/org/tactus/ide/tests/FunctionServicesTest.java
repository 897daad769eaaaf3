package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.ide.Snapshot;
import org.tactus.psyc.model.ForeignStatement;
import org.tactus.psyc.model.Label;
import org.tactus.psyc.model.PsycFile;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.OutlineNode;

/** The editor services and the EMF models of the functions that PsyC files define. */
class FunctionServicesTest {
    private static final String LAW =
            """
            typedef struct { int low; union { int high; }; } range;
            int clamp(int, const range *);
            // Keeps a value in a range.
            int clamp(int value, const range *in) {
              static int calls;
              if (value < in->low) goto low;
              calls += offsetof(range, low);
              return value > in->high ? in->high : value;
            low:
              return in->low;
            }
            """;
    private static final String MAIN =
            """
            source ms;
            agent A { global { range r; int value; } body start { value = clamp(value, &r); advance 1 with ms; } }
            """;

    @TempDir
    Path folder;

    private Sandbox at(String file, String text) {
        Sandbox box = new Sandbox(folder).write("law.psy", LAW).write("main.psy", MAIN);
        return box.write(file, box.read(file).replaceFirst(Pattern.quote(text), Sandbox.CARET + text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            main.psy | clamp      | law.psy:4:5 clamp   | 3 | int clamp(int value, const range *in)
            law.psy  | clamp(int, | law.psy:4:5 clamp   | 3 | Keeps a value in a range.
            law.psy  | value >    | law.psy:4:15 value  | 4 | A parameter of clamp.
            law.psy  | low;\\n  ca | law.psy:9:1 low     | 2 | label low
            law.psy  | high ?     | law.psy:1:39 high   | 3 | int high
            law.psy  | range, low | law.psy:1:50 range  | 5 | typedef struct
            """)
    void aNameHasItsDefinitionItsReferencesAndItsHover(
            String file, String text, String definition, int references, String hover) {
        Sandbox box = at(file, text.replace("\\n", "\n"));
        Snapshot snapshot = box.check();
        assertEquals(List.of(), box.problems());
        assertEquals(definition, box.show(snapshot.definition(box.offset).orElseThrow()));
        assertEquals(references, snapshot.references(box.offset).size());
        String shown = snapshot.hover(box.offset).orElseThrow().text();
        assertTrue(shown.contains(hover) && !shown.contains("host"), shown);
    }

    private Sandbox renamed(String file, String text, String name) {
        Sandbox box = at(file, text);
        box.check().rename(box.offset, name).edits().values().forEach(box::apply);
        return box;
    }

    @Test
    void aFunctionIsRenamedWithItsPrototype() {
        Sandbox box = renamed("main.psy", "clamp", "limit");
        assertEquals(LAW.replace("clamp", "limit"), box.read("law.psy"));
        assertEquals(MAIN.replace("clamp", "limit"), box.read("main.psy"));
    }

    @Test
    void parametersLabelsAndMembersAreRenamedApart() {
        Sandbox box = renamed("law.psy", "value,", "v");
        assertEquals(LAW.replaceAll("(?<!a )value", "v"), box.read("law.psy"));
        assertEquals(MAIN, box.read("main.psy"));
        assertEquals(
                LAW.replace("goto low", "goto under").replace("low:", "under:"),
                renamed("law.psy", "low:", "under").read("law.psy"));
        assertEquals(
                LAW.replaceAll("(?<!goto )low(?!:)", "least"),
                renamed("law.psy", "low; union", "least").read("law.psy"));
    }

    private List<String> proposals(String statement) {
        Sandbox box = new Sandbox(folder)
                .write("main.psy", MAIN)
                .write("law.psy", LAW.replace("  calls +=", statement + "\n  calls +="));
        return box.workspace().complete(box.file, box.offset).stream()
                .map(ContentAssistEntry::getLabel)
                .toList();
    }

    @Test
    void completionKnowsWhatAFunctionMayUse() {
        List<String> atStart = proposals("^^");
        assertTrue(atStart.containsAll(List.of("return", "goto", "value", "in", "calls", "clamp")), atStart.toString());
        assertTrue(
                Collections.disjoint(atStart, List.of("advance", "next", "jump", "endbody", "r")), atStart.toString());
        assertEquals(List.of("low"), proposals("goto ^^"));
        assertEquals(List.of("high", "low"), proposals("calls = in->^^"));
    }

    @Test
    void theOutlineHasFunctionsWithoutTheirInsides() {
        List<OutlineNode> nodes = at("law.psy", "range").check().outline();
        assertEquals(
                List.of("range", "clamp", "clamp"),
                nodes.stream().map(OutlineNode::name).toList());
        assertTrue(nodes.get(2).children().isEmpty());
        assertEquals(LAW.length() - 1, nodes.get(2).place().end());
    }

    @Test
    void theFormatterPutsLabelsLeftOfTheirStatements() {
        String tidy =
                """
                __attribute__((unused)) static int f(int n, int a[static 2]) {
                  _Static_assert(sizeof(int) == 4, "int");
                  switch (n) case 1 ... 3: n++;
                  if (n)
                    again: n--;
                  if (n > 5) goto again;
                out:
                  n = NEW(struct s *, 1);
                done: return n;
                }
                """;
        String untidy = tidy.replaceAll("(?m)^ +", "")
                .replace("(", " ( ")
                .replace(":", " :")
                .replace(", ", ",");
        Sandbox box = new Sandbox(folder).write("a.psy", untidy);
        assertEquals(tidy, Edit.apply(untidy, box.workspace().format(box.file)));
    }

    @Test
    void aCopyOfAModelIsValidAndSavesAsAnEqualModel() throws IOException {
        Path functions = Path.of(
                System.getProperty("tactus.root"), "tests/org.tactus.cli.tests/src/org/tactus/cli/tests/functions.txt");
        PsycFile model = PsycResources.parse(Files.readString(functions).split("----")[0] + LAW + MAIN);
        PsycFile copy = EcoreUtil.copy(model);
        assertEquals(List.of(), PsycResources.codes(copy));
        assertTrue(EcoreUtil.equals(model, PsycResources.parse(PsycResources.save(copy))));
        PsycResources.find(copy, Label.class, 1).setName("done");
        assertTrue(PsycResources.save(copy).contains("goto done;"));
        PsycResources.find(copy, ForeignStatement.class, 0).setOperand(null);
        assertEquals(List.of("psyc.return"), PsycResources.codes(copy));
    }
}
