package org.tactus.ide.editing;

import java.nio.file.Path;
import java.util.List;
import org.tactus.argos.syntax.ArgosTokens;
import org.tactus.ide.ArgosUnit;
import org.tactus.psyc.syntax.Tokens;
import org.tactus.xtext.Lexeme;

/** The languages, for the services that need only tokens and so can answer at each keystroke. */
public enum Language {
    PSYC,
    ARGOS;

    /** The path may be null. */
    public static Language of(Path file) {
        return file != null && ArgosUnit.isProgram(file.toString()) ? ARGOS : PSYC;
    }

    /** Every token of a text, even of one that does not parse. */
    public List<Lexeme> tokens(String text) {
        return this == ARGOS ? ArgosTokens.of(text) : Tokens.of(text);
    }
}
