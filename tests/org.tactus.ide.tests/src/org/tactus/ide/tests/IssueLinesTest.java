package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.ide.tests.PsycResources.find;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.State;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Block;

/** The issues of {@code IResourceValidator} have the lines at which a user finds the faults. */
class IssueLinesTest {
    private static final String ARGOS =
            """
            // A heading.
            program P { input i;
              automaton A {
                initial state S;
                state T;
                S -> T on i;
              }
            }
            """;

    private static final String PSYC =
            """
            // A heading.
            // Its second line.
            source ms;
            agent A {
              body start {
                f();
                advance 1 with ms;
              }
            }
            """;

    @TempDir
    Path folder;

    private EObject load(String name, String text) throws IOException {
        return LiveArgosAndSystems.load(Files.writeString(folder.resolve(name), text));
    }

    private static List<Integer> lines(Resource resource, String code) {
        return ((XtextResource) resource)
                        .getResourceServiceProvider()
                        .getResourceValidator()
                        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                        .stream()
                        .filter(issue -> code.equals(issue.getCode()))
                        .map(issue -> issue.getLineNumber())
                        .toList();
    }

    @Test
    void aMissingInitialStateIsAtTheAutomatonAndASecondOneAtTheState() throws IOException {
        EObject file = load("p.argos", ARGOS.replace("initial ", ""));
        assertEquals(List.of(3), lines(file.eResource(), "argos.state.initial"));
        file = load("p.argos", ARGOS);
        find(file, State.class, 1).setInitial(true);
        assertEquals(List.of(5), lines(file.eResource(), "argos.state.initial"));
    }

    @Test
    void aReplacedRootHasTheLinesOfTheTextThatItSaves() throws IOException {
        Resource resource =
                load("main.psy", PSYC.replace("advance 1", "advance 0")).eResource();
        EObject copy = EcoreUtil.copy(resource.getContents().get(0));
        resource.getContents().set(0, copy);
        assertAt("advance 0", resource, "psyc.advance.count");
        find(copy, Block.class, 0).getStatements().remove(0);
        assertAt("advance 0", resource, "psyc.advance.count");
        resource = load("p.argos", ARGOS.replace("initial ", "")).eResource();
        resource.getContents().set(0, EcoreUtil.copy(resource.getContents().get(0)));
        assertAt("automaton A", resource, "argos.state.initial");
    }

    private static void assertAt(String text, Resource resource, String code) throws IOException {
        List<String> saved = LiveArgosAndSystems.save(resource).lines().toList();
        assertEquals(
                List.of(true),
                lines(resource, code).stream()
                        .map(line -> saved.get(line - 1).contains(text))
                        .toList());
    }

    @Test
    void aNewElementIsAtItsLoadedContainerAndNeverAtANeighbour() throws IOException {
        EObject file = load("main.psy", PSYC);
        Advance added = EcoreUtil.copy(find(file, Advance.class, 0));
        added.setCount(PsycResources.number("0"));
        find(file, Block.class, 0).getStatements().add(0, added);
        assertEquals(List.of(5), lines(file.eResource(), "psyc.advance.count"));
        file = load("p.argos", ARGOS);
        State foreign = find(load("q.argos", "\n".repeat(20) + ARGOS.replace("S", "U")), State.class, 0);
        find(file, Automaton.class, 0).getMembers().add(foreign);
        assertEquals(List.of(3), lines(file.eResource(), "argos.state.initial"));
    }
}
