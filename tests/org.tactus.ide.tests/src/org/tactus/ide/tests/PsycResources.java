package org.tactus.ide.tests;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.AbstractValidationDiagnostic;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.tactus.psyc.PsycStandaloneSetup;
import org.tactus.psyc.model.NumberLiteral;
import org.tactus.psyc.model.PsycFactory;
import org.tactus.psyc.model.PsycFile;

/** Loads, validates and saves PsyC models as a client of EMF does. */
final class PsycResources {
    private PsycResources() {}

    static ResourceSet newSet() {
        PsycStandaloneSetup.doSetup();
        return new ResourceSetImpl();
    }

    static URI uri(Path file) {
        return URI.createFileURI(file.toAbsolutePath().toString());
    }

    static PsycFile load(ResourceSet set, Path file) {
        return (PsycFile) set.getResource(uri(file), true).getContents().get(0);
    }

    static PsycFile parse(String text) throws IOException {
        return parse(newSet(), URI.createURI("memory:/main.psy"), text);
    }

    static PsycFile parse(ResourceSet set, URI uri, String text) throws IOException {
        Resource resource = set.createResource(uri);
        resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
        return (PsycFile) resource.getContents().get(0);
    }

    /** Saves a model to a string. A model in no resource gets a new resource first. */
    static String save(EObject root) throws IOException {
        if (root.eResource() == null) {
            newSet().createResource(URI.createURI("memory:/new.psy"))
                    .getContents()
                    .add(root);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        root.eResource().save(bytes, null);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    static List<Diagnostic> validate(EObject element) {
        return Diagnostician.INSTANCE.validate(element).getChildren();
    }

    static String code(Diagnostic diagnostic) {
        return diagnostic instanceof AbstractValidationDiagnostic coded ? coded.getIssueCode() : "emf";
    }

    static List<String> codes(EObject element) {
        return validate(element).stream().map(PsycResources::code).toList();
    }

    static List<Issue> issues(EObject element) {
        return PsycStandaloneSetup.injector()
                .getInstance(IResourceValidator.class)
                .validate(element.eResource(), CheckMode.ALL, CancelIndicator.NullImpl);
    }

    static <T extends EObject> T find(EObject root, Class<T> type, int index) {
        return EcoreUtil2.eAllOfType(root, type).get(index);
    }

    static NumberLiteral number(String text) {
        NumberLiteral literal = PsycFactory.eINSTANCE.createNumberLiteral();
        literal.setText(text);
        return literal;
    }
}
