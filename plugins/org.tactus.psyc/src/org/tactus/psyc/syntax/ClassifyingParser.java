package org.tactus.psyc.syntax;

import java.util.Set;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.tactus.psyc.parser.antlr.PsycParser;
import org.tactus.psyc.parser.antlr.PsycTokenSource;
import org.tactus.psyc.parser.antlr.lexer.InternalPsycLexer;

/** A parser that can be told the type names of the application's other files. Each resource has its own. */
public class ClassifyingParser extends PsycParser {
    private Set<String> typeNames = Set.of();

    public void setTypeNames(Set<String> typeNames) {
        this.typeNames = typeNames;
    }

    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new PsycTokenSource(new InternalPsycLexer(stream), typeNames);
    }
}
