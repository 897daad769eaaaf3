package org.tactus.argos;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.tactus.argos.lowering.FileLowering;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Import;
import org.tactus.argos.scoping.ArgosScopeProvider;
import org.tactus.argos.syntax.ArgosSyntaxMessages;
import org.tactus.argos.syntax.ArgosTokens;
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

/** Parses an Argos file and the files that it imports, and lowers the main program to its intermediate form. */
public final class ArgosFrontEnd {
    private final Function<Path, SourceFile> reader;
    private final Diagnostics diagnostics;
    private final XtextResourceSet resources = ArgosStandaloneSetup.injector().getInstance(XtextResourceSet.class);
    private final Map<ArgosFile, SourceMap> files = new LinkedHashMap<>();
    private final Places places = new Places(files);
    /** Maps each imported file to the import in the main file that leads to that file. */
    private final Map<SourceFile, Import> routes = new HashMap<>();

    private final Map<FileIdentity, Loaded> loaded = new HashMap<>();

    /** A parsed model, and the path against which the model's imports are resolved. */
    private record Loaded(ArgosFile model, Path path) {}

    private final Runnable checkpoint;
    private final FileLowering rules;
    private ArgosFile root;

    /**
     * Creates a front end for one main file.
     *
     * @param reader gives the text of an imported file, or throws a diagnostic
     * @param checkpoint runs between steps, and cancels by throwing
     */
    public ArgosFrontEnd(Function<Path, SourceFile> reader, Diagnostics diagnostics, Runnable checkpoint) {
        this.reader = reader;
        this.diagnostics = diagnostics;
        this.checkpoint = checkpoint;
        this.rules = new FileLowering(places, diagnostics);
    }

    /**
     * Builds the models of a file and its imports, even if a text has errors. Throws a diagnostic if an input exceeds a
     * limit.
     */
    public void parse(SourceFile file) {
        parse(file, file.path());
    }

    /** Parses a file, and resolves its imports against the given path, which may be another path to the same file. */
    public void parse(SourceFile file, Path path) {
        root = load(file, path, null);
        files.keySet().forEach(model -> Linking.link(model, new ArgosScopeProvider()));
    }

    /** Checks every program, and lowers the last program of the file. Returns nothing when there are errors. */
    public Optional<Reactor> lower(String name) {
        Optional<Reactor> reactor = rules.lower(name, root, checkpoint);
        rules.reportBrokenImports(place -> routes.get(place.file()));
        return reactor;
    }

    public Places places() {
        return places;
    }

    /**
     * Parses one file without following its imports or linking its names. Throws a diagnostic if the file exceeds a
     * limit.
     */
    public ArgosFile parseAlone(SourceMap source, Path path) {
        XtextResource resource = (XtextResource) ArgosStandaloneSetup.injector()
                .getInstance(IResourceFactory.class)
                .createResource(URI.createFileURI(FileIdentity.absolute(path).toString()));
        resources.getResources().add(resource);
        return (ArgosFile) Parsing.parseWritten(
                resource, source, ArgosTokens.of(source.parsed().text()), ArgosSyntaxMessages.PROBLEMS, diagnostics);
    }

    private ArgosFile load(SourceFile file, Path path, Import route) {
        checkpoint.run();
        if (route != null) {
            routes.put(file, route);
        }
        SourceMap source = SourceMap.of(file);
        ArgosFile model = parseAlone(source, path);
        files.put(model, source);
        loaded.put(FileIdentity.of(path), new Loaded(model, path));
        model.getImports().stream()
                .filter(each -> each.getPath() != null)
                .forEach(each -> rules.follow(each, () -> bind(each, path, route == null ? each : route)));
        return model;
    }

    /**
     * Binds an import to the model of the imported file, and loads the file unless it is already loaded. Throws a
     * diagnostic when the import is wrong.
     */
    private void bind(Import reference, Path from, Import route) {
        Path path = FileIdentity.imported(from, reference.getPath());
        FileLowering.requireArgos(reference, path);
        Loaded known = loaded.get(FileIdentity.of(path));
        reference.setModel(known == null ? load(reader.apply(path), path, route) : known.model);
        if (known == null || known.path.equals(path)) {
            return;
        }
        for (Import inner : known.model.getImports()) {
            String name = inner.getPath();
            if (name != null
                    && !FileIdentity.same(FileIdentity.imported(known.path, name), FileIdentity.imported(path, name))) {
                String why = "it is the same file as " + known.path + ", but from there its import '" + name
                        + "' is another file";
                throw Problem.UNREADABLE.at(Place.of(path), why).toException();
            }
        }
    }
}
