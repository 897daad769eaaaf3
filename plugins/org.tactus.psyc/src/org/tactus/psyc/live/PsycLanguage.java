package org.tactus.psyc.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.settings.SourceSettings;
import org.tactus.psyc.PsycFrontEnd;
import org.tactus.psyc.host.HostSources;
import org.tactus.psyc.host.NearbySources;
import org.tactus.psyc.lowering.LiveLowering;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Parenthesized;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.psyc.scoping.PsycScopeProvider;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.psyc.validation.PsycValidator;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.XtextIssues;
import org.tactus.xtext.live.Constraint;
import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelPrinter;
import org.tactus.xtext.live.ModelResource;
import org.tactus.xtext.live.Snapshot;

/** PsyC for the shared machinery of live models. The PsyC files of one resource set are one application. */
public final class PsycLanguage implements ModelLanguage {
    public static final PsycLanguage INSTANCE = new PsycLanguage();

    private final IScopeProvider scopes = new PsycScopeProvider();

    private PsycLanguage() {}

    @Override
    public EClass rootClass() {
        return PsycPackage.Literals.PSYC_FILE;
    }

    /**
     * The earlier files of the application are parsed too. They tell which names are types, and a declaration that
     * several files get from one header belongs to the first of those files.
     */
    @Override
    public Parsed parse(ModelResource resource, SourceFile file, Diagnostics diagnostics) {
        List<SourceFile> earlier = textsBefore(resource);
        List<SourceFile> files = new ArrayList<>(earlier);
        files.add(file);
        SourceSettings settings = settings(XtextIssues.isInFile(resource), file.path());
        Diagnostics all = new Diagnostics();
        PsycFrontEnd frontEnd = new PsycFrontEnd(all, () -> {});
        HostSources sources = XtextIssues.isInFile(resource)
                ? NearbySources.around(files.stream().map(SourceFile::path).toList(), settings)
                : null;
        frontEnd.parse(files, Preprocessor.ofFiles(files, settings, all), sources);
        EObject root = frontEnd.places().roots().get(earlier.size());
        all.sorted().stream()
                .filter(each -> !earlier.contains(each.place().file()))
                .forEach(diagnostics::add);
        // The front end keeps syntax errors to itself after a wrong directive in any of the files.
        if (!diagnostics.hasErrors()
                && ((XtextResource) root.eResource()).getParseResult().hasSyntaxErrors()) {
            all.sorted().stream().filter(Diagnostic::isError).forEach(diagnostics::add);
        }
        return new Parsed(root, frontEnd.places().sourceOf(root));
    }

    private static List<SourceFile> textsBefore(Resource resource) {
        return resourcesWith(resource).stream()
                .takeWhile(each -> each != resource)
                .flatMap(each -> each instanceof PsycResource psyc ? psyc.text().stream() : Stream.empty())
                .toList();
    }

    private static List<Resource> resourcesWith(Resource resource) {
        return resource.getResourceSet() == null
                ? List.of(resource)
                : resource.getResourceSet().getResources();
    }

    private static SourceSettings settings(boolean isInFile, Path file) {
        return isInFile ? SourceSettings.around(file.resolveSibling(""), TextFiles::read) : SourceSettings.DEFAULT;
    }

    @Override
    public List<EObject> program(EObject root) {
        if (root.eResource() == null) {
            return List.of(root);
        }
        return resourcesWith(root.eResource()).stream()
                .flatMap(resource -> resource.getContents().stream())
                .filter(PsycFile.class::isInstance)
                .toList();
    }

    @Override
    public void check(Snapshot snapshot, Diagnostics diagnostics) {
        LiveLowering.lower(snapshot, diagnostics);
    }

    @Override
    public void print(EObject element, ModelPrinter out) {
        new ElementPrinter(element, out).print();
    }

    @Override
    public IScopeProvider scopes() {
        return scopes;
    }

    @Override
    public List<Constraint> constraints() {
        return PsycValidator.constraints();
    }

    @Override
    public boolean onlyGroups(EObject element) {
        return element instanceof Parenthesized || element instanceof Block;
    }

    @Override
    public boolean hasMacros() {
        return true;
    }

    /** A macro that stands for its own name changes nothing, so its uses do not count. */
    @Override
    public List<Place> macroUses(ModelResource resource, SourceFile file) {
        SourceSettings settings = settings(XtextIssues.isInFile(resource), file.path());
        Preprocessor preprocessor = Preprocessor.ofFiles(List.of(file), settings, new Diagnostics());
        preprocessor.run(file);
        List<Place> uses = new ArrayList<>();
        preprocessor.directives().macroUses().forEach((use, macro) -> {
            if (use.file() == file && !macro.toString().equals("#define " + macro.name() + " " + macro.name())) {
                uses.add(use);
            }
        });
        return uses;
    }

    @Override
    public boolean hasDirectives(String text) {
        return Scanner.scan(text).stream().anyMatch(token -> token.kind() == TokenKind.DIRECTIVE);
    }
}
