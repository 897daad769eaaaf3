package org.tactus.psyc.syntax;

import java.util.List;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.tactus.psyc.parser.antlr.PsycParser;
import org.tactus.psyc.parser.antlr.PsycTokenSource;

/**
 * A parser that accepts tokens that were classified together with the application's other files. Each resource has a
 * separate parser.
 */
public class ClassifyingParser extends PsycParser {
    private List<Token> prepared;

    /** Sets the tokens for the next parse only. */
    public void prepare(List<Token> tokens) {
        prepared = tokens;
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        List<Token> tokens = prepared;
        prepared = null;
        return tokens == null ? super.createLexer(stream) : new PsycTokenSource(tokens);
    }
}
