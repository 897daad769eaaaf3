package org.tactus.psyc.validation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Check;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.PsycFrontEnd;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.scoping.NameIndex;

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
            String text = NodeModelUtils.getNode(each.getContents().get(0))
                    .getRootNode()
                    .getText();
            texts.put(each, new SourceFile(Path.of(each.getURI().lastSegment()), text));
        }
        Diagnostics diagnostics = new Diagnostics();
        PsycFrontEnd.compile("application", List.copyOf(texts.values()), false, diagnostics, () -> {});
        for (Diagnostic each : diagnostics.sorted()) {
            Place place = each.place();
            if (place.file() != texts.get(resource)) {
                continue;
            }
            if (each.isError()) {
                acceptError(each.message(), file, place.offset(), place.length(), each.code());
            } else {
                acceptWarning(each.message(), file, place.offset(), place.length(), each.code());
            }
        }
    }
}
