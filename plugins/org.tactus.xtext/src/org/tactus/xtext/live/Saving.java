package org.tactus.xtext.live;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.XtextIssues;

/** Makes the text that a resource saves. A new text is parsed again, and refused unless it gives the same model. */
final class Saving {
    private final ModelLanguage language;
    private final ModelResource resource;
    /** Null unless the resource still holds the root that it has loaded. */
    private final LoadedText loaded;

    Saving(ModelLanguage language, ModelResource resource, LoadedText loaded) {
        this.language = language;
        this.resource = resource;
        this.loaded = loaded;
    }

    static IOException refusal(ModelResource resource, String why) {
        return new IOException(XtextIssues.pathOf(resource) + " is not saved, because " + why);
    }

    String text() throws IOException {
        List<EObject> contents = resource.getContents();
        if (contents.size() != 1 || !language.rootClass().isInstance(contents.get(0))) {
            throw refusal(
                    resource, "it must hold exactly one " + language.rootClass().getName());
        }
        EObject root = contents.get(0);
        ModelPrinter model = new ModelPrinter(language, root);
        boolean broken = resource.loadDiagnostics().stream().anyMatch(Diagnostic::isError);
        if (!broken) {
            refuseFaults(root, model.faults.isEmpty() ? new Snapshot(language, root).faults() : model.faults);
        }
        PrintedText printed = new PrintedText(model, root);
        if (loaded != null && loaded.isTextOf(printed)) {
            return loaded.file().text();
        }
        if (broken) {
            throw refusal(resource, "its text had errors, so the model may lack a part of that text");
        }
        refuseFaults(root, MacroNames.in(language, root));
        try {
            return loaded == null ? verified(printed.text, printed) : changed(printed);
        } catch (Obstacle e) {
            throw refusal(resource, e.getMessage());
        }
    }

    private void refuseFaults(EObject root, List<Finding> faults) throws IOException {
        for (Finding fault : faults) {
            EObject element = fault.location().element();
            if (EcoreUtil.isAncestor(root, element)) {
                throw refusal(resource, fault.message() + " (at " + resource.getURIFragment(element) + ")");
            }
        }
    }

    /** The first obstacle is reported, because the later attempts also change text that the user has not touched. */
    private String changed(PrintedText model) throws Obstacle {
        List<Obstacle> obstacles = new ArrayList<>();
        for (TextChange.Keeping keeping : TextChange.Keeping.values()) {
            try {
                return verified(TextChange.apply(loaded, model, keeping), model);
            } catch (Obstacle e) {
                obstacles.add(e);
            }
        }
        throw obstacles.get(0);
    }

    private String verified(String text, PrintedText model) throws Obstacle {
        Diagnostics diagnostics = new Diagnostics();
        SourceFile file = new SourceFile(XtextIssues.pathOf(resource), text);
        try {
            ModelLanguage.Parsed parsed = language.parse(resource, file, diagnostics);
            if (!diagnostics.hasErrors()) {
                ModelResource.unlink(parsed.root());
                ModelPrinter read = new ModelPrinter(language, parsed.root());
                if (read.text().equals(model.text) && read.shape.equals(model.printer.shape)) {
                    return text;
                }
            }
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        throw new Obstacle(diagnostics.sorted().stream()
                .filter(Diagnostic::isError)
                .map(error -> "its text would not load again: " + error)
                .findFirst()
                .orElse("its text would load as another model, as happens when a macro takes part in a change"));
    }
}
