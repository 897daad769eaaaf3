package org.tactus.system.live;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tactus.argos.ArgosStandaloneSetup;
import org.tactus.argos.live.ArgosLanguage;
import org.tactus.argos.model.ArgosFile;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Application;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.DeepStack;
import org.tactus.psyc.PsycStandaloneSetup;
import org.tactus.psyc.lowering.LiveLowering;
import org.tactus.psyc.model.PsycFile;
import org.tactus.system.ImportPaths;
import org.tactus.system.Imports;
import org.tactus.system.lowering.SystemLowering;
import org.tactus.system.model.Import;
import org.tactus.system.model.TsysFile;
import org.tactus.xtext.XtextIssues;
import org.tactus.xtext.live.ImportSite;
import org.tactus.xtext.live.ImportedProgram;
import org.tactus.xtext.live.ModelLanguage;

/** Finds and lowers the live models that a system imports. Files that are not yet in the resource set are loaded. */
final class LiveImports {
    private LiveImports() {}

    /** Loads the imported files that can be loaded. */
    static void load(TsysFile system) {
        for (Import reference : system.getImports()) {
            try {
                if (reference.getPath() != null) {
                    modelsOf(reference);
                }
            } catch (DiagnosticException | InvalidPathException e) {
                // The validator reports an import that cannot be read.
            }
        }
    }

    /** Gives the lowering of a snapshot the programs that the imports of the live system name. */
    static void bind(TsysFile live, TsysFile copy, SystemLowering lowering) {
        Map<EObject, Imports.Imported> argosFiles = new HashMap<>();
        Map<Import, List<EObject>> psycFiles = new LinkedHashMap<>();
        for (int index = 0; index < live.getImports().size(); index++) {
            Import original = live.getImports().get(index);
            Import reference = copy.getImports().get(index);
            lowering.follow(reference, () -> {
                List<EObject> models = modelsOf(original);
                if (models.get(0) instanceof ArgosFile file) {
                    lowering.importArgos(
                            reference,
                            argosFiles.computeIfAbsent(file, unused -> imported(models, ArgosLanguage.lower(file))));
                } else {
                    psycFiles.put(reference, models);
                }
            });
        }
        if (!psycFiles.isEmpty()) {
            List<EObject> files =
                    psycFiles.values().stream().flatMap(List::stream).distinct().toList();
            lowering.importApplication(psycFiles.keySet().iterator().next(), imported(files, application(files)));
        }
    }

    /** Lowers PsyC files under the settings of their own project. */
    private static Optional<Application> application(List<EObject> files) {
        ModelLanguage psyc = ImportedProgram.languageOf(PsycStandaloneSetup.injector());
        return ImportedProgram.lower(
                psyc,
                files.get(0),
                files,
                (snapshot, diagnostics) -> DeepStack.call(() -> LiveLowering.lower(snapshot, diagnostics)));
    }

    private static Imports.Imported imported(List<EObject> files, Optional<? extends CheckedProgram> program) {
        List<Path> paths =
                files.stream().map(file -> XtextIssues.pathOf(file.eResource())).toList();
        return new Imports.Imported(
                paths, program.map(CheckedProgram.class::cast), Optional.empty(), program.isEmpty());
    }

    /** Returns one Argos file, or one or more PsyC files. Throws a diagnostic when the import names no such files. */
    private static List<EObject> modelsOf(Import reference) {
        List<EObject> linked = List.copyOf(reference.getModels());
        if (!linked.isEmpty() && linked.stream().noneMatch(EObject::eIsProxy)) {
            boolean isArgos = linked.size() == 1 && linked.get(0) instanceof ArgosFile;
            if (!isArgos && !linked.stream().allMatch(PsycFile.class::isInstance)) {
                throw Problem.UNREADABLE
                        .at(
                                Place.of(XtextIssues.pathOf(reference.eResource())),
                                "its models must be one ArgosFile, or only PsycFiles")
                        .toException();
            }
            return linked;
        }
        if (ImportPaths.isArgos(reference)) {
            return List.of(siteOf(reference).model(ArgosFile.class, ArgosStandaloneSetup::injector));
        }
        // The PsyC files of one resource set are one application, so the files of a second application stay outside.
        List<ImportSite> files = psycSitesOf(reference);
        TsysFile system = (TsysFile) reference.eContainer();
        boolean staysOutside = files.get(0).sharesSetWith(PsycFile.class)
                && system.getImports().stream().noneMatch(LiveImports::namesLoadedPsyc);
        return files.stream()
                .map(file -> staysOutside ? file.apart(system) : file)
                .<EObject>map(file -> file.model(PsycFile.class, PsycStandaloneSetup::injector))
                .distinct()
                .toList();
    }

    private static boolean namesLoadedPsyc(Import reference) {
        try {
            return reference.getPath() != null
                    && !ImportPaths.isArgos(reference)
                    && psycSitesOf(reference).stream().anyMatch(ImportSite::isLoaded);
        } catch (DiagnosticException | InvalidPathException e) {
            return false;
        }
    }

    private static ImportSite siteOf(Import reference) {
        return ImportSite.of(reference, reference.getPath(), ImportPaths.nameOf(reference));
    }

    private static List<ImportSite> psycSitesOf(Import reference) {
        ImportSite site = siteOf(reference);
        if (!site.isFolder()) {
            ImportPaths.requirePsyc(site.path());
            return List.of(site);
        }
        return ImportPaths.requireSome(site.path(), psycNamesIn(site)).stream()
                .map(site::child)
                .toList();
    }

    private static List<String> psycNamesIn(ImportSite folder) {
        File[] stored =
                Objects.requireNonNullElse(folder.path().toFile().listFiles(file -> !file.isDirectory()), new File[0]);
        return Stream.concat(Arrays.stream(stored).map(File::getName), folder.namesInSet())
                .filter(name -> ImportPaths.isPsyc(name) && !name.startsWith("."))
                .distinct()
                .sorted()
                .toList();
    }
}
