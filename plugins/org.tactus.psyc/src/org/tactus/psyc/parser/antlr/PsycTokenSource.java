package org.tactus.psyc.parser.antlr;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.psyc.syntax.TokenClassifier;
import org.tactus.psyc.syntax.Tokens;

/** Hands the parser classified tokens. */
public class PsycTokenSource implements TokenSource {
    private final Iterator<Token> tokens;

    /** Scans and classifies the lexer's text. The generated lexer supplies only the text, and no tokens. */
    public PsycTokenSource(TokenSource lexer) {
        this(classified(textOf(((Lexer) lexer).getCharStream())));
    }

    public PsycTokenSource(List<Token> tokens) {
        this.tokens = tokens.iterator();
    }

    protected static String textOf(CharStream text) {
        return text.substring(0, text.size() - 1);
    }

    protected static List<Token> classified(String text) {
        List<Token> all = Tokens.lex(Scanner.scan(text));
        TokenClassifier.classify(all, Set.of());
        return all;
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
