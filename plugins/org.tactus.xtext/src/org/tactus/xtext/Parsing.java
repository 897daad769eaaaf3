package org.tactus.xtext;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;

/** Parses texts that are already in memory. */
public final class Parsing {
    private Parsing() {}

    /** Does the setup that a language needs before its injector is created, inside or outside Eclipse. */
    public static void prepare(EPackage metamodel) {
        EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(metamodel.getNsURI(), metamodel);
        // If log4j is not configured, Xtext's debug messages only make log4j warn about the missing configuration.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger.getLogger("org.eclipse.xtext").setLevel(Level.ERROR);
        }
    }

    /**
     * Runs a setup, and restores the resource factories that plug-ins declare. Otherwise Xtext's setup would take the
     * file extensions from the diagrams' bundle, and Sirius would save a file by printing its model.
     */
    public static <T> T keepingFactories(Supplier<T> setup) {
        Map<String, Object> factories = Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap();
        Map<String, Object> declared = new HashMap<>(factories);
        declared.values().removeIf(factory -> !(factory instanceof Resource.Factory.Descriptor));
        T result = setup.get();
        factories.putAll(declared);
        return result;
    }

    /** Returns a lexer's tokens. Reading stops one token past {@link Limits#FILE_TOKENS}. */
    public static List<Token> drain(TokenSource lexer) {
        List<Token> tokens = new ArrayList<>();
        for (Token token = lexer.nextToken();
                token.getType() != Token.EOF && tokens.size() <= Limits.FILE_TOKENS;
                token = lexer.nextToken()) {
            // Without this call, the token would copy its text again on every access.
            token.setText(token.getText());
            tokens.add(token);
        }
        return tokens;
    }

    /**
     * Parses a text, and returns the root of the model, which is not yet linked. After a syntax error, the model holds
     * what the parser could recover. Throws a diagnostic for a model that is too deep.
     */
    public static EObject parse(
            XtextResource resource, SourceMap source, SyntaxProblems problems, Consumer<Diagnostic> errors) {
        SourceFile file = source.parsed();
        resource.setLinker(Linking.LATER);
        resource.setCache(new FixedCache());
        try {
            resource.load(
                    new LazyStringInputStream(file.text(), "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException("a text in memory cannot fail to be read", e);
        }
        EObject root = resource.getParseResult().getRootASTElement();
        // Later passes recurse over the model, and chains of operators nest without any bracket.
        Elements.of(resource).tooDeep().ifPresent(element -> {
            throw Problem.LIMIT
                    .at(
                            new Places(Map.of(root, source)).of(element),
                            "the nesting here",
                            Limits.MODEL_DEPTH + " levels")
                    .toException();
        });
        // Only the first error can be trusted, because the parser recovers from an error by guessing.
        StreamSupport.stream(resource.getParseResult().getSyntaxErrors().spliterator(), false)
                .map(node -> error(node, file, problems))
                .min(Comparator.comparingInt(error -> error.place().offset()))
                .ifPresent(errors);
        return root;
    }

    /**
     * Parses like {@link #parse}, for a language without a preprocessor. Checks the tokens, and reports the first
     * error.
     */
    public static EObject parseWritten(
            XtextResource resource,
            SourceMap source,
            List<Lexeme> tokens,
            SyntaxProblems problems,
            Diagnostics diagnostics) {
        SyntaxProblems.limitNesting(source, tokens);
        List<Diagnostic> errors = new ArrayList<>();
        problems.firstInvalid(source.parsed(), tokens).ifPresent(errors::add);
        EObject root = parse(resource, source, problems, errors::add);
        errors.stream().findFirst().ifPresent(diagnostics::add);
        return root;
    }

    private static Diagnostic error(INode node, SourceFile file, SyntaxProblems problems) {
        String[] data = node.getSyntaxErrorMessage().getIssueData();
        if (data == null) {
            return problems.unexpected().at(file.place(node.getOffset(), node.getLength()), "this", "");
        }
        return new Diagnostic(
                Problem.valueOf(data[0]),
                file.place(Integer.parseInt(data[1]), Integer.parseInt(data[2])),
                List.of(data).subList(3, data.length));
    }
}
