package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tactus.argos.model.ArgosPackage.Literals.AUTOMATON__MEMBERS;
import static org.tactus.argos.model.ArgosPackage.Literals.IMPORT__PATH;
import static org.tactus.argos.model.ArgosPackage.Literals.PROGRAM__PROCESS;
import static org.tactus.argos.model.ArgosPackage.Literals.RUN__ARGUMENTS;
import static org.tactus.argos.model.ArgosPackage.Literals.STATE__INITIAL;
import static org.tactus.argos.model.ArgosPackage.Literals.TIMER__COUNT;
import static org.tactus.argos.model.ArgosPackage.Literals.TRANSITION__OUTPUTS;
import static org.tactus.ide.tests.LiveArgosAndSystems.assertOnly;
import static org.tactus.ide.tests.LiveArgosAndSystems.assertRoundTrip;
import static org.tactus.ide.tests.LiveArgosAndSystems.codes;
import static org.tactus.ide.tests.LiveArgosAndSystems.first;
import static org.tactus.ide.tests.LiveArgosAndSystems.load;
import static org.tactus.ide.tests.LiveArgosAndSystems.place;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.argos.ArgosStandaloneSetup;
import org.tactus.argos.model.ArgosFactory;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Import;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Timer;
import org.tactus.argos.model.Transition;

/** Argos models that are changed, copied and built through EMF. */
class LiveArgosTest {
    private static final String MAIN =
            """
            import "lib/copy.argos";
            // The comment stays.
            program P { input a; output o, p;
              parallel {
                automaton A { initial state S [2 a]; state T; S -> T timeout / o; T -> S on a; }
                run Copy(a, p);
              }
            }
            """;

    @TempDir
    Path folder;

    private ArgosFile main() {
        new Sandbox(folder)
                .write("lib/copy.argos", Programs.IMPORTED.get("copy.argos"))
                .write("main.argos", MAIN);
        ArgosFile file = (ArgosFile) load(folder.resolve("main.argos"));
        assertEquals(List.of(), codes(file));
        return file;
    }

    @Test
    void aChangeIsReportedOnItsFeatureUntilItIsUndone() {
        ArgosFile file = main();
        Timer timer = first(file, Timer.class);
        timer.setCount("0");
        assertOnly("argos.timer.count", timer, TIMER__COUNT);
        XtextResource resource = (XtextResource) file.eResource();
        assertEquals(
                List.of("argos.timer.count@5"),
                resource
                        .getResourceServiceProvider()
                        .getResourceValidator()
                        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                        .stream()
                        .map(issue -> issue.getCode() + "@" + issue.getLineNumber())
                        .toList());
        timer.setCount("3");
        assertEquals(List.of(), codes(file));
    }

    @Test
    void statesAndRunsAreChecked() {
        ArgosFile file = EcoreUtil.copy(main());
        State second = (State) first(file, Automaton.class).getMembers().get(1);
        second.setInitial(true);
        assertOnly("argos.state.initial", second, STATE__INITIAL);
        second.setInitial(false);
        Run run = first(file, Run.class);
        run.getArguments().remove(1);
        assertOnly("argos.run.arguments", run, RUN__ARGUMENTS);
    }

    @Test
    void aReferenceIsChecked() {
        ArgosFile file = main();
        Transition transition = first(file, Transition.class);
        transition.getOutputs().add(first(file, Signal.class));
        assertOnly("argos.signal.direction", transition, TRANSITION__OUTPUTS);
    }

    @Test
    void aChangeToAnImportedModelIsSeen() {
        ArgosFile file = main();
        first(first(file, Run.class).getProgram(), State.class).setInitial(false);
        assertOnly("argos.import", file.getImports().get(0), IMPORT__PATH);
    }

    @Test
    void anImportWithASyntaxErrorIsReported() {
        new Sandbox(folder).write("lib/copy.argos", "program Copy {").write("main.argos", MAIN);
        assertOnly("argos.import", first(load(folder.resolve("main.argos")), Import.class), IMPORT__PATH);
    }

    @Test
    void filesThatImportEachOtherCanBeCopied() {
        new Sandbox(folder)
                .write("lib/copy.argos", "import \"../main.argos\";" + Programs.IMPORTED.get("copy.argos"))
                .write("main.argos", MAIN);
        EObject file = load(folder.resolve("main.argos"));
        assertEquals(List.of(), codes(file));
        assertEquals(List.of(), codes(EcoreUtil.copy(file)));
    }

    @Test
    void aChangedModelIsSavedWithItsComments() throws IOException {
        ArgosFile file = main();
        first(file, Signal.class).setName("tick");
        assertEquals(MAIN.replaceAll("\\ba\\b", "tick"), assertRoundTrip(file.eResource()));
    }

    @Test
    void aModelThatIsBuiltInCodeIsCheckedAndSaved() throws IOException {
        ArgosStandaloneSetup.doSetup();
        ArgosFactory factory = ArgosFactory.eINSTANCE;
        ArgosFile file = factory.createArgosFile();
        assertEquals(List.of("argos.program.missing"), codes(file));
        Program program = factory.createProgram();
        program.setName("P");
        file.getPrograms().add(program);
        assertOnly("model.invalid", program, PROGRAM__PROCESS);
        Automaton automaton = factory.createAutomaton();
        automaton.setName("A");
        program.setProcess(automaton);
        State state = factory.createState();
        state.setName("S");
        automaton.getMembers().add(state);
        assertOnly("argos.state.initial", automaton, AUTOMATON__MEMBERS);
        state.setInitial(true);
        assertEquals(List.of(), codes(file));
        assertEquals(
                "program P {\n  automaton A {\n    initial state S;\n  }\n}\n",
                assertRoundTrip(place(file, folder.resolve("new.argos"))));
    }
}
