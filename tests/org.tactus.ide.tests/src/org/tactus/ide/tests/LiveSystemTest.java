package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.ide.tests.LiveArgosAndSystems.assertOnly;
import static org.tactus.ide.tests.LiveArgosAndSystems.assertRoundTrip;
import static org.tactus.ide.tests.LiveArgosAndSystems.codes;
import static org.tactus.ide.tests.LiveArgosAndSystems.first;
import static org.tactus.ide.tests.LiveArgosAndSystems.load;
import static org.tactus.ide.tests.LiveArgosAndSystems.place;
import static org.tactus.system.model.TsysPackage.Literals.IMPORT__PATH;
import static org.tactus.system.model.TsysPackage.Literals.INSTANCE__PROGRAM;
import static org.tactus.system.model.TsysPackage.Literals.NAMED__NAME;
import static org.tactus.system.model.TsysPackage.Literals.PROPERTY__WORD;
import static org.tactus.system.model.TsysPackage.Literals.QUANTITY__AMOUNT;
import static org.tactus.system.model.TsysPackage.Literals.QUANTITY__UNIT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.argos.model.Program;
import org.tactus.psyc.model.NumberLiteral;
import org.tactus.system.TsysStandaloneSetup;
import org.tactus.system.model.Instance;
import org.tactus.system.model.Node;
import org.tactus.system.model.Property;
import org.tactus.system.model.Quantity;
import org.tactus.system.model.TsysFactory;
import org.tactus.system.model.TsysFile;
import org.tactus.xtext.ide.Edit;

/** Systems that are changed, copied and built through EMF, with the programs that they import. */
class LiveSystemTest {
    private static final String DEPLOYED =
            """
            import "app";
            system S { node n; /* kept */ agent A on n { budget 2 ms; } }
            """;
    private static final String TASKS =
            """
            import "copy.argos";
            system S { node n; sensor e { period 1 s; } signal x;
              actor a on n when e { execution 1 ms; run Copy(e, x); } }
            """;

    @TempDir
    Path folder;

    private TsysFile system(String text) {
        new Sandbox(folder)
                .write("app/tactus.settings", "define = STEPS=10\n")
                .write("app/time.psy", "source ms tick 1 ms;")
                .write("app/a.psy", "void host(void); agent A { body start { host(); advance STEPS with ms; } }")
                .write("copy.argos", Programs.IMPORTED.get("copy.argos"))
                .write("main.tsys", text);
        TsysFile file = (TsysFile) load(folder.resolve("main.tsys"));
        assertEquals(List.of(), codes(file));
        return file;
    }

    private EObject imported(TsysFile system, String name) {
        return system.eResource()
                .getResourceSet()
                .getResource(URI.createFileURI(folder.resolve(name).toString()), false)
                .getContents()
                .get(0);
    }

    @Test
    void aChangeIsReportedOnItsFeature() {
        TsysFile file = system(DEPLOYED);
        Quantity budget = first(file, Quantity.class);
        budget.setUnit("kg");
        assertOnly("system.unit", budget, QUANTITY__UNIT);
        budget.setUnit("ms");
        budget.setAmount("-2");
        assertOnly("system.value", budget, QUANTITY__AMOUNT);
        budget.setAmount("two");
        assertOnly("model.invalid", budget, QUANTITY__AMOUNT);
        XtextResource resource = (XtextResource) file.eResource();
        assertEquals(
                List.of("model.invalid"),
                resource
                        .getResourceServiceProvider()
                        .getResourceValidator()
                        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                        .stream()
                        .map(Issue::getCode)
                        .toList());
    }

    @Test
    void aChangeToTheImportedApplicationIsSeen() {
        TsysFile file = system(DEPLOYED);
        NumberLiteral steps = first(imported(file, "app/a.psy"), NumberLiteral.class);
        // A budget of 2 ms does not fit into one step of 1 ms.
        steps.setText("1");
        assertEquals(List.of("system.schedule.overload"), codes(file));
        steps.setText("0");
        assertOnly("system.import", file.getImports().get(0), IMPORT__PATH);
    }

    @Test
    void twoSystemsOfOneResourceSetKeepTheirApplicationsApart() {
        TsysFile file = system(DEPLOYED);
        new Sandbox(folder)
                .write("other/app/app.psy", "source ms tick 1 ms; agent A { body start { advance 1 with ms; } }")
                .write("other/main.tsys", DEPLOYED);
        Resource other = file.eResource()
                .getResourceSet()
                .getResource(URI.createFileURI(folder.resolve("other/main.tsys").toString()), true);
        assertEquals(
                List.of("system.schedule.overload"), codes(other.getContents().get(0)));
        assertEquals(List.of(), codes(file));
        assertEquals(List.of(), codes(imported(file, "app/a.psy")));
    }

    @Test
    void aChangeToAnImportedArgosFileIsSeen() {
        TsysFile file = system(TASKS);
        first(imported(file, "copy.argos"), Program.class).setName("Renamed");
        assertOnly("system.name.unknown", first(file, Instance.class), INSTANCE__PROGRAM);
    }

    @Test
    void theStrictRulesOfTheImportedProjectHold() {
        String text = "source ms tick 1 ms; agent A { body start { jump b; } body b { advance 10 with ms; } }";
        Sandbox files = new Sandbox(folder).write("app/a.psy", text).write("main.tsys", "import \"app\"; system S {}");
        assertEquals(List.of(), codes(load(folder.resolve("main.tsys"))));
        files.write("app/tactus.settings", "strict = true\n");
        assertEquals(List.of("system.import"), codes(load(folder.resolve("main.tsys"))));
    }

    @Test
    void aCopyFindsTheImportsOfItsOriginalUntilItsPathChanges() {
        TsysFile copy = EcoreUtil.copy(system(TASKS));
        assertEquals(List.of(), codes(copy));
        copy.getImports().get(0).setPath("gone.argos");
        assertOnly("system.import", copy.getImports().get(0), IMPORT__PATH);
    }

    @Test
    void importsAreFoundInAResourceSetThatHasNoFiles() throws IOException {
        TsysStandaloneSetup.doSetup();
        ResourceSet resources = new ResourceSetImpl();
        Resource main = resources.createResource(URI.createURI("memory:/project/main.tsys"));
        main.load(new ByteArrayInputStream(TASKS.getBytes(StandardCharsets.UTF_8)), null);
        assertEquals(List.of("system.import"), codes(main.getContents().get(0)));
        resources
                .createResource(URI.createURI("memory:/project/copy.argos"))
                .load(
                        new ByteArrayInputStream(
                                Programs.IMPORTED.get("copy.argos").getBytes(StandardCharsets.UTF_8)),
                        null);
        assertEquals(List.of(), codes(main.getContents().get(0)));
    }

    @Test
    void aChangedModelIsSavedWithItsComments() throws IOException {
        TsysFile file = system(DEPLOYED);
        first(file, Node.class).setName("cpu");
        assertEquals(DEPLOYED.replaceAll("\\bn\\b", "cpu"), assertRoundTrip(file.eResource()));
    }

    @Test
    void aModelThatIsBuiltInCodeIsCheckedAndSaved() throws IOException {
        TsysStandaloneSetup.doSetup();
        TsysFactory factory = TsysFactory.eINSTANCE;
        TsysFile file = factory.createTsysFile();
        assertEquals(List.of("system.missing"), codes(file));
        file.setSystem(factory.createSystemBlock());
        assertOnly("model.invalid", file.getSystem(), NAMED__NAME);
        file.getSystem().setName("S");
        Node node = factory.createNode();
        node.setName("n");
        Property policy = factory.createProperty();
        policy.setKey("policy");
        policy.setWord("fast");
        node.getProperties().add(policy);
        file.getSystem().getMembers().add(node);
        assertOnly("system.name.unknown", policy, PROPERTY__WORD);
        policy.setWord("edf");
        assertEquals(
                "system S {\n  node n {\n    policy edf;\n  }\n}\n",
                assertRoundTrip(place(file, folder.resolve("new.tsys"))));
    }

    @Test
    void operatorsKeepTheirGrouping() throws IOException {
        TsysFile file = system(
                """
                system S { plant p { parameter a = - 1, b = 1 - (2 - a) * -(a + 1) / (a ? 1 : 2), c = (a ? 1 : 0) ? --a : (a < 1) + 1;
                  state x = 0; der(x) = b + c; } }""");
        assertRoundTrip(place(EcoreUtil.copy(file), folder.resolve("copy.tsys")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                """
                system S { node a; node b; bus { latency 1 ms to 3 ms; } state sensor e; signal x, y, z, w;
                  transaction T: M->P,M->Q->R { period 100 ms; deadline 90 ms; }
                  actor M on a { execution 1 ms; priority 2; do { x = e; } }
                  actor P on b when x { execution 1 ms; do { y = x; } }
                  actor Q on a when x { execution 1 ms; do { z = x; } }
                  actor R on b when z { execution 1 ms; do { w = z; } }
                  require max_age(M,Q,R)<=1 s; }
                """,
                """
                import "pair.psy";
                system S { node n { policy priority; instant 10 us; }
                  agent A on n { priority 2; budget measured "t.csv" margin 25 %; }
                  agent B on n { priority 1; budget put measured "t.csv" margin 5%; }
                  require max_reaction(A,B)<=1 s in A . go,B.put; }
                """
            })
    void aCopyIsValidAndSavesAsAnEqualModelThatIsFormatted(String text) throws IOException {
        Sandbox box = new Sandbox(folder)
                .write("t.csv", "agent,action,runs,longest_ns,overruns\nA,go,3,4000,0\nB,put,3,4000,0\n")
                .write(
                        "pair.psy",
                        """
                        source ms tick 1 ms; clock c = 10 * ms; temporal int x = 0 with c; temporal int y = 0 with c;
                        agent A { display x : all; body start { x = x + 1; @go advance 1 with c; } }
                        agent B { consult 1 $ x; display y : all; body start { y = $[0]x; @put advance 1 with c; } }
                        """);
        TsysFile original = system(text);
        TsysFile copy = EcoreUtil.copy(original);
        assertEquals(List.of(), codes(copy));
        Path file = folder.resolve("copy.tsys");
        String saved = assertRoundTrip(place(copy, file));
        for (String each : List.of(saved, text)) {
            String tidy =
                    Edit.apply(each, box.write("copy.tsys", each).workspace().format(file));
            assertEquals(
                    tidy,
                    Edit.apply(tidy, box.write("copy.tsys", tidy).workspace().format(file)));
            assertTrue(EcoreUtil.equals(original, load(file)), tidy);
            assertTrue(tidy.contains("M -> P, M -> Q -> R") || tidy.contains("<= 1 s in A.go, B.put;"), tidy);
        }
    }
}
