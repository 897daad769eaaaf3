package org.tactus.system;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.Finding;
import org.tactus.system.lowering.SystemLowering;
import org.tactus.system.model.HostCall;
import org.tactus.system.model.Import;
import org.tactus.system.model.TsysFile;
import org.tactus.system.scoping.TsysScopeProvider;
import org.tactus.system.syntax.TsysSyntaxMessages;
import org.tactus.system.syntax.TsysTokens;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Linking;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.ide.ProgramView;

/** Parses a system file, follows its imports, and lowers the system to its intermediate form. */
public final class TsysFrontEnd {
    private final Imports imports;
    private final Diagnostics diagnostics;
    private final Progress progress;
    private final Map<Import, List<Path>> psycFiles = new LinkedHashMap<>();
    private final Map<Import, Imports.Imported> argosFiles = new LinkedHashMap<>();
    private final Map<FileIdentity, Imports.Imported> argosByFile = new LinkedHashMap<>();
    private Optional<Imports.Imported> application = Optional.empty();
    private SystemLowering lowering;
    private Places places;

    public TsysFrontEnd(Imports imports, Diagnostics diagnostics, Progress progress) {
        this.imports = imports;
        this.diagnostics = diagnostics;
        this.progress = progress;
    }

    /**
     * Builds the model, even if the text has errors, and follows its imports. Throws a diagnostic if an input exceeds a
     * limit.
     */
    public void parse(SourceFile file) {
        parse(file, file.path());
    }

    /** Parses a file, and resolves its imports against the given path, which may be another path to the same file. */
    public void parse(SourceFile file, Path path) {
        SourceMap source = SourceMap.of(file);
        TsysFile root = parseAlone(source, diagnostics);
        places = new Places(Map.of(root, source));
        lowering = new SystemLowering(
                root,
                places,
                name -> imports.read(FileIdentity.imported(path, ImportPaths.nameOf(name))),
                diagnostics,
                progress);
        Linking.link(root, new TsysScopeProvider());
        root.getImports().stream()
                .filter(each -> each.getPath() != null)
                .forEach(each -> lowering.follow(each, () -> follow(each, path)));
        if (!psycFiles.isEmpty()) {
            application = Optional.of(imports.application(FileIdentity.distinct(
                    psycFiles.values().stream().flatMap(List::stream).toList())));
            lowering.importApplication(psycFiles.keySet().iterator().next(), application.get());
        }
        linkImports();
    }

    /**
     * Parses one file without following its imports or linking its names. Throws a diagnostic if the file exceeds a
     * limit.
     */
    public static TsysFile parseAlone(SourceMap source, Diagnostics diagnostics) {
        Injector language = TsysStandaloneSetup.injector();
        XtextResource resource = (XtextResource)
                language.getInstance(IResourceFactory.class).createResource(URI.createURI("tactus:/system.tsys"));
        language.getInstance(XtextResourceSet.class).getResources().add(resource);
        return (TsysFile) Parsing.parseWritten(
                resource, source, TsysTokens.of(source.parsed().text()), TsysSyntaxMessages.PROBLEMS, diagnostics);
    }

    /** Links each import to the models of the files that the import names, because the generators need those models. */
    private void linkImports() {
        argosFiles.forEach((reference, file) -> file.view()
                .ifPresent(
                        view -> reference.getModels().add(view.places().roots().get(0))));
        application.flatMap(Imports.Imported::view).map(ProgramView::places).ifPresent(parsed -> {
            Map<FileIdentity, EObject> models = new HashMap<>();
            parsed.roots()
                    .forEach(model -> models.put(
                            FileIdentity.of(parsed.sourceOf(model).written().path()), model));
            psycFiles.forEach((reference, files) -> files.stream()
                    .map(file -> models.get(FileIdentity.of(file)))
                    .filter(Objects::nonNull)
                    .forEach(reference.getModels()::add));
        });
    }

    private void follow(Import reference, Path from) {
        Path path = FileIdentity.imported(from, ImportPaths.nameOf(reference));
        if (ImportPaths.isArgos(reference)) {
            argosFiles.put(
                    reference, argosByFile.computeIfAbsent(FileIdentity.of(path), unused -> imports.argos(path)));
            lowering.importArgos(reference, argosFiles.get(reference));
        } else {
            psycFiles.put(reference, imports.psycFilesOf(path));
        }
    }

    /**
     * Lowers the system, or returns nothing when the text has errors. A system that fails its timing analyses is still
     * returned, so that the cause can be shown.
     */
    public Optional<SystemModel> lower(String name) {
        return lowering.lower(name);
    }

    /** Returns whether an actor in the parsed text calls a C function. */
    public boolean callsHost() {
        return !Elements.in(places.roots().get(0), HostCall.class).isEmpty();
    }

    public Places places() {
        return places;
    }

    /** Returns the views of the imported application and of each imported Argos file. */
    public List<ProgramView> importedViews() {
        return Stream.concat(application.stream(), argosByFile.values().stream())
                .flatMap(each -> each.view().stream())
                .toList();
    }

    /** Returns the first file that an import names. */
    public Optional<Path> fileOf(Import reference) {
        return (argosFiles.containsKey(reference)
                        ? argosFiles.get(reference).files()
                        : psycFiles.getOrDefault(reference, List.of()))
                .stream().findFirst();
    }

    /** Returns the results of the timing analyses. There are none before the lowering, or after an error. */
    public List<Finding> findings() {
        return lowering.findings();
    }
}
