package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.ide.tests.PsycResources.codes;
import static org.tactus.ide.tests.PsycResources.find;
import static org.tactus.ide.tests.PsycResources.load;
import static org.tactus.ide.tests.PsycResources.newSet;
import static org.tactus.ide.tests.PsycResources.number;
import static org.tactus.ide.tests.PsycResources.parse;
import static org.tactus.ide.tests.PsycResources.save;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.SynchronizedXtextResourceSet;
import org.eclipse.xtext.serializer.ISerializer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.psyc.PsycModels;
import org.tactus.psyc.PsycStandaloneSetup;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Clock;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.ExpressionStatement;
import org.tactus.psyc.model.IfStatement;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PsycFactory;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.Source;

/** PsyC files load in a plain resource set, and saving a model loses nothing that the user wrote. */
class PsycSavingTest {
    static final String EVERY_CONSTRUCT =
            """
            source ms tick 1 ms; clock c = 2 * ms + 1;
            typedef struct p { int x : 3, : 2; union { char b; } u; } point; enum e { ONE = 1, TWO };
            int host(const char *const, int (*)(int), ...);
            temporal point t[2] = { [1].x = 1 } with c; temporal int v with c; stream uint8_t s capacity 4;
            stub displayer S(v, defaultclock c) { v++; advance 1; }
            agent A (uses ms, starttime 1 with c) {
              display t : A; consult 1 $ v; pushto { s; } popfrom { s; } global { struct p *q; int (*f)(int); }
              body start {
                for (int i = 0; i < 2; ++i) if (i) continue; else break;
                switch ($[1]v) { case ONE: t[0] = (point){ 'a' }; default: jump b; }
                do q->x = -(int) sizeof(point) ? sizeof q : (1, 2); while (0);
                while (q) [3] host("a" "b", 0, OTHER);
                @go advance 1 with c; next b;
              }
              body b { push(s, 1); advance 1 with ms; endbody; }
            }
            """;

    private static final String MAIN =
            """
            #include "clocks.psyh"
            $$#include <math.h>
            #define WAIT advance 5 with c
            agent A { // The only agent.
              display { x : all; };
              body start {
                x = sqrt(GAIN); /* Then it waits. */
                advance 2 with c;
            #if 0
                never();
            #endif
                WAIT;
              }
            }
            """;

    private static final PsycFactory FACTORY = PsycFactory.eINSTANCE;

    private Sandbox sandbox;
    private Path main;

    @BeforeEach
    void write(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("tactus.settings", "include = headers\ndefine = GAIN=4\n")
                .write("headers/clocks.psyh", "source ms;\nclock c = 2 * ms;\ntemporal int x with c;\n")
                .write("main.psy", MAIN);
        main = folder.resolve("main.psy");
    }

    private void assertRefused(Resource resource, String reason) {
        String before = sandbox.read("main.psy");
        String message =
                assertThrows(IOException.class, () -> resource.save(null)).getMessage();
        assertTrue(message.contains(reason), message);
        assertEquals(before, sandbox.read("main.psy"));
    }

    @Test
    void aChangeKeepsCommentsDirectivesAndMacros() throws IOException {
        PsycFile file = load(newSet(), main);
        assertEquals(MAIN, save(file));
        Advance advance = find(file, Advance.class, 0);
        advance.setCount(number("0"));
        assertEquals(8, PsycResources.issues(file).get(0).getLineNumber());
        file.eResource().save(null);
        assertEquals(MAIN.replace("advance 2", "advance 0"), sandbox.read("main.psy"));
        advance.setCount(number("7"));
        find(file, Agent.class, 0).setName("B");
        file.eResource().save(null);
        assertEquals(MAIN.replace("advance 2", "advance 7").replace("agent A", "agent B"), sandbox.read("main.psy"));
    }

    @Test
    void elementsCanBeAddedAndRemoved() throws IOException {
        PsycFile file = load(newSet(), main);
        find(file, Block.class, 0).getStatements().add(EcoreUtil.copy(find(file, Advance.class, 0)));
        EcoreUtil.remove(find(file, ExpressionStatement.class, 0).getExpression());
        Source source = FACTORY.createSource();
        source.setName("added");
        file.getElements().add(source);
        file.eResource().save(null);
        assertTrue(EcoreUtil.equals(file, load(newSet(), main)), sandbox.read("main.psy"));
        for (String kept : List.of("$$#include <math.h>", "/* Then it waits. */", "never();", "WAIT;")) {
            assertTrue(sandbox.read("main.psy").contains(kept), sandbox.read("main.psy"));
        }
    }

    @Test
    void aStatementCanBeAddedBeforeAMacroThatBeginsAlike() throws IOException {
        PsycFile file = load(newSet(), main);
        Advance added = EcoreUtil.copy(find(file, Advance.class, 0));
        added.setCount(number("9"));
        find(file, Block.class, 0).getStatements().add(2, added);
        assertEquals(MAIN.replace("advance 2 with c;", "advance 2 with c;\n    advance 9 with c;"), save(file));
        find(file, Block.class, 0).getStatements().move(1, added);
        assertEquals(MAIN.replace("waits. */", "waits. */\n    advance 9 with c;"), save(file));
    }

    @Test
    void aLongChainOfOperatorsLoadsValidatesAndSaves() throws IOException {
        String text = "source s; agent A { body start { advance 1" + " + 1".repeat(1900) + " with s; } }";
        PsycFile file = parse(text);
        assertEquals(List.of(), codes(file));
        find(file, Agent.class, 0).setName("B");
        assertEquals(text.replace("agent A", "agent B"), save(file));
    }

    @Test
    void aResourceSetOfXtextLoadsUnderItsLock() {
        ResourceSet set = new SynchronizedXtextResourceSet();
        PsycStandaloneSetup.doSetup();
        assertEquals(List.of(), codes(load(set, main)));
    }

    @Test
    void aFileKeepsItsEncodingAndLineEnds() throws IOException {
        String text = "// caf\u00e9\r\nsource s;\r\n";
        Files.writeString(main, text, StandardCharsets.ISO_8859_1);
        PsycFile file = load(newSet(), main);
        Source added = FACTORY.createSource();
        added.setName("t");
        file.getElements().add(added);
        file.eResource().save(null);
        assertEquals(text + "source t;\r\n", Files.readString(main, StandardCharsets.ISO_8859_1));
    }

    @Test
    void aChangeInAMacroOrAHeaderIsRefused() {
        PsycFile file = load(newSet(), main);
        find(file, Advance.class, 1).setCount(number("6"));
        assertRefused(file.eResource(), "macro");
        file = load(newSet(), main);
        find(file, Clock.class, 0).setName("renamed");
        assertRefused(file.eResource(), "included file");
    }

    private PsycFile loadBody(String statements) {
        sandbox.write("main.psy", "source ms; agent A { body start {\n" + statements + "\n} }\n");
        return load(newSet(), main);
    }

    @Test
    void aMacroIsNeverReplacedByItsValue() {
        PsycFile file = loadBody("advance GAIN with ms; f(); g();");
        find(file, Block.class, 0).getStatements().move(2, 0);
        assertRefused(file.eResource(), "macro");
    }

    @Test
    void aMoveDoesNotPartCodeFromItsCommentOrConditional() {
        for (String statements : List.of("f(); // One.\ng(); // Two.", "#ifndef FAST\nf();\n#endif\ng();")) {
            PsycFile file = loadBody(statements);
            find(file, Block.class, 0).getStatements().move(1, 0);
            assertRefused(file.eResource(), "moved elements");
        }
    }

    @Test
    void aChangeAcrossAConditionalIsRefused() {
        PsycFile file = loadBody("advance 1 with ms;\n#ifndef FAST\nf();\n#endif");
        find(file, Block.class, 0).getStatements().add(EcoreUtil.copy(find(file, Advance.class, 0)));
        assertRefused(file.eResource(), "conditional");
        file = loadBody("#ifdef DEBUG\nf();\n#endif\nadvance 1 with ms;");
        EcoreUtil.remove(find(file, Agent.class, 0));
        assertRefused(file.eResource(), "conditional");
    }

    @Test
    void aCopyDoesNotOverwriteDirectives() {
        Resource resource = newSet().createResource(PsycResources.uri(main));
        resource.getContents().add(EcoreUtil.copy(load(newSet(), main)));
        assertRefused(resource, "directives");
    }

    @Test
    void anIncompleteModelIsRefused() {
        PsycFile file = load(newSet(), main);
        find(file, Advance.class, 0).setCount(null);
        assertRefused(file.eResource(), "'count' needs a value");
        file = load(newSet(), main);
        find(file, Advance.class, 0).setClock(EcoreUtil.copy(find(file, Clock.class, 0)));
        assertRefused(file.eResource(), "its target is in no file");
    }

    @Test
    void aTextWithErrorsIsReportedOnceAndKept() throws IOException {
        String broken = MAIN.replace("advance 2 with c;", "advance 2 with ; ???");
        sandbox.write("main.psy", broken);
        PsycFile file = load(newSet(), main);
        assertEquals(8, file.eResource().getErrors().get(0).getLine());
        assertEquals(List.of("psyc.syntax"), codes(file));
        assertEquals(1, PsycResources.issues(file).size());
        assertEquals(broken, save(file));
        find(file, Agent.class, 0).setName("B");
        assertRefused(file.eResource(), "had errors");
    }

    @Test
    void aFileMayUseTheNamesOfALaterFile() {
        sandbox.write("a.psy", "void host(void); agent A { body start { host(); advance 1 with late; } }")
                .write("b.psy", "source late;");
        ResourceSet set = newSet();
        PsycFile first = load(set, sandbox.root.resolve("a.psy"));
        assertEquals(List.of("psyc.name.unknown"), codes(first));
        PsycFile second = load(set, sandbox.root.resolve("b.psy"));
        assertSame(second.getElements().get(0), find(first, Advance.class, 0).getClock());
        assertEquals(List.of(), codes(first));
        assertEquals(List.of(), codes(EcoreUtil.copy(first)));
        EcoreUtil.resolveAll(set);
        assertEquals(2, set.getResources().size());
    }

    @Test
    void aCopyOfEveryConstructParsesToAnEqualModel() throws IOException {
        PsycFile file = parse(EVERY_CONSTRUCT);
        String text = save(EcoreUtil.copy(file));
        assertTrue(text.contains("host(\"a\" \"b\", 0, OTHER);") && text.contains("uint8_t"), text);
        assertTrue(EcoreUtil.equals(file, parse(text)), text);
    }

    @Test
    void aModelThatIsBuiltInCodeValidatesAndSaves() throws IOException {
        PsycStandaloneSetup.doSetup();
        Source source = FACTORY.createSource();
        source.setName("ms");
        Advance advance = FACTORY.createAdvance();
        advance.setClock(source);
        advance.setCount(binary(binary(number("1"), "-", number("1")), "*", number("3")));
        NameReference host = FACTORY.createNameReference();
        host.setTarget(PsycModels.hostName("ready"));
        IfStatement branch = FACTORY.createIfStatement();
        branch.setCondition(host);
        branch.setThen(FACTORY.createExpressionStatement());
        Body body = FACTORY.createBody();
        body.setName("start");
        body.setBlock(FACTORY.createBlock());
        body.getBlock().getStatements().addAll(List.of(branch, advance));
        Agent agent = FACTORY.createAgent();
        agent.setName("A");
        agent.getMembers().add(body);
        PsycFile file = FACTORY.createPsycFile();
        file.getElements().addAll(List.of(source, agent));
        assertEquals(List.of("psyc.advance.count"), codes(file));
        find(file, BinaryExpression.class, 1).setOperator("+");
        assertEquals(List.of(), codes(file));
        assertEquals(
                """
                source ms;

                agent A {
                  body start {
                    if (ready);
                    advance (1 + 1) * 3 with ms;
                  }
                }
                """,
                save(file));
        assertEquals(
                "advance (1 + 1) * 3 with ms;",
                PsycStandaloneSetup.injector().getInstance(ISerializer.class).serialize(advance));
    }

    @Test
    void anElseStaysWithItsIf() throws IOException {
        PsycFile file = parse("agent A { body start { if (a) { if (b) f(); } else g(); } }");
        find(file, IfStatement.class, 0).setThen(find(file, IfStatement.class, 1));
        assertTrue(save(EcoreUtil.copy(file)).replaceAll("\\s+", " ").contains("if (a) { if (b) f(); } else g();"));
    }

    private static Expression binary(Expression left, String operator, Expression right) {
        BinaryExpression binary = FACTORY.createBinaryExpression();
        binary.setLeft(left);
        binary.setOperator(operator);
        binary.setRight(right);
        return binary;
    }
}
