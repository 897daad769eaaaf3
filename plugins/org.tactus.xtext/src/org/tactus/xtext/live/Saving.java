package org.tactus.xtext.live;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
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
    /** Null unless the resource was loaded. */
    private final LoadedText loaded;

    private String obstacle = "a change involves a macro, a conditional or an included file; edit the text instead";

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
        if (loaded != null && loaded.isTextOf(model)) {
            return loaded.file().text();
        }
        if (broken) {
            throw refusal(resource, "its text had errors, so the model may lack a part of that text");
        }
        if (loaded != null
                && SurroundingText.hasCommentOrDirective(loaded.file().text())
                && SurroundingText.isReordered(model)) {
            throw refusal(resource, "moved elements would leave their comments or directives; edit the text instead");
        }
        Optional<String> text = loaded == null
                ? Optional.of(model.text()).filter(each -> readsAs(each, model))
                : changed(model, true).or(() -> changed(model, false));
        return text.orElseThrow(() -> refusal(resource, obstacle));
    }

    private void refuseFaults(EObject root, List<Finding> faults) throws IOException {
        for (Finding fault : faults) {
            EObject element = fault.location().element();
            if (EcoreUtil.isAncestor(root, element)) {
                throw refusal(resource, fault.message() + " (at " + resource.getURIFragment(element) + ")");
            }
        }
    }

    private Optional<String> changed(ModelPrinter model, boolean keepingStyle) {
        return loaded.changedTo(model, keepingStyle).filter(text -> readsAs(text, model));
    }

    private boolean readsAs(String text, ModelPrinter model) {
        Diagnostics diagnostics = new Diagnostics();
        try {
            EObject root = language.parse(resource, new SourceFile(XtextIssues.pathOf(resource), text), diagnostics)
                    .root();
            if (!diagnostics.hasErrors()) {
                ModelResource.unlink(root);
                ModelPrinter read = new ModelPrinter(language, root);
                if (read.text().equals(model.text()) && read.shape.equals(model.shape)) {
                    return true;
                }
            }
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        }
        obstacle = diagnostics.sorted().stream()
                .filter(Diagnostic::isError)
                .map(error -> "its text would not load again: " + error)
                .findFirst()
                .orElse("its text would load as another model, as happens when a macro takes part in a change");
        return false;
    }
}
