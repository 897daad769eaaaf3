package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.ide.tests.LiveArgosAndSystems.assertRoundTrip;
import static org.tactus.ide.tests.LiveArgosAndSystems.codes;
import static org.tactus.ide.tests.LiveArgosAndSystems.load;
import static org.tactus.ide.tests.LiveArgosAndSystems.place;
import static org.tactus.ide.tests.LiveArgosAndSystems.save;
import static org.tactus.ide.tests.LiveArgosAndSystems.validate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;

/** The live model of each Argos file and each system of the examples and of the catalogue agrees with its text. */
@Tag("slow")
class LiveCatalogueTest {
    @TempDir
    Path folder;

    static List<Path> examples() {
        return Units.below(Path.of(System.getProperty("tactus.root"), "examples")).stream()
                .filter(unit -> !(unit instanceof ApplicationFiles))
                .map(unit -> unit.files().get(0))
                .toList();
    }

    static List<DiagnosticsTest.Case> cases() throws IOException {
        return DiagnosticsTest.cases().stream()
                .filter(each -> each.problem().code().startsWith("system.")
                        || !each.problem().code().startsWith("psyc.")
                                && !each.variant(1).contains("source "))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleIsCopiedCheckedAndSaved(Path file) throws IOException {
        agree(file);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aCaseGivesTheCodesOfItsText(DiagnosticsTest.Case each) throws IOException {
        Sandbox files = new Sandbox(folder);
        Programs.IMPORTED.forEach(files::write);
        String name = each.problem().code().startsWith("system.") ? "main.tsys" : "main.argos";
        for (int variant = 1; variant <= 2; variant++) {
            files.write(name, each.variant(variant).replaceAll("[\u00ab\u00bb]", ""));
            agree(folder.resolve(name));
        }
    }

    private static void agree(Path file) throws IOException {
        List<String> expected = new Pipeline(Settings.DEFAULT)
                .check(Unit.alone(file).orElseThrow()).diagnostics().stream()
                        .map(Diagnostic::code)
                        .sorted()
                        .toList();
        EObject root = load(file);
        assertEquals(expected, codes(root));
        // After a syntax error, the model is only what the parser has recovered, and a copy knows nothing of the text.
        if (root.eResource().getErrors().isEmpty()) {
            assertEquals(Files.readString(file), save(root.eResource()));
            EObject copy = EcoreUtil.copy(root);
            assertEquals(expected, codes(copy));
            Resource resource = place(copy, file.resolveSibling("copied-" + file.getFileName()));
            assertEquals(expected, codes(copy));
            assertRoundTrip(resource);
        }
    }

    /** The imports of a model from XMI are found through their links, because the paths lead nowhere from there. */
    @ParameterizedTest
    @ValueSource(strings = {"counter/counter.argos", "machines/fallback.tsys", "watertank/psyc.tsys"})
    void aModelFromXmiIsValidAndEqualsItsText(String example) {
        Path file = Path.of(System.getProperty("tactus.root"), "examples", example);
        new Pipeline(Settings.DEFAULT.building(Set.of("xmi"), false))
                .build(Unit.alone(file).orElseThrow(), folder, null);
        EObject written = load(file);
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("xmi", new XMIResourceFactoryImpl());
        Path xmi = folder.resolve(file.getFileName().toString().replaceFirst("\\w+$", "xmi"));
        EObject root = resources
                .getResource(URI.createFileURI(xmi.toString()), true)
                .getContents()
                .get(0);
        assertTrue(EcoreUtil.equals(written, root));
        assertEquals(codes(written), codes(root));
    }

    /** A model that lacks a value may still be valid. It must never end in an exception, or be saved as another model. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "counter/counter.argos",
                "watchdog/watchdog.argos",
                "machines/fallback.tsys",
                "watertank/bonds.tsys"
            })
    void anIncompleteModelGetsADiagnostic(String example) throws IOException {
        Path file = Path.of(System.getProperty("tactus.root"), "examples", example);
        EObject root = load(file);
        Set<List<Object>> tried = new HashSet<>();
        for (EObject element : EcoreUtil2.eAllContentsAsList(root)) {
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                if (element.eIsSet(feature) && tried.add(List.of(element.eClass(), feature))) {
                    EcoreUtil.Copier copier = new EcoreUtil.Copier();
                    EObject copy = copier.copy(root);
                    copier.copyReferences();
                    copier.get(element).eUnset(feature);
                    List<FeatureBasedDiagnostic> found = validate(copy);
                    found.forEach(each -> assertFalse(each.getMessage().contains("Exception"), each.getMessage()));
                    if (found.isEmpty()) {
                        assertRoundTrip(place(copy, file.resolveSibling("copied-" + file.getFileName())));
                    }
                }
            }
        }
    }
}
