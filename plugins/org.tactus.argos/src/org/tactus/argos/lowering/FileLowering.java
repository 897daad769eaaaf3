package org.tactus.argos.lowering;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Import;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Reactor;
import org.tactus.xtext.Places;

/** Applies all the rules to an Argos file and to the files that it imports, for parsed models and live models alike. */
public final class FileLowering {
    private final Places places;
    private final Diagnostics diagnostics;

    /** The places must have a root for each file. */
    public FileLowering(Places places, Diagnostics diagnostics) {
        this.places = places;
        this.diagnostics = diagnostics;
    }

    /** Follows one import. The step throws a diagnostic or an {@link InvalidPathException} when there is no such file. */
    public void follow(Import reference, Runnable step) {
        String problem;
        try {
            step.run();
            return;
        } catch (InvalidPathException e) {
            problem = "that is not a path";
        } catch (DiagnosticException e) {
            problem = e.getMessage().replaceFirst("^cannot read this path: ", "");
        }
        diagnostics.report(Problem.IMPORT_UNREADABLE, placeOf(reference), reference.getPath(), problem);
    }

    /** Throws a diagnostic for an import that names another kind of file. */
    public static void requireArgos(Import reference, Path file) {
        if (!reference.getPath().toLowerCase(Locale.ROOT).endsWith(".argos")) {
            throw Problem.UNREADABLE
                    .at(Place.of(file), "an Argos file ends in .argos")
                    .toException();
        }
    }

    /** Checks every program, and lowers the last program of the main file. There is no result when there are errors. */
    public Optional<Reactor> lower(String name, ArgosFile main, Runnable checkpoint) {
        if (!diagnostics.hasErrors() && main.getPrograms().isEmpty()) {
            diagnostics.report(Problem.NO_PROGRAM, places.sourceOf(main).place(0, 0));
        }
        if (!diagnostics.hasErrors()) {
            places.roots().forEach(each -> new StructureRules(places, diagnostics).check((ArgosFile) each));
        }
        return diagnostics.hasErrors()
                ? Optional.empty()
                : new ProgramLowering(places, diagnostics, checkpoint).lower(name, main);
    }

    /**
     * An editor shows only the problems of its own file, so that file has to say why it generates nothing.
     *
     * @param routes gives the import of the main file that leads to a place, or null for a place in the main file
     */
    public void reportBrokenImports(Function<Place, Import> routes) {
        for (Diagnostic diagnostic : diagnostics.sorted()) {
            Import route = diagnostic.isError() ? routes.apply(diagnostic.place()) : null;
            if (route != null) {
                reportBroken(route, diagnostic.place().file().path());
            }
        }
    }

    public void reportBroken(Import route, Path file) {
        diagnostics.report(Problem.IMPORT_BROKEN, placeOf(route), file.getFileName());
    }

    private Place placeOf(Import reference) {
        return places.of(reference, ArgosPackage.Literals.IMPORT__PATH);
    }
}
