package org.tactus.argos.live;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.tactus.argos.ArgosStandaloneSetup;
import org.tactus.argos.lowering.FileLowering;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Import;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.xtext.live.ImportSite;
import org.tactus.xtext.live.ImportedProgram;

/** The live models that an Argos file imports, directly or not. Files that are not yet in the resource set are loaded. */
public final class LiveImports {
    private final ArgosFile main;
    private final Set<ArgosFile> entered = new HashSet<>();
    private final List<ArgosFile> files = new ArrayList<>();
    private final Map<Import, ArgosFile> targets = new HashMap<>();
    private final Map<Import, RuntimeException> failures = new HashMap<>();

    /** For each imported file, the import of the main file that leads to that file. */
    private final Map<ArgosFile, Import> routes = new HashMap<>();

    public LiveImports(ArgosFile main) {
        this.main = main;
        enter(main, null);
    }

    /** Returns each file after the files that it imports. An imported file with a syntax error is left out. */
    public List<ArgosFile> files() {
        return files;
    }

    /** Returns the model that an import names, or throws what has kept the model from being loaded. */
    ArgosFile targetOf(Import reference) {
        if (failures.containsKey(reference)) {
            throw failures.get(reference);
        }
        return targets.get(reference);
    }

    /** Returns null for the main file. */
    Import routeTo(EObject file) {
        return routes.get(file);
    }

    private void enter(ArgosFile file, Import route) {
        if (!entered.add(file)) {
            return;
        }
        routes.put(file, route);
        if (file != main && ImportedProgram.isRecovered(file)) {
            return;
        }
        for (Import each : file.getImports()) {
            try {
                if (each.getPath() != null) {
                    targets.put(each, find(each));
                    enter(targets.get(each), route == null ? each : route);
                }
            } catch (DiagnosticException | InvalidPathException e) {
                failures.put(each, e);
            }
        }
        files.add(file);
    }

    private ArgosFile find(Import reference) {
        ArgosFile found = reference.getModel();
        if (found == null || found.eIsProxy()) {
            ImportSite site = ImportSite.of(reference, reference.getPath(), reference.getPath());
            FileLowering.requireArgos(reference, site.path());
            found = site.model(ArgosFile.class, ArgosStandaloneSetup::injector);
        }
        // Imports may form a circle, which leads back to the original of a copied file.
        Resource home = found.eResource();
        return main.getImports().stream().anyMatch(each -> ImportSite.comesFrom(each.getPath(), home)) ? main : found;
    }
}
