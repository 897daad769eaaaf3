package org.tactus.argos;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.tactus.argos.lowering.ProgramLowering;
import org.tactus.argos.lowering.StructureRules;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Import;
import org.tactus.argos.scoping.ArgosScopeProvider;
import org.tactus.argos.syntax.ArgosSyntaxMessages;
import org.tactus.argos.syntax.ArgosTokens;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.program.Reactor;
import org.tactus.xtext.Linking;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;

/** From an Argos file and those that it imports, to its main program's intermediate form and their diagnostics. */
public final class ArgosFrontEnd {
    private final Function<Path, SourceFile> reader;
    private final Diagnostics diagnostics;
    private final XtextResourceSet resources = ArgosStandaloneSetup.injector().getInstance(XtextResourceSet.class);
    private final Map<ArgosFile, SourceMap> files = new LinkedHashMap<>();
    private final Places places = new Places(files);
    /** For each imported file, the import of the main file that leads to it. */
    private final Map<SourceFile, Import> routes = new HashMap<>();

    private final Map<FileIdentity, Loaded> loaded = new HashMap<>();

    /** A model, and the path that its imports start from. */
    private record Loaded(ArgosFile model, Path path) {}

    private final Runnable checkpoint;
    private ArgosFile root;

    /**
     * A front end for one file.
     *
     * @param reader gives the text of an imported file, or throws a diagnostic
     * @param checkpoint runs between steps, and cancels by throwing
     */
    public ArgosFrontEnd(Function<Path, SourceFile> reader, Diagnostics diagnostics, Runnable checkpoint) {
        this.reader = reader;
        this.diagnostics = diagnostics;
        this.checkpoint = checkpoint;
    }

    /** Makes the models, also of wrong texts. Throws a diagnostic past a limit. */
    public void parse(SourceFile file) {
        parse(file, file.path());
    }

    /** The imports start from the given path, which may be another one to the same file. */
    public void parse(SourceFile file, Path path) {
        root = load(file, path, null);
        files.keySet().forEach(model -> Linking.link(model, new ArgosScopeProvider()));
    }

    /** Checks every program, and lowers the last one of the file. There is none when there are errors. */
    public Optional<Reactor> lower(String name) {
        if (!diagnostics.hasErrors() && root.getPrograms().isEmpty()) {
            diagnostics.report(Problem.NO_PROGRAM, files.get(root).place(0, 0));
        }
        if (!diagnostics.hasErrors()) {
            files.keySet().forEach(each -> new StructureRules(places, diagnostics).check(each));
        }
        Optional<Reactor> reactor = diagnostics.hasErrors()
                ? Optional.empty()
                : new ProgramLowering(places, diagnostics, checkpoint).lower(name, root);
        reportBrokenImports();
        return reactor;
    }

    public Places places() {
        return places;
    }

    private ArgosFile load(SourceFile file, Path path, Import route) {
        checkpoint.run();
        XtextResource resource = (XtextResource) ArgosStandaloneSetup.injector()
                .getInstance(IResourceFactory.class)
                .createResource(URI.createFileURI(FileIdentity.absolute(path).toString()));
        resources.getResources().add(resource);
        if (route != null) {
            routes.put(file, route);
        }
        SourceMap source = SourceMap.of(file);
        ArgosFile model = (ArgosFile) Parsing.parseWritten(
                resource, source, ArgosTokens.of(file.text()), ArgosSyntaxMessages.PROBLEMS, diagnostics);
        files.put(model, source);
        loaded.put(FileIdentity.of(path), new Loaded(model, path));
        model.getImports().stream()
                .filter(each -> each.getPath() != null)
                .forEach(each -> follow(each, path, route == null ? each : route));
        return model;
    }

    private void follow(Import reference, Path from, Import route) {
        String problem;
        try {
            Path path = FileIdentity.imported(from, reference.getPath());
            problem = isArgos(reference) ? bind(reference, path, route) : "an Argos file ends in .argos";
        } catch (InvalidPathException e) {
            problem = "that is not a path";
        } catch (DiagnosticException e) {
            problem = e.getMessage().replaceFirst("^cannot read this path: ", "");
        }
        if (problem != null) {
            diagnostics.report(Problem.IMPORT_UNREADABLE, placeOf(reference), reference.getPath(), problem);
        }
    }

    /** Loads a file unless another path has led to it. Returns what is wrong, or null. */
    private String bind(Import reference, Path path, Import route) {
        Loaded known = loaded.get(FileIdentity.of(path));
        ArgosScopeProvider.bind(reference, known == null ? load(reader.apply(path), path, route) : known.model);
        if (known == null || known.path.equals(path)) {
            return null;
        }
        return known.model.getImports().stream()
                .map(Import::getPath)
                .filter(name -> name != null
                        && !FileIdentity.same(
                                FileIdentity.imported(known.path, name), FileIdentity.imported(path, name)))
                .findFirst()
                .map(name -> "it is the same file as " + known.path + ", but from there its import '" + name
                        + "' is another file")
                .orElse(null);
    }

    private static boolean isArgos(Import reference) {
        return reference.getPath().toLowerCase(Locale.ROOT).endsWith(".argos");
    }

    private Place placeOf(Import reference) {
        return places.of(reference, ArgosPackage.Literals.IMPORT__PATH);
    }

    /** An editor shows only the problems of its own file, so that file has to say why it generates nothing. */
    private void reportBrokenImports() {
        for (Diagnostic diagnostic : diagnostics.sorted()) {
            Import route = routes.get(diagnostic.place().file());
            if (diagnostic.isError() && route != null) {
                diagnostics.report(
                        Problem.IMPORT_BROKEN,
                        placeOf(route),
                        diagnostic.place().file().path().getFileName());
            }
        }
    }
}
