package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.ide.tests.PsycResources.codes;
import static org.tactus.ide.tests.PsycResources.load;
import static org.tactus.ide.tests.PsycResources.newSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Project;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.NumberLiteral;

/** A loaded model and its copy get the diagnostics of their text, and a saved copy loads as an equal model. */
@Tag("slow")
class PsycCopyTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tactus.root"), "examples");
    private static final Pattern MACRO_WITH_ADVANCE = Pattern.compile("#define(.*\\\\\\R)*.*\\badvance\\b");

    static List<DiagnosticsTest.Case> cases() throws IOException {
        return DiagnosticsTest.cases().stream()
                .filter(each -> each.problem().code().startsWith("psyc.")
                        || !each.problem().code().startsWith("system.")
                                && each.variant(1).contains("source "))
                .toList();
    }

    static List<Unit> examples() {
        return Units.below(EXAMPLES).stream()
                .filter(ApplicationFiles.class::isInstance)
                .toList();
    }

    private static List<String> codesOfText(Unit unit) {
        return new Pipeline(Project.around(unit.folder(), TextFiles::read).settings(), TextFiles::read, () -> false)
                .check(unit).diagnostics().stream()
                        .map(Diagnostic::code)
                        .sorted()
                        .toList();
    }

    private static List<String> codesOfModels(List<EObject> roots) {
        return roots.stream().flatMap(root -> codes(root).stream()).sorted().toList();
    }

    private static List<EObject> copyInto(Path folder, List<EObject> roots) {
        List<EObject> copies = new ArrayList<>(EcoreUtil.copyAll(roots));
        ResourceSet set = newSet();
        for (int i = 0; i < copies.size(); i++) {
            set.createResource(PsycResources.uri(folder.resolve("copy" + i + ".psy")))
                    .getContents()
                    .add(copies.get(i));
        }
        return copies;
    }

    private static void assertRoundTrip(Path folder, List<EObject> roots) throws IOException {
        ResourceSet again = newSet();
        List<EObject> read = new ArrayList<>();
        for (EObject copy : copyInto(folder, roots)) {
            copy.eResource().save(null);
            read.addAll(again.getResource(copy.eResource().getURI(), true).getContents());
        }
        assertTrue(EcoreUtil.equals(roots, read));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aCaseHasTheCodesOfItsText(DiagnosticsTest.Case each, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("tactus.settings"), "strict = " + (each.problem() == Problem.ADVANCE_PATH));
        for (int variant = 1; variant <= 2; variant++) {
            Path path = Files.writeString(
                    folder.resolve("a.psy"), each.variant(variant).replaceAll("[\u00ab\u00bb]", ""));
            List<String> expected = codesOfText(new ApplicationFiles(List.of(path)));
            Resource resource = newSet().getResource(PsycResources.uri(path), true);
            if (resource.getContents().isEmpty()) {
                assertEquals(List.of("input.limit"), expected);
                assertEquals(1, resource.getErrors().size());
                continue;
            }
            List<EObject> roots = resource.getContents();
            assertEquals(expected, codesOfModels(roots));
            assertEquals(
                    expected,
                    PsycResources.issues(roots.get(0)).stream()
                            .map(Issue::getCode)
                            .sorted()
                            .toList());
            // A copy holds neither the directives nor the syntax errors of the text, so any name may be declared.
            if (resource.getErrors().isEmpty() && resource.getWarnings().isEmpty()) {
                assertEquals(
                        expected.stream()
                                .filter(code -> !code.equals(Problem.UNDECLARED.code()))
                                .toList(),
                        codesOfModels(copyInto(folder, roots)));
                assertRoundTrip(folder, roots);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleHasTheCodesOfItsTextAndRoundTrips(Unit unit, @TempDir Path folder) throws IOException {
        ResourceSet set = newSet();
        List<EObject> roots =
                unit.files().stream().<EObject>map(file -> load(set, file)).toList();
        assertEquals(codesOfText(unit), codesOfModels(roots));
        assertEquals(codesOfText(unit), codesOfModels(copyInto(folder, roots)));
        assertRoundTrip(folder, roots);
        for (int i = 0; i < roots.size(); i++) {
            assertEquals(TextFiles.read(unit.files().get(i)).text(), PsycResources.save(roots.get(i)));
        }
    }

    /** The saved text differs in the changed count alone. A change inside a macro is refused, as another test shows. */
    @ParameterizedTest
    @MethodSource("examples")
    void aChangedExampleKeepsTheRestOfItsText(Unit unit) throws IOException {
        ResourceSet set = newSet();
        unit.files().forEach(file -> load(set, file));
        for (Path file : unit.files()) {
            if (MACRO_WITH_ADVANCE.matcher(TextFiles.read(file).text()).find()) {
                continue;
            }
            EObject root = load(set, file);
            for (Advance advance : EcoreUtil2.eAllOfType(root, Advance.class)) {
                if (advance.getCount() instanceof NumberLiteral count) {
                    String written = count.getText();
                    count.setText("987654");
                    String saved = PsycResources.save(root);
                    assertTrue(saved.contains("advance 987654"), saved);
                    assertEquals(TextFiles.read(file).text(), saved.replace("987654", written));
                    count.setText(written);
                }
            }
        }
    }

    @Test
    void eachFileOfTheBrakesValidatesAloneAndWithTheOthers() {
        ResourceSet all = newSet();
        for (String name : List.of("wheel_stub.psy", "monitor.psy", "control.psy")) {
            Path path = EXAMPLES.resolve("brakes").resolve(name);
            for (EObject root : List.of(load(newSet(), path), load(all, path))) {
                for (EObject model : List.of(root, EcoreUtil.copy(root))) {
                    assertFalse(
                            PsycResources.validate(model).stream()
                                    .anyMatch(
                                            each -> each.getSeverity() == org.eclipse.emf.common.util.Diagnostic.ERROR),
                            name + PsycResources.validate(model));
                }
                assertEquals(List.of(), root.eResource().getErrors());
            }
        }
        all.getResources()
                .forEach(resource -> assertEquals(
                        List.of(), PsycResources.issues(resource.getContents().get(0))));
    }
}
