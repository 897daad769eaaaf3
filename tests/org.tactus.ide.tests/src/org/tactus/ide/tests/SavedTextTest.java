package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.ide.tests.PsycResources.find;
import static org.tactus.ide.tests.PsycResources.number;
import static org.tactus.ide.tests.PsycResources.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Transition;
import org.tactus.psyc.PsycModels;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.PsycFactory;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.Source;
import org.tactus.psyc.model.Statement;

/** A saved change reads as a user would have typed it, and stays with its comments, macros and conditionals. */
class SavedTextTest {
    private static final PsycFactory FACTORY = PsycFactory.eINSTANCE;

    private static final String DOG =
            """
            program Bit { input i; output o; automaton B { initial state S; S -> S on i / o; } }
            program Dog {
                input kick; output half;
                parallel {
                    automaton A {
                        initial state Calm;
                        state Worried;
                        Calm -> Calm on kick;
                    }
                    run Bit(kick, half);
                }
            }
            """;

    @TempDir
    Path folder;

    private EObject load(String name, String text) {
        new Sandbox(folder).write(name, text);
        return LiveArgosAndSystems.load(folder.resolve(name));
    }

    private PsycFile psyc(String text) {
        return (PsycFile) load("main.psy", text);
    }

    private static String body(String lines) {
        return "#define N 3\n#define STEP f();\nsource ms;\nagent A {\n\tbody start {\n"
                + lines.replaceAll("(?m)^(?=[^#])", "\t\t") + "\n\t}\n}\n";
    }

    private static EList<Statement> statements(EObject file) {
        return find(file, Block.class, 0).getStatements();
    }

    private static Source source(String name) {
        Source source = FACTORY.createSource();
        source.setName(name);
        return source;
    }

    private static Advance advance(String count) {
        Advance advance = FACTORY.createAdvance();
        advance.setCount(number(count));
        return advance;
    }

    private static void assertRefused(EObject file, String reason) {
        String message = assertThrows(IOException.class, () -> file.eResource().save(null))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void aDeclarationCanBeAddedBeforeBetweenAndAfterIncludes() throws IOException {
        new Sandbox(folder).write("a.psyh", "source a;\nsource b;\n").write("c.psyh", "source c;");
        String text = "// Heading.\n\n#include \"a.psyh\"\n#include \"c.psyh\" // C.\n// D.\nsource d;\n";
        String[] followers = {"#include \"a", null, "#include \"c", "// D."};
        for (int index = 0; index < followers.length; index++) {
            PsycFile file = psyc(text);
            file.getElements().add(index, source("extra"));
            if (followers[index] == null) {
                assertRefused(file, "included file");
            } else {
                assertEquals(text.replace(followers[index], "source extra;\n" + followers[index]), save(file));
            }
        }
        PsycFile file = psyc("#include <asterios.h>\n");
        file.getElements().add(0, source("first"));
        file.getElements().add(source("last"));
        assertEquals("source first;\n#include <asterios.h>\nsource last;\n", save(file));
    }

    @Test
    void aReplacedRootTakesNothingFromTheOldText() throws IOException {
        Resource resource = psyc("source ms; // Old.\n").eResource();
        PsycFile built = FACTORY.createPsycFile();
        built.getElements().add(source("t"));
        resource.getContents().set(0, built);
        assertEquals("source t;\n", save(built));
        PsycFile file = psyc("$$#include <math.h>\nsource ms;\n");
        PsycFile copy = EcoreUtil.copy(file);
        file.eResource().getContents().set(0, copy);
        assertRefused(copy, "directives");
    }

    @Test
    void argosEditsAreTidy() throws IOException {
        EObject file = load("dog.argos", DOG);
        find(file, State.class, 1).setInitial(false);
        find(file, State.class, 2).setInitial(true);
        find(file, Transition.class, 1).setGuard(null);
        find(file, Run.class, 0).getArguments().remove(0);
        assertEquals(
                DOG.replace("initial state Calm", "state Calm")
                        .replace("state Worried", "initial state Worried")
                        .replace(" on kick", "")
                        .replace("(kick, ", "("),
                save(file));
    }

    @Test
    void aPrefixAndASuffixGetThePrintersBlanks() throws IOException {
        PsycFile file = psyc(body("advance 1;"));
        Advance advance = find(file, Advance.class, 0);
        PrefixExpression minus = FACTORY.createPrefixExpression();
        minus.setOperator("-");
        minus.setOperand(advance.getCount());
        advance.setCount(minus);
        advance.setClock(find(file, Source.class, 0));
        advance.setLabel("go");
        assertEquals(body("@go advance -1 with ms;"), save(file));
    }

    @Test
    void aBlockIndentsItsLinesAsTheFileDoes() throws IOException {
        PsycFile file = psyc(body("f();\nadvance N; // Waits."));
        Block block = FACTORY.createBlock();
        statements(file).add(block);
        block.getStatements().add(statements(file).get(1));
        String wrapped = body("f();\n{\n\tadvance N; // Waits.\n}");
        assertEquals(wrapped, save(file));
        file = psyc(wrapped);
        statements(file).set(1, find(file, Advance.class, 0));
        assertEquals(body("f();\nadvance N; // Waits."), save(file));
    }

    @Test
    void aRemovedElementLeavesNoEmptyLine() throws IOException {
        PsycFile file = psyc(body("f();\nSTEP\ng();").replace("\n", "\r\n"));
        statements(file).remove(1);
        assertEquals(body("f();\ng();").replace("\n", "\r\n"), save(file));
        file = psyc("source a;\n\nagent A {\n}\n\nsource b;\n");
        file.getElements().remove(1);
        assertEquals("source a;\n\nsource b;\n", save(file));
    }

    @Test
    void optionalTokensStay() throws IOException {
        String text = "source s; temporal int x with s;\nagent A {\n  consult { 1 $ x; };\n}\n";
        PsycFile file = psyc(text);
        find(file, ConsultEntry.class, 0).setDepth(number("2"));
        find(file, Agent.class, 0).getMembers().add(FACTORY.createGlobals());
        assertEquals(text.replace("1 $ x; };", "2 $ x; };\n  global { }"), save(file));
    }

    @Test
    void ofTwoStatementsThatReadAlikeTheRightOneGoes() throws IOException {
        PsycFile file = psyc(body("f();\n#ifndef FAST\nf();\n#endif"));
        statements(file).remove(0);
        assertEquals(body("#ifndef FAST\nf();\n#endif"), save(file));
        file = psyc(body("advance 3;\nadvance N;"));
        statements(file).remove(0);
        assertEquals(body("advance N;"), save(file));
    }

    @Test
    void aCommentStaysWithItsStatement() throws IOException {
        PsycFile file = psyc(body("advance 1;\nadvance 2; // Two."));
        statements(file).remove(0);
        statements(file).add(advance("5"));
        assertEquals(body("advance 2; // Two.\nadvance 5;"), save(file));
        file = psyc(body("f(); // One.\nf(); // Two."));
        statements(file).move(0, 1);
        assertRefused(file, "moved elements");
        file = psyc(body("// One.\nf();\ng(1, 2);"));
        statements(file).move(0, 1);
        assertRefused(file, "moved elements");
    }

    @Test
    void aLargeAdditionKeepsTheRestInPlace() throws IOException {
        PsycFile file = psyc(body("f(); // One.\nadvance N;"));
        statements(file)
                .addAll(Collections.nCopies(1500, "1").stream()
                        .map(SavedTextTest::advance)
                        .toList());
        assertEquals(body("f(); // One.\nadvance N;" + "\nadvance 1;".repeat(1500)), save(file));
    }

    @Test
    void codeWithoutCommentsMovesInAFileThatHasSome() throws IOException {
        PsycFile file = psyc(body("f();\ng(\"#\", N); // Stays."));
        statements(file).move(1, 0);
        assertEquals(body("g(\"#\", N); // Stays.\nf();"), save(file));
    }

    @Test
    void anEditedCopyKeepsTheMacrosOfTheElementThatItReplaces() throws IOException {
        PsycFile file = psyc(body("advance N; // Waits."));
        Agent copy = EcoreUtil.copy(find(file, Agent.class, 0));
        copy.setName("B");
        file.getElements().set(1, copy);
        assertEquals(body("advance N; // Waits.").replace("agent A", "agent B"), save(file));
        file = psyc(body("advance N;\nf();"));
        statements(file).add(EcoreUtil.copy(statements(file).remove(0)));
        assertRefused(file, "macro");
    }

    @Test
    void aMacroCanGoWhileOtherCodeComes() throws IOException {
        PsycFile file = psyc(body("STEP\ng();"));
        statements(file).remove(0);
        statements(file).add(advance("1"));
        assertEquals(body("g();\nadvance 1;"), save(file));
    }

    @Test
    void statementsOnBothSidesOfAConditionalCanGo() throws IOException {
        PsycFile file = psyc(body("f();\n#ifndef FAST\ng();\nh();\n#endif"));
        statements(file).subList(0, 2).clear();
        assertEquals(body("#ifndef FAST\nh();\n#endif"), save(file));
    }

    @Test
    void aChangeThatWouldBreakAnotherConfigurationIsRefused() {
        PsycFile file = psyc(body("f();\n#ifndef FAST\ng();\nh();\n#endif"));
        Block block = FACTORY.createBlock();
        block.getStatements().add(statements(file).get(0));
        block.getStatements().add(statements(file).get(0));
        statements(file).add(0, block);
        assertRefused(file, "conditional");
        file = psyc(body("#ifdef SLOW\nadvance 9 with ms;\n#endif\nadvance 1 with ms;"));
        find(file, Source.class, 0).setName("renamed");
        assertRefused(file, "the old name 'ms'");
    }

    @Test
    void codeDoesNotLeaveItsCommentsMacrosOrConditionalInAnotherFile() throws IOException {
        Map<String, String> reasons = Map.of(
                "f(); // One.", "comments",
                "// One.\nf();", "comments",
                "f(/* One. */ 1);", "comments",
                "f(N);", "macro",
                "#ifndef FAST\nf();\n#endif", "conditional");
        reasons.forEach((code, reason) -> {
            Statement moved = statements(psyc(body(code))).get(0);
            PsycFile file = psyc(body("g();"));
            statements(file).add(moved);
            assertRefused(file, reason);
        });
        Statement moved = statements(psyc(body("h(); // One.\nf();"))).get(1);
        PsycFile file = psyc(body("g();"));
        statements(file).add(moved);
        assertEquals(body("g();\nf();"), save(file));
    }

    @Test
    void aNameThatIsAMacroIsInvalid() {
        new Sandbox(folder).write("tactus.settings", "define = GAIN=4\n");
        for (String name : List.of("N", "STEP", "EMPTY", "GAIN", "__PSY__")) {
            PsycFile file = psyc("#define EMPTY\n" + body("advance N with ms;"));
            Agent agent = find(file, Agent.class, 0);
            agent.setName(name);
            LiveArgosAndSystems.assertOnly(
                    "model.invalid", agent, agent.eClass().getEStructuralFeature("name"));
            assertRefused(file, "'" + name + "' is the name of a macro");
        }
        PsycFile file = psyc(body("f(x);"));
        find(file, NameReference.class, 1).setTarget(PsycModels.hostName("N"));
        assertRefused(file, "'N' is the name of a macro");
        PsycFile built = FACTORY.createPsycFile();
        built.getElements().add(source("GAIN"));
        LiveArgosAndSystems.place(built, folder.resolve("new.psy"));
        assertTrue(PsycResources.codes(built).contains("model.invalid"));
    }

    @Test
    void aNameIsValidWhereNoMacroReplacesIt() throws IOException {
        String text = "#define CALL(x) x\n#define SAME SAME\n#define GONE 1\n#undef GONE\n" + body("advance N with ms;")
                + "#define LATER 1\n";
        for (String name : List.of("CALL", "SAME", "GONE", "LATER")) {
            PsycFile file = psyc(text);
            find(file, Agent.class, 0).setName(name);
            assertEquals(List.of(), PsycResources.codes(file));
            assertEquals(text.replace("agent A", "agent " + name), save(file));
        }
    }

    @Test
    void aFailedWriteLeavesTheFileWhole() throws IOException {
        PsycFile file = psyc("source a;\n");
        find(file, Source.class, 0).setName("b");
        // A folder that cannot be removed takes the place of the file that is written first.
        Files.createDirectories(folder.resolve(".main.psy.tactus-part/taken"));
        file.eResource().setModified(true);
        assertRefused(file, "cannot be written");
        assertTrue(file.eResource().isModified());
        assertEquals("source a;\n", Files.readString(folder.resolve("main.psy")));
    }

    @Test
    void savingFollowsLinksAndMakesFolders() throws IOException {
        Path real = Files.writeString(folder.resolve("real.txt"), "source a;\n");
        EObject file = LiveArgosAndSystems.load(Files.createSymbolicLink(folder.resolve("link.psy"), real));
        find(file, Source.class, 0).setName("b");
        file.eResource().save(null);
        assertEquals("source b;\n", Files.readString(real));
        Path fresh = folder.resolve("new/folder/main.psy");
        LiveArgosAndSystems.place(EcoreUtil.copy(file), fresh).save(null);
        assertEquals("source b;\n", Files.readString(fresh));
    }

    @Test
    void aBlockOnOneLineStaysOnOneLine() throws IOException {
        EObject file = load("dog.argos", DOG);
        Automaton automaton = find(file, Automaton.class, 0);
        EcoreUtil.replace(automaton, EcoreUtil.copy(automaton));
        assertEquals(DOG, save(file));
        file = psyc("agent A { body start { f(); } }\n");
        Block block = FACTORY.createBlock();
        block.getStatements().add(advance("1"));
        statements(file).add(block);
        assertEquals("agent A { body start { f(); { advance 1; } } }\n", save(file));
    }

    @Test
    void copiesOfImportsThatReadAlikeFindTheirOwnFiles() {
        String main = "import \"part.argos\";\nprogram Main { input i; output o; run %s(i, o); }\n";
        List<EObject> copies = new ArrayList<>();
        for (String name : List.of("One", "Two")) {
            new Sandbox(folder)
                    .write(
                            name + "/part.argos",
                            DOG.lines().findFirst().orElseThrow().replace("Bit", name));
            copies.add(EcoreUtil.copy(load(name + "/main.argos", main.formatted(name))));
        }
        copies.forEach(copy -> assertEquals(List.of(), LiveArgosAndSystems.codes(copy)));
    }
}
