package org.tactus.xtext.live;

import com.google.inject.Injector;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;

/** Lowers a live model for another model that imports it. The imported model's own validator reports its problems. */
public final class ImportedProgram {
    /** A language whose program is the files that the importer names, whatever else their resource set holds. */
    private record WithFiles(ModelLanguage language, List<EObject> files) implements ModelLanguage {
        @Override
        public List<EObject> program(EObject root) {
            return files;
        }

        @Override
        public EClass rootClass() {
            return language.rootClass();
        }

        @Override
        public Parsed parse(ModelResource resource, SourceFile file, Diagnostics diagnostics) {
            return language.parse(resource, file, diagnostics);
        }

        @Override
        public void print(EObject element, ModelPrinter out) {
            language.print(element, out);
        }

        @Override
        public IScopeProvider scopes() {
            return language.scopes();
        }

        @Override
        public void check(Snapshot snapshot, Diagnostics diagnostics) {
            language.check(snapshot, diagnostics);
        }

        @Override
        public List<Constraint> constraints() {
            return language.constraints();
        }
    }

    private ImportedProgram() {}

    /** Returns the language that an injector serves. */
    public static ModelLanguage languageOf(Injector injector) {
        return ((ModelResource) injector.getInstance(XtextResource.class)).language();
    }

    /** Tells whether the text of a model had errors, so that the model holds only what the parser could recover. */
    public static boolean isRecovered(EObject root) {
        return root.eResource() instanceof ModelResource resource
                && resource.loadDiagnostics().stream().anyMatch(Diagnostic::isError);
    }

    /** Returns the result of a lowering of the program that some files make up, or nothing when it has an error. */
    public static <T> Optional<T> lower(
            ModelLanguage language,
            EObject main,
            List<EObject> files,
            BiFunction<Snapshot, Diagnostics, Optional<T>> lowering) {
        if (files.stream().anyMatch(ImportedProgram::isRecovered)) {
            return Optional.empty();
        }
        Snapshot snapshot = new Snapshot(new WithFiles(language, files), main);
        // A snapshot has further roots when a reference leads into a file that is not imported.
        if (!snapshot.faults().isEmpty() || snapshot.roots().size() != files.size()) {
            return Optional.empty();
        }
        Diagnostics diagnostics = new Diagnostics();
        try {
            return lowering.apply(snapshot, diagnostics).filter(result -> !diagnostics.hasErrors());
        } catch (DiagnosticException e) {
            return Optional.empty();
        }
    }
}
