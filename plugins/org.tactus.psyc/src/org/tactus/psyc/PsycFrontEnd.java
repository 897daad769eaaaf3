package org.tactus.psyc;

import com.google.inject.Injector;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.psyc.Application;
import org.tactus.psyc.lowering.ApplicationLowering;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.syntax.ClassifyingParser;
import org.tactus.psyc.syntax.SyntaxMessages;
import org.tactus.psyc.syntax.TokenScan;
import org.tactus.xtext.Parsing;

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
                frontEnd.parse(scan.file(), typeNames).ifPresent(root -> parsed.put(root, scan.file()));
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

    private Optional<PsycFile> parse(SourceFile file, Set<String> typeNames) {
        URI uri = URI.createURI("tactus:/" + resources.getResources().size() + ".psy");
        XtextResource resource = (XtextResource) resources.createResource(uri);
        ((ClassifyingParser) resource.getParser()).setTypeNames(typeNames);
        return Parsing.parse(resource, file, SyntaxMessages.PROBLEMS, diagnostics)
                .map(PsycFile.class::cast);
    }
}
