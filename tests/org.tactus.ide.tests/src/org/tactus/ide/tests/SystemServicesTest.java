package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.ide.Refusal;
import org.tactus.ide.Snapshot;
import org.tactus.xtext.ide.Note;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.Proposals;

/** The editor services of a system, which reach into the PsyC that it imports. */
class SystemServicesTest {
    @TempDir
    Path folder;

    private Sandbox system(String members) {
        return new Sandbox(folder)
                .write("app.psy", Programs.IMPORTED.get("app.psy"))
                .write("s.tsys", "import \"app.psy\";\nsystem S {\n" + members + "\n}\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "node n { core one; core two; } node m; agent A on ^^ | m one two",
                "agent ^^ | A B",
                "require max_age(A, ^^ | A B",
                "require max_age(^^ | A B x",
                "require max_age(A, B) <= 1 s in B.^^ | go node start",
                "require exclusive(A.go, B.^^ | go node",
                "node n; agent B on n { budget ^^ } | go measured node",
                "node n; agent B on n { budget 3 ^^ } | ms ns s us",
                "node n { policy ^^ } | edf fifo priority round_robin table",
                "require ^^ | exclusive max_age max_reaction"
            })
    void completes(String members, String expected) {
        assertEquals(expected, proposals(system(members)));
    }

    private static String proposals(Sandbox box) {
        return box.workspace().complete(box.file, box.offset).stream()
                .map(Proposals::nameOf)
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private Sandbox tasks(String members) {
        return new Sandbox(folder)
                .write("copy.argos", Programs.IMPORTED.get("copy.argos"))
                .write(
                        "s.tsys",
                        "import \"copy.argos\";\nsystem S {\nnode n; sensor e { period 1 s; } signal x;\n" + members
                                + "\n}\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "actor A on n when ^^ | e x",
                "actor A on n { state v; do { x = ^^ } } | abs e false floor max min sqrt true v x",
                "actor A on n { run ^^ } | Copy",
                "controller C on n { local l; machine M = Copy(^^ } | e l x",
                "controller C on n { configuration One { switch to ^^ } configuration Two {} } | One Two",
                "transaction T: A -> ^^ actor A on n {} actor B on n {} | A B"
            })
    void completesTasks(String members, String expected) {
        assertEquals(expected, proposals(tasks(members)));
    }

    @Test
    void renamesSignalsAndPrograms() {
        Sandbox box = tasks("actor A on n when e { execution 1 ms; run Co^^py(e, x); }");
        box.check().rename(box.offset, "Echo").edits().values().forEach(box::apply);
        box.check()
                .rename(box.read("s.tsys").indexOf("e, x"), "start")
                .edits()
                .values()
                .forEach(box::apply);
        assertTrue(box.read("s.tsys").contains("when start { execution 1 ms; run Echo(start, x)")
                && box.read("copy.argos").contains("program Echo"));
        assertEquals(List.of(), box.problems());
    }

    @Test
    void formatsStatements() {
        Sandbox box = tasks(
                "actor A on n when e{execution 1ms to 2ms;state v=-1;do{if(!e&&-v<(2-v))x=min(v,1)*-2;else if(v){v=v?1:0;\nx=1;}}}");
        box.apply(box.workspace().format(box.file));
        assertTrue(
                box.read("s.tsys")
                        .contains(
                                """
                  actor A on n when e {
                    execution 1 ms to 2 ms;
                    state v = -1;
                    do {
                      if (!e && -v < (2 - v)) x = min(v, 1) * -2; else if (v) {
                        v = v ? 1 : 0;
                        x = 1;
                      }
                    }
                  }
                """),
                box.read("s.tsys"));
    }

    @Test
    void leadsToThePsyc() {
        Sandbox box = system("require exclusive(A.go, B.g^^o);");
        assertEquals(
                "app.psy:4:40 go", box.show(box.check().definition(box.offset).orElseThrow()));
        assertTrue(box.check().hover(box.offset).orElseThrow().text().contains("10 ms"));
    }

    @Test
    void aRenameOnEitherSideReachesTheOther() {
        Sandbox box = system("require exclusive(^^A.go, B.node);");
        box.check().rename(box.offset, "First").edits().values().forEach(box::apply);
        Snapshot psyc = box.workspace().check(folder.resolve("app.psy"));
        psyc.rename(psyc.file().text().indexOf("node"), "later")
                .edits()
                .values()
                .forEach(box::apply);
        assertTrue(box.read("s.tsys").contains("exclusive(First.go, B.later)")
                && box.read("app.psy").contains("agent First"));
        assertEquals(List.of(), box.problems());
    }

    @Test
    void refusesARenameThatWouldSplitASharedBudget() {
        Sandbox box = system("node n; agent A, B on n { budget g^^o 1 ms; budget 1 ms; }");
        assertThrows(Refusal.class, () -> box.check().rename(box.offset, "other"));
    }

    @Test
    void tellsWhatHolds() {
        Snapshot snapshot = system("node n;\nagent A, B on n { budget 1 ms; }\nrequire max_age(A, B) <= 1 s;")
                .check();
        assertEquals(
                List.of("all actions fit, by the exact demand test", "the data age can be 20 ms"),
                snapshot.hints().stream().map(Note::text).toList());
        assertEquals(
                List.of("n", "A, B on n", "max_age(A, B) <= 1 s"),
                snapshot.outline().get(0).children().stream()
                        .map(OutlineNode::name)
                        .toList());
    }

    @Test
    void anErrorInThePsycShowsAtItsImport() {
        Sandbox box = system("^^").write("app.psy", "source ms; agent A { body start { advance 0 with ms; } }");
        assertEquals(
                List.of("system.import"),
                box.check().diagnostics().stream().map(Diagnostic::code).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"node n;", "node n {}", "node n { policy table; }"})
    void aFixAcceptsEdf(String node) {
        Sandbox box = new Sandbox(folder)
                .write("app.psy", Programs.IMPORTED.get("app.psy"))
                .write("crank.psy", Programs.IMPORTED.get("crank.psy"))
                .write("s.tsys", "import \".\"; system S { " + node + " agent A, B, C on n { budget 1 ms; } }");
        Snapshot snapshot = box.check();
        box.apply(snapshot.fixes(snapshot.diagnostics().get(0)).get(0).edits());
        assertEquals(List.of(), box.problems());
    }

    @Test
    void formats() {
        Sandbox box =
                system("node n{core a;\ncore b;}agent A,B on a{budget go 1ms;}require exclusive ( A . go,B.go ) ;");
        box.apply(box.workspace().format(box.file));
        assertEquals(
                """
                import "app.psy";
                system S {
                  node n {
                    core a;
                    core b;
                  }
                  agent A, B on a { budget go 1 ms; }
                  require exclusive(A.go, B.go);
                }
                """,
                box.read("s.tsys"));
    }
}
