package org.tactus.psyc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.runtime.Token;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.program.Application;
import org.tactus.psyc.host.HostCode;
import org.tactus.psyc.host.HostSources;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.lowering.ApplicationLowering;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.preprocessor.Directives;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.psyc.scoping.PsycScopeProvider;
import org.tactus.psyc.syntax.ClassifyingParser;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.psyc.syntax.SyntaxMessages;
import org.tactus.psyc.syntax.TokenClassifier;
import org.tactus.psyc.syntax.Tokens;
import org.tactus.psyc.syntax.Unpublished;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.Linking;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.SyntaxProblems;

/** Turns the texts of one application into its EMF models, its intermediate form and its diagnostics. */
public final class PsycFrontEnd {
    private final Diagnostics diagnostics;
    private final Runnable checkpoint;
    private final XtextResourceSet resources = PsycStandaloneSetup.injector().getInstance(XtextResourceSet.class);
    private final Map<PsycFile, SourceMap> models = new LinkedHashMap<>();
    private final Places places = new Places(models);
    private Directives directives;
    private HostCode host;
    private ApplicationLowering lowering;

    /** Creates a front end that runs {@code checkpoint} between steps. The checkpoint cancels the work by throwing. */
    public PsycFrontEnd(Diagnostics diagnostics, Runnable checkpoint) {
        this.diagnostics = diagnostics;
        this.checkpoint = checkpoint;
    }

    /**
     * Builds a model of each file, even if the file has errors. Throws a diagnostic when a limit is exceeded.
     *
     * @param sources the user's C files, or null to leave all host C opaque
     */
    public void parse(List<SourceFile> files, Preprocessor preprocessor, HostSources sources) {
        directives = preprocessor.directives();
        Map<SourceMap, List<Lexeme>> texts = new LinkedHashMap<>();
        Set<String> typeNames = new HashSet<>();
        for (SourceFile file : files) {
            checkpoint.run();
            SourceMap source = preprocessor.run(file);
            texts.put(source, Scanner.scan(source.parsed().text()));
            SyntaxProblems.limitNesting(source, texts.get(source));
            typeNames.addAll(TokenClassifier.classify(Tokens.lex(texts.get(source)), Set.of()));
        }
        host = sources == null
                ? null
                : new HostCode(directives.hostIncludes(), preprocessor.hostPath(), sources, checkpoint);
        if (host != null && host.hasIncludes()) {
            typeNames.addAll(hostTypesAmong(texts.values()));
        }
        // After an error in a directive, syntax errors would only repeat that error.
        boolean reports = !diagnostics.hasErrors();
        texts.forEach((source, tokens) -> parse(source, tokens, typeNames)
                .filter(error -> reports)
                .ifPresent(error -> diagnostics.add(source.relocate(error))));
        models.keySet().forEach(model -> Linking.link(model, new PsycScopeProvider()));
    }

    /** Returns the typedefs of the headers that the texts mention. */
    private Set<String> hostTypesAmong(Collection<List<Lexeme>> texts) {
        HostUnit headers = host.headers();
        return texts.stream()
                .flatMap(List::stream)
                .map(Lexeme::text)
                .filter(headers::isTypedef)
                .collect(Collectors.toSet());
    }

    /** Parses one file, and returns its first syntax error. The error's place is in the preprocessor's output. */
    private Optional<Diagnostic> parse(SourceMap source, List<Lexeme> lexemes, Set<String> typeNames) {
        checkpoint.run();
        URI uri = URI.createURI("tactus:/" + resources.getResources().size() + ".psy");
        XtextResource resource = (XtextResource) PsycStandaloneSetup.injector()
                .getInstance(IResourceFactory.class)
                .createResource(uri);
        resources.getResources().add(resource);
        List<Token> tokens = Tokens.lex(lexemes);
        TokenClassifier.classify(tokens, typeNames);
        ((ClassifyingParser) resource.getParser()).prepare(tokens);
        List<Diagnostic> errors = new ArrayList<>();
        models.put((PsycFile) Parsing.parse(resource, source, SyntaxMessages.PROBLEMS, errors::add), source);
        return SyntaxMessages.PROBLEMS
                .firstInvalid(source.parsed(), lexemes)
                .or(() -> Unpublished.disguised(source.parsed(), lexemes))
                .or(() -> errors.stream().findFirst().map(error -> Unpublished.explain(error, lexemes)));
    }

    /** Checks and lowers the parsed files. Returns the application, or nothing if there are errors. */
    public Optional<Application> lower(String name, boolean strict) {
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        checkpoint.run();
        lowering = new ApplicationLowering(List.copyOf(models.keySet()), places, host, diagnostics);
        return lowering.lower(name, directives, strict, checkpoint)
                .map(application -> host == null ? application : host.link(application, diagnostics))
                .filter(application -> !diagnostics.hasErrors());
    }

    public Places places() {
        return places;
    }

    /** Returns the host C, or nothing if the front end leaves it opaque. */
    public Optional<HostCode> host() {
        return Optional.ofNullable(host);
    }

    public Directives directives() {
        return directives;
    }

    /** Returns the lowering, or nothing before {@link #lower} has run or after a syntax error. */
    public Optional<ApplicationLowering> lowering() {
        return Optional.ofNullable(lowering);
    }
}
