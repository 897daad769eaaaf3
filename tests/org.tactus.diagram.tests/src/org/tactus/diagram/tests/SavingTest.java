package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.ide.Refusal;
import org.tactus.sirius.Services;
import org.tactus.sirius.TextResource;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;
import org.tactus.sirius.diagrams.Notice;

class SavingTest {
    private static final String TWO =
            "// Caf\u00e9.\nprogram P { input x;\n  automaton A {\n    initial state S;\n    state T; // second\n    S -> T on x;\n  }\n}\n";

    @TempDir
    Path folder;

    @Test
    void aHundredSavesDoNotGrowTheFile() throws IOException {
        Opened opened = Opened.of(folder, TWO);
        for (int round = 0; round < 50; round++) {
            opened.use("addState", "Automaton.P.A")
                    .use("addTransition", "State.P.A.T", "State.P.A.State1")
                    .use("addLocal", "Automaton.P.A");
            assertNotEquals(TWO, opened.saved());
            assertEquals(
                    TWO,
                    opened.use("remove", "State.P.A.State1")
                            .use("remove", "Local.P.local")
                            .saved());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "program P { automaton A { initial state S state T; } }\n// After the error.\nprogram Q { automaton B { initial state U; } }\n",
                "source ms; clock c = 2 * ;\n// After the error.\nagent A { body start { advance 1 with ms; } }\n",
                "source ms;\n#include \"missing.psyh\"\nagent A { body start { advance 1 with ms; } }\n"
            })
    void savingOverASyntaxErrorLosesNothing(String text) throws IOException {
        Opened opened = Opened.of(folder, text);
        assertTrue(opened.item("Notice").getLabel().startsWith("Mend the text"));
        Refusal refusal = assertThrows(
                Refusal.class, () -> opened.use(text.startsWith("program") ? "addProgram" : "addSource", "/"));
        assertTrue(refusal.getMessage().startsWith("mend the text first, at a."), refusal.getMessage());
        opened.resource.setModified(true);
        assertEquals(text, opened.saved());
    }

    /** Sirius loads every file of a project that has a factory, headers too. */
    @ParameterizedTest
    @CsvSource({"a.psy, source ms;", "a.psyh, source ms;", "a.argos, program P { automaton A { initial state S; } }"})
    void noFileGetsAResourceThatPrintsItsModel(String name, String text) throws IOException {
        Opened opened = new Opened(Files.writeString(folder.resolve(name), text));
        assertEquals(
                TextResource.class,
                new ResourceSetImpl()
                        .getResource(opened.resource.getURI(), true)
                        .getClass());
    }

    @Test
    void aSyntaxErrorKeepsTheLastGoodElements() throws IOException {
        List<String> good = Opened.of(folder, TWO).ids();
        assertTrue(Opened.of(folder, TWO.replace("initial state S;", "initial state"))
                .ids()
                .containsAll(good));
    }

    @Test
    void doesNotOverwriteWhatAnotherEditorSaved() throws IOException {
        Opened opened = Opened.of(folder, TWO).use("addState", "Automaton.P.A");
        String theirs = TWO + "program Unfinished {";
        Files.writeString(opened.file, theirs);
        assertTrue(assertThrows(IOException.class, opened::saved).getMessage().contains("changed since it was read"));
        assertEquals(theirs, Files.readString(opened.file));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,true", "UTF-16BE,true", "UTF-8,true", "windows-1252,false"})
    void keepsTheEncoding(String charset, boolean marked) throws IOException {
        String text = (marked ? "\ufeff" : "") + TWO;
        Opened opened = new Opened(Files.write(folder.resolve("\u00e9 b.argos"), text.getBytes(charset)));
        opened.use("relabel", "State.P.A.T", "Up").resource.save(null);
        assertArrayEquals(text.replace(" T", " Up").getBytes(charset), Files.readAllBytes(opened.file));
    }

    @Test
    void aRenameReachesHeadersAndTheOtherFiles() throws IOException {
        Path header = Files.writeString(
                folder.resolve("c.psyh"), "#ifndef C\n#define C\nsource ms; clock c = 2 * ms;\n#endif\n");
        String user = "#include \"c.psyh\"\nagent B { body start { advance 1 with c; } }\n";
        Path other = Files.writeString(folder.resolve("b.psy"), user);
        String saved = Opened.of(folder, user.replace('B', 'A'))
                .use("relabel", "Clock.c", "fast")
                .saved();
        assertTrue(saved.contains("with fast;"), saved);
        assertEquals(user.replace("with c", "with fast"), Files.readString(other));
        assertTrue(Files.readString(header).contains("clock fast = 2 * ms;"));
    }

    @Test
    void boxesStayWithTheirStates() throws IOException {
        Opened opened = Opened.of(folder, TWO);
        Item state = opened.item("State.P.A.T");
        Item arrow = opened.item("Transition.State.P.A.S-T");
        opened.use("relabel", "State.P.A.T", "Up").use("addLocal", "Program.P").use("addState", "Automaton.P.A");
        assertTrue(state == opened.item("State.P.A.Up") && arrow == opened.item("Transition.State.P.A.S-Up"));
        assertEquals(
                "T",
                Opened.of(folder, TWO.replace("initial", "state First; initial"))
                        .item("State.P.A.T")
                        .getName());
    }

    @Test
    void problemsShowOnTheirElements() throws IOException {
        Opened opened = Opened.of(folder, TWO);
        Services services = new Services();
        Item arrow = opened.item("Transition.State.P.A.S-T");
        opened.use("relabel", arrow.getId(), "y");
        assertTrue(arrow.getProblem().matches("(?s)a.argos:6: .*'y'.*\\[argos\\..*]"), arrow.getProblem());
        assertEquals("\u2716 y", services.caption(arrow));
        assertTrue(services.red(arrow) > 4 * services.green(arrow));
        opened.use("relabel", arrow.getId(), "x").use("addState", "Automaton.P.A");
        assertEquals("x", services.caption(arrow));
        assertEquals("\u26a0 State1", services.caption(opened.item("State.P.A.State1")));
    }

    /** Any tool on any element either is refused or leaves a text that parses, with the comments outside what went. */
    @ParameterizedTest
    @ValueSource(strings = {"abro/abro.argos", "watchdog/watchdog.argos", "engine/engine.psy"})
    void randomToolsKeepTheTextWhole(String example) throws IOException {
        String text = Files.readString(Examples.FOLDER.resolve(example));
        Opened opened = Opened.of(folder, text);
        Random random = new Random(Long.getLong("tactus.seed"));
        for (int step = 0; step < Integer.getInteger("tactus.programs"); step++) {
            Item item = pick(opened, random, each -> !(each instanceof Notice));
            try {
                useAny(opened, item, random);
            } catch (Refusal e) {
                assertFalse(
                        e.getMessage().startsWith("the result would not be a program"),
                        item.getId() + ": " + e.getMessage());
            }
            assertTrue(opened.saved().startsWith(text.substring(0, text.indexOf("\n\n"))));
            assertEquals(new Opened(opened.file).shown(), opened.shown());
        }
    }

    private static Item pick(Opened opened, Random random, Predicate<Item> wanted) {
        List<Item> items = opened.ids().stream()
                .filter(id -> !id.startsWith("/"))
                .map(opened::item)
                .filter(wanted)
                .toList();
        return items.isEmpty() ? opened.resource.document() : items.get(random.nextInt(items.size()));
    }

    private static void useAny(Opened opened, Item item, Random random) {
        List<String> tools = new ArrayList<>(List.of(toolsFor(item).split(" ")));
        String tool = tools.get(random.nextInt(tools.size()));
        String id = opened.resource.getURIFragment(item);
        if (Opened.service(tool).orElseThrow().getParameterCount() == 1) {
            opened.use(tool, id);
            return;
        }
        Item like = item instanceof Link link ? tool.equals("moveTail") ? link.getSource() : link.getTarget() : item;
        opened.use(
                tool,
                id,
                pick(opened, random, each -> each.eClass() == like.eClass() && each.eContainer() == like.eContainer())
                        .getId());
    }

    private static String toolsFor(Item item) {
        return switch (item.eClass().getName()) {
            case "ArgosDocument" -> "addProgram";
            case "PsycDocument" -> "addSource";
            case "State" -> "remove addAutomaton addLocal makeInitial addTransition addTimeout";
            case "Automaton" -> "remove addState addAutomaton addLocal addUnless";
            case "Program",
                    "Interface",
                    "Parallel",
                    "Local",
                    "Unless" -> "addAutomaton addLocal addUnless addInput addOutput";
            case "Body" -> "remove addAdvance addNext addJump";
            case "Agent" -> "addBody";
            case "Clock", "Source" -> "remove addClock";
            default -> item instanceof Link ? "remove moveTail moveHead" : "remove";
        };
    }
}
