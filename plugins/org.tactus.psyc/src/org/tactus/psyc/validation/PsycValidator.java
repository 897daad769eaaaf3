package org.tactus.psyc.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Check;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.psyc.PsycFrontEnd;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.preprocessor.Headers;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.xtext.XtextIssues;

/** Gives Xtext and EMF clients the diagnostics of the front end. It has no rule of its own. */
public class PsycValidator extends AbstractPsycValidator {
    @Check
    public void checkApplication(PsycFile file) {
        XtextResource resource = (XtextResource) file.eResource();
        if (resource.getParseResult() == null || resource.getParseResult().hasSyntaxErrors()) {
            return;
        }
        Map<Resource, SourceFile> texts = new LinkedHashMap<>();
        for (Resource each : NameIndex.application(resource)) {
            texts.put(
                    each,
                    new SourceFile(
                            XtextIssues.pathOf(each),
                            XtextIssues.textOf(each.getContents().get(0))));
        }
        Diagnostics diagnostics = new Diagnostics();
        List<SourceFile> files = List.copyOf(texts.values());
        PsycFrontEnd frontEnd = new PsycFrontEnd(diagnostics, () -> {});
        try {
            frontEnd.parse(
                    files, new Preprocessor(new Headers(files, List.of(), TextFiles::read), List.of(), diagnostics));
            frontEnd.lower("application", false);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        XtextIssues.report(diagnostics, texts.get(resource), file, this);
    }
}
