package org.tactus.argos.validation;

import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Check;
import org.tactus.argos.ArgosFrontEnd;
import org.tactus.argos.model.ArgosFile;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.xtext.XtextIssues;

/** Gives Xtext and EMF clients the diagnostics of the front end. It has no rule of its own. */
public class ArgosValidator extends AbstractArgosValidator {
    @Check
    public void checkFile(ArgosFile file) {
        XtextResource resource = (XtextResource) file.eResource();
        if (resource.getParseResult() == null || resource.getParseResult().hasSyntaxErrors()) {
            return;
        }
        SourceFile text = new SourceFile(XtextIssues.pathOf(resource), XtextIssues.textOf(file));
        Diagnostics diagnostics = new Diagnostics();
        ArgosFrontEnd frontEnd = new ArgosFrontEnd(TextFiles::read, diagnostics, () -> {});
        try {
            frontEnd.parse(text);
            frontEnd.lower("program");
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        XtextIssues.report(diagnostics, text, file, this);
    }
}
