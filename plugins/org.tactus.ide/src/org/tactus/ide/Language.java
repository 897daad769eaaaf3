package org.tactus.ide;

import java.nio.file.Path;
import java.util.List;
import org.tactus.argos.syntax.ArgosTokens;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.SystemUnit;
import org.tactus.psyc.syntax.Tokens;
import org.tactus.system.syntax.TsysTokens;
import org.tactus.xtext.Lexeme;

/** The languages, for the services that need only tokens and so can answer at each keystroke. */
public enum Language {
    PSYC,
    ARGOS,
    SYSTEM;

    /** Returns the language of a file, by its extension. Any other file, and null, counts as PsyC. */
    public static Language of(Path file) {
        String name = String.valueOf(file);
        return ArgosUnit.isProgram(name) ? ARGOS : SystemUnit.isSystem(name) ? SYSTEM : PSYC;
    }

    /** Returns every token of a text, even if the text does not parse. */
    public List<Lexeme> tokens(String text) {
        return switch (this) {
            case PSYC -> Tokens.of(text);
            case ARGOS -> ArgosTokens.of(text);
            case SYSTEM -> TsysTokens.of(text);
        };
    }
}
