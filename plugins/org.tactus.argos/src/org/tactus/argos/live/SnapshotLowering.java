package org.tactus.argos.live;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.tactus.argos.lowering.FileLowering;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Import;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.scoping.ArgosScopeProvider;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.Reactor;
import org.tactus.xtext.Elements;
import org.tactus.xtext.XtextIssues;
import org.tactus.xtext.live.Names;
import org.tactus.xtext.live.Snapshot;

/** Binds the imports of a snapshot as the front end binds those of parsed files, and then runs the same rules. */
final class SnapshotLowering {
    private final Snapshot snapshot;
    private final Diagnostics diagnostics;
    private final FileLowering rules;
    private final Map<ArgosFile, ArgosFile> copies = new LinkedHashMap<>();
    private final ArgosFile liveMain;
    private final LiveImports imports;

    SnapshotLowering(Snapshot snapshot, Diagnostics diagnostics) {
        this.snapshot = snapshot;
        this.diagnostics = diagnostics;
        this.rules = new FileLowering(snapshot.places(), diagnostics);
        snapshot.roots().forEach(copy -> copies.put((ArgosFile) live(copy), (ArgosFile) copy));
        this.liveMain = (ArgosFile) live(snapshot.root());
        this.imports = new LiveImports(liveMain);
    }

    Optional<Reactor> lower() {
        imports.files().forEach(this::bindImports);
        if (!diagnostics.hasErrors()) {
            copies.values().forEach(this::hideWhatIsNotImported);
        }
        Optional<Reactor> reactor = DeepStack.call(() -> rules.lower("program", (ArgosFile) snapshot.root(), () -> {}));
        rules.reportBrokenImports(place -> snapshot.locate(place)
                .map(location -> routeTo(EcoreUtil.getRootContainer(location.element())))
                .orElse(null));
        return reactor;
    }

    private EObject live(EObject copy) {
        return snapshot.locate(snapshot.places().of(copy)).orElseThrow().element();
    }

    /** Returns the snapshot's import that leads to a live file, or null for the main file. */
    private Import routeTo(EObject file) {
        Import route = imports.routeTo(file);
        return route == null ? null : copyOf(route);
    }

    private Import copyOf(Import live) {
        ArgosFile file = (ArgosFile) live.eContainer();
        return copies.get(file).getImports().get(file.getImports().indexOf(live));
    }

    private void bindImports(ArgosFile file) {
        for (Import live : file.getImports()) {
            rules.follow(copyOf(live), () -> {
                ArgosFile target = imports.targetOf(live);
                if (imports.files().contains(target)) {
                    copyOf(live).setModel(copies.get(target));
                } else {
                    rules.reportBroken(routeTo(target), XtextIssues.pathOf(target.eResource()));
                }
            });
        }
    }

    /** The snapshot has linked each run to the programs of all its files, but a file sees only what it imports. */
    private void hideWhatIsNotImported(ArgosFile copy) {
        ((XtextResource) copy.eResource()).getCache().clear(copy.eResource());
        Set<Named> visible = new HashSet<>(ArgosScopeProvider.declaredIn(copy));
        for (Run run : Elements.in(copy, Run.class)) {
            if (!visible.contains(run.getProgram())) {
                run.setProgram((Program) Names.unresolved(ArgosPackage.Literals.PROGRAM, Names.of(run.getProgram())));
            }
        }
    }
}
