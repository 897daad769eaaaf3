package org.tactus.psyc.parser.antlr;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.tactus.psyc.syntax.TokenClassifier;
import org.tactus.xtext.Parsing;

/** Hands the parser the lexer's tokens, once they are classified. */
public class PsycTokenSource implements TokenSource {
    private final Iterator<Token> tokens;

    public PsycTokenSource(TokenSource lexer) {
        this(lexer, Set.of());
    }

    /** The type names are those that the other files of the application know. */
    public PsycTokenSource(TokenSource lexer, Set<String> typeNames) {
        List<Token> all = Parsing.drain(lexer);
        TokenClassifier.classify(all, typeNames);
        tokens = all.iterator();
    }

    @Override
    public Token nextToken() {
        return tokens.hasNext() ? tokens.next() : Token.EOF_TOKEN;
    }

    @Override
    public String getSourceName() {
        return "PsyC";
    }
}
