package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.FeatureBasedDiagnostic;
import org.tactus.system.TsysStandaloneSetup;

/** Loads, validates and saves Argos files and systems as a client of EMF does. */
final class LiveArgosAndSystems {
    private LiveArgosAndSystems() {}

    static EObject load(Path file) {
        TsysStandaloneSetup.doSetup();
        return new ResourceSetImpl()
                .getResource(URI.createFileURI(file.toString()), true)
                .getContents()
                .get(0);
    }

    /** Puts a model into a new resource of a new resource set. */
    static Resource place(EObject root, Path file) {
        TsysStandaloneSetup.doSetup();
        Resource resource = new ResourceSetImpl().createResource(URI.createFileURI(file.toString()));
        resource.getContents().add(root);
        return resource;
    }

    static String save(Resource resource) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(bytes, null);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** Saves a resource to memory, and checks that the text gives an equal model in the same place. */
    static String assertRoundTrip(Resource resource) throws IOException {
        String text = save(resource);
        Resource again = new ResourceSetImpl().createResource(resource.getURI());
        again.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
        assertEquals(List.of(), again.getErrors(), text);
        assertTrue(EcoreUtil.equals(resource.getContents(), again.getContents()), text);
        return text;
    }

    static List<FeatureBasedDiagnostic> validate(EObject root) {
        return Diagnostician.INSTANCE.validate(root).getChildren().stream()
                .map(each -> assertInstanceOf(FeatureBasedDiagnostic.class, each, each.getMessage()))
                .toList();
    }

    static List<String> codes(EObject root) {
        return validate(root).stream()
                .map(FeatureBasedDiagnostic::getIssueCode)
                .sorted()
                .toList();
    }

    /** Checks that the whole model has one diagnostic, and that the diagnostic is on an element and a feature. */
    static void assertOnly(String code, EObject element, EStructuralFeature feature) {
        List<FeatureBasedDiagnostic> found = validate(EcoreUtil.getRootContainer(element));
        assertEquals(
                List.of(code),
                found.stream().map(FeatureBasedDiagnostic::getIssueCode).toList(),
                found.toString());
        assertSame(element, found.get(0).getSourceEObject());
        assertEquals(feature, found.get(0).getFeature());
    }

    static <T extends EObject> T first(EObject root, Class<T> kind) {
        return EcoreUtil2.getAllContentsOfType(root, kind).get(0);
    }
}
