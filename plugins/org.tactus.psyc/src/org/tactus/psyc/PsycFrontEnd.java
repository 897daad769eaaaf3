package org.tactus.psyc;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.psyc.Application;
import org.tactus.psyc.lowering.ApplicationLowering;
import org.tactus.psyc.lowering.Places;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.syntax.ClassifyingParser;
import org.tactus.psyc.syntax.SyntaxMessages;
import org.tactus.psyc.syntax.TokenScan;

/** From the texts of one application to its intermediate form and its diagnostics. */
public final class PsycFrontEnd {
    private final Diagnostics diagnostics;
    private final Injector injector = PsycStandaloneSetup.injector();
    private final XtextResourceSet resources = injector.getInstance(XtextResourceSet.class);

    private PsycFrontEnd(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /**
     * Checks and lowers an application. There is none when there are errors.
     *
     * @param checkpoint runs between steps, and cancels by throwing
     */
    public static Optional<Application> compile(
            String name, List<SourceFile> files, boolean strict, Diagnostics diagnostics, Runnable checkpoint) {
        PsycFrontEnd frontEnd = new PsycFrontEnd(diagnostics);
        Map<PsycFile, SourceFile> parsed = new LinkedHashMap<>();
        List<TokenScan> scans =
                files.stream().map(file -> new TokenScan(file, diagnostics)).toList();
        Set<String> typeNames = new HashSet<>();
        scans.forEach(scan -> typeNames.addAll(scan.typeNames()));
        for (TokenScan scan : scans) {
            checkpoint.run();
            if (scan.isParseable()) {
                parsed.put(frontEnd.parse(scan.file(), typeNames), scan.file());
            }
        }
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        List<String> includes = scans.stream()
                .flatMap(scan -> scan.includes().stream())
                .distinct()
                .toList();
        return new ApplicationLowering(parsed, diagnostics).lower(name, includes, strict, checkpoint);
    }

    private PsycFile parse(SourceFile file, Set<String> typeNames) {
        URI uri = URI.createURI("tactus:/" + resources.getResources().size() + ".psy");
        XtextResource resource = (XtextResource) resources.createResource(uri);
        ((ClassifyingParser) resource.getParser()).setTypeNames(typeNames);
        try {
            resource.load(
                    new LazyStringInputStream(file.text(), "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be read", e);
        }
        Optional<Diagnostic> error = SyntaxMessages.firstError(resource.getParseResult(), file);
        error.ifPresent(diagnostics::add);
        PsycFile root = (PsycFile) resource.getParseResult().getRootASTElement();
        if (error.isEmpty()) {
            limitDepth(root, 0, new Places(Map.of(root, file)));
        }
        return root;
    }

    /** Later passes recurse over the model, and chains of operators nest without any bracket. */
    private static void limitDepth(EObject element, int depth, Places places) {
        if (depth > Limits.MODEL_DEPTH) {
            throw Problem.LIMIT
                    .at(places.of(element), "the nesting here", Limits.MODEL_DEPTH + " levels")
                    .toException();
        }
        for (EObject child : element.eContents()) {
            limitDepth(child, depth + 1, places);
        }
    }
}
