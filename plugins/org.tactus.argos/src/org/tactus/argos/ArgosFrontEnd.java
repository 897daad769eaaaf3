package org.tactus.argos;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.tactus.argos.lowering.ProgramLowering;
import org.tactus.argos.lowering.StructureRules;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Import;
import org.tactus.argos.syntax.ArgosSyntaxMessages;
import org.tactus.argos.syntax.ArgosTokens;
import org.tactus.core.argos.Reactor;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.Places;

/** From an Argos file and those that it imports, to its main program's intermediate form and their diagnostics. */
public final class ArgosFrontEnd {
    private final Function<Path, SourceFile> reader;
    private final Diagnostics diagnostics;
    private final XtextResourceSet resources = ArgosStandaloneSetup.injector().getInstance(XtextResourceSet.class);
    private final Map<ArgosFile, SourceFile> files = new LinkedHashMap<>();
    private final Places places = new Places(files);
    /** For each imported file, the import of the main file that leads to it. */
    private final Map<SourceFile, Import> routes = new HashMap<>();

    private ArgosFrontEnd(Function<Path, SourceFile> reader, Diagnostics diagnostics) {
        this.reader = reader;
        this.diagnostics = diagnostics;
    }

    /**
     * Checks every program, and lowers the last one of the file. There is none when there are errors.
     *
     * @param reader gives the text of an imported file, or throws a diagnostic
     * @param checkpoint runs between steps, and cancels by throwing
     */
    public static Optional<Reactor> compile(
            String name,
            SourceFile file,
            Function<Path, SourceFile> reader,
            Diagnostics diagnostics,
            Runnable checkpoint) {
        ArgosFrontEnd frontEnd = new ArgosFrontEnd(reader, diagnostics);
        ArgosFile root = frontEnd.load(file, null);
        if (root != null && root.getPrograms().isEmpty()) {
            diagnostics.report(Problem.NO_PROGRAM, file.place(0, 0));
        }
        if (!diagnostics.hasErrors()) {
            frontEnd.files.keySet().forEach(each -> new StructureRules(frontEnd.places, diagnostics).check(each));
        }
        Optional<Reactor> reactor = diagnostics.hasErrors()
                ? Optional.empty()
                : new ProgramLowering(frontEnd.places, diagnostics, checkpoint).lower(name, root);
        frontEnd.reportBrokenImports();
        return reactor;
    }

    /** Null when it does not parse. */
    private ArgosFile load(SourceFile file, Import route) {
        XtextResource resource = (XtextResource) resources.createResource(uriOf(file.path()));
        if (route != null) {
            routes.put(file, route);
        }
        Optional<Diagnostic> obstacle = ArgosSyntaxMessages.PROBLEMS.inspect(file, ArgosTokens.of(file.text()));
        obstacle.ifPresent(diagnostics::add);
        ArgosFile root = obstacle.isPresent()
                ? null
                : (ArgosFile) Parsing.parse(resource, file, ArgosSyntaxMessages.PROBLEMS, diagnostics)
                        .orElse(null);
        if (root != null) {
            files.put(root, file);
            root.getImports().forEach(each -> follow(each, file.path(), route == null ? each : route));
        }
        return root;
    }

    private void follow(Import reference, Path from, Import route) {
        String problem;
        try {
            Path path = from.resolveSibling(reference.getPath()).normalize();
            if (reference.getPath().endsWith(".argos") && resources.getResource(uriOf(path), false) == null) {
                load(reader.apply(path), route);
            }
            problem = reference.getPath().endsWith(".argos") ? null : "an Argos file ends in .argos";
        } catch (InvalidPathException e) {
            problem = "that is not a path";
        } catch (DiagnosticException e) {
            problem = e.getMessage().replaceFirst("^cannot read this: ", "");
        }
        if (problem != null) {
            diagnostics.report(Problem.IMPORT_UNREADABLE, placeOf(reference), reference.getPath(), problem);
        }
    }

    private static URI uriOf(Path path) {
        return URI.createFileURI(path.toAbsolutePath().normalize().toString());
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
