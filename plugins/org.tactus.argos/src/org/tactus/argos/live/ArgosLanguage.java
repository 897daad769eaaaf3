package org.tactus.argos.live;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.tactus.argos.ArgosFrontEnd;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.scoping.ArgosScopeProvider;
import org.tactus.argos.validation.AutomatonValidator;
import org.tactus.argos.validation.RunValidator;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.Reactor;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.live.Constraint;
import org.tactus.xtext.live.ImportSite;
import org.tactus.xtext.live.ImportedProgram;
import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelPrinter;
import org.tactus.xtext.live.ModelResource;
import org.tactus.xtext.live.Snapshot;

/** Argos, as the shared machinery for live models sees it. */
public final class ArgosLanguage implements ModelLanguage {
    public static final ArgosLanguage INSTANCE = new ArgosLanguage();

    private ArgosLanguage() {}

    @Override
    public EClass rootClass() {
        return ArgosPackage.Literals.ARGOS_FILE;
    }

    @Override
    public Parsed parse(ModelResource resource, SourceFile file, Diagnostics diagnostics) {
        SourceMap source = SourceMap.of(file);
        ArgosFile root = new ArgosFrontEnd(TextFiles::read, diagnostics, () -> {}).parseAlone(source, file.path());
        root.getImports().forEach(each -> ImportSite.remember(each.getPath(), resource));
        return new Parsed(root, source);
    }

    @Override
    public void print(EObject element, ModelPrinter out) {
        new ArgosPrinter(out).doSwitch(element);
    }

    @Override
    public IScopeProvider scopes() {
        return new ArgosScopeProvider();
    }

    @Override
    public List<EObject> program(EObject root) {
        return List.copyOf(new LiveImports((ArgosFile) root).files());
    }

    @Override
    public List<Constraint> constraints() {
        return Stream.concat(AutomatonValidator.CONSTRAINTS.stream(), RunValidator.CONSTRAINTS.stream())
                .toList();
    }

    @Override
    public void check(Snapshot snapshot, Diagnostics diagnostics) {
        new SnapshotLowering(snapshot, diagnostics).lower();
    }

    /** Returns the main program of a live model that a system imports, or nothing when the model has an error. */
    public static Optional<Reactor> lower(ArgosFile file) {
        return ImportedProgram.lower(
                INSTANCE, file, INSTANCE.program(file), (snapshot, diagnostics) -> new SnapshotLowering(
                                snapshot, diagnostics)
                        .lower());
    }
}
