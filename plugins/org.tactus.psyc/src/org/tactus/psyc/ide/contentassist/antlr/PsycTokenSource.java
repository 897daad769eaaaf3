package org.tactus.psyc.ide.contentassist.antlr;

import java.util.List;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;

/** The tokens before the caret, classified as if a name came next. In {@code jump |}, {@code jump} is a keyword. */
public class PsycTokenSource extends org.tactus.psyc.parser.antlr.PsycTokenSource {
    public PsycTokenSource(TokenSource lexer) {
        super(beforeName(textOf(((Lexer) lexer).getCharStream())));
    }

    private static List<Token> beforeName(String text) {
        List<Token> tokens = classified(text + " name");
        return tokens.subList(0, tokens.size() - 1);
    }
}
