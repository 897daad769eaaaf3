package org.tactus.argos.validation;

import java.nio.file.Path;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Check;
import org.tactus.argos.ArgosFrontEnd;
import org.tactus.argos.model.ArgosFile;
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
        URI uri = CommonPlugin.resolve(resource.getURI());
        SourceFile text = new SourceFile(
                Path.of(uri.isFile() ? uri.toFileString() : uri.lastSegment()), XtextIssues.textOf(file));
        Diagnostics diagnostics = new Diagnostics();
        ArgosFrontEnd.compile("program", text, TextFiles::read, diagnostics, () -> {});
        XtextIssues.report(diagnostics, text, file, this);
    }
}
