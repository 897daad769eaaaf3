package org.tactus.psyc.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.SyntaxProblems;
import org.tactus.xtext.TokenKind;

/**
 * A token during macro expansion.
 *
 * @param spelling where the token was written, or null if {@code ##} or {@code #} made the token
 * @param spaced whether a blank comes before the token
 * @param hidden the macros that produced the token, and that the token must not call again
 */
record Word(TokenKind kind, String text, Place spelling, boolean spaced, Set<String> hidden) {
    /** Stands for an empty argument beside {@code ##}. */
    static final Word NOTHING = new Word(TokenKind.SPACE, "", null, false, Set.of());

    static Word of(SourceFile file, Lexeme token, boolean spaced) {
        return new Word(
                token.kind(),
                token.text(),
                file.place(token.offset(), token.text().length()),
                spaced,
                Set.of());
    }

    /** Returns the words of a directive, from its number sign on. */
    static List<Word> inside(SourceFile file, Lexeme directive) {
        List<Word> words = new ArrayList<>();
        boolean spaced = false;
        for (Lexeme token : SyntaxProblems.whole(file, Scanner.inside(directive))) {
            if (!token.isHidden()) {
                words.add(of(file, token, spaced));
            }
            spaced = token.isHidden();
        }
        return words;
    }

    static String join(List<Word> words) {
        return words.stream()
                .map(word -> (word.spaced ? " " : "") + word.text)
                .collect(Collectors.joining())
                .strip();
    }

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isName() {
        return kind == TokenKind.NAME;
    }

    Word spaced(boolean blank) {
        return new Word(kind, text, spelling, blank, hidden);
    }

    Word hiding(Set<String> macros) {
        return new Word(kind, text, spelling, spaced, macros);
    }
}
