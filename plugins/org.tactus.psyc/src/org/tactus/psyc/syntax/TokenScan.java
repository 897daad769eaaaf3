package org.tactus.psyc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.runtime.Token;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/** A first look at a file: its directives and type names, and whether it is safe and useful to parse it. */
public final class TokenScan {
    private static final Pattern INCLUDE =
            Pattern.compile("(\\$\\$)?#\\s*include\\s*(<[^<>\\s]+>|\"[^\"]+\")\\s*(//.*|/\\*.*\\*/\\s*)?");
    private static final Pattern DIRECTIVE_NAME = Pattern.compile("(\\$\\$)?#\\s*\\w*");

    private final SourceFile file;
    private final Diagnostics diagnostics;
    private final List<String> includes = new ArrayList<>();
    private final boolean parseable;
    private final Set<String> typeNames;

    public TokenScan(SourceFile file, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        List<Token> tokens = Tokens.lex(file.text());
        List<Lexeme> lexemes = Tokens.lexemes(tokens);
        Optional<Diagnostic> obstacle = SyntaxMessages.PROBLEMS.inspect(file, lexemes);
        obstacle.ifPresent(diagnostics::add);
        lexemes.stream()
                .filter(token -> token.kind() == TokenKind.DIRECTIVE)
                .forEach(token ->
                        directive(file.place(token.offset(), token.text().length())));
        parseable = obstacle.isEmpty();
        typeNames = parseable ? TokenClassifier.classify(tokens, Set.of()) : Set.of();
    }

    public SourceFile file() {
        return file;
    }

    public boolean isParseable() {
        return parseable;
    }

    /** The host headers, each with its quotes or angle brackets. */
    public List<String> includes() {
        return includes;
    }

    public Set<String> typeNames() {
        return typeNames;
    }

    private void directive(Place place) {
        Matcher include = INCLUDE.matcher(place.text());
        if (include.matches() && (include.group(1) != null || isHostHeader(include.group(2)))) {
            includes.add(include.group(2));
            return;
        }
        Matcher name = DIRECTIVE_NAME.matcher(place.text());
        diagnostics.report(
                Problem.DIRECTIVE,
                place,
                include.matches() || !name.lookingAt() ? place.text().strip() : name.group());
    }

    /** asterios.h is not C: it declares the industrial compiler's clocks. */
    private static boolean isHostHeader(String header) {
        String name = header.substring(1, header.length() - 1);
        return name.endsWith(".h") && !name.equals("asterios.h");
    }
}
