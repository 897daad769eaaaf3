package org.tactus.xtext;

import java.util.Set;

/** What a token is, as far as that shows without parsing. */
public enum TokenKind {
    /** A keyword about time or communication. */
    TIME_KEYWORD,
    KEYWORD,
    TYPE_NAME,
    NAME,
    NUMBER,
    /** A string or a character constant. */
    TEXT,
    COMMENT,
    DIRECTIVE,
    PUNCTUATION,
    SPACE,
    /** What the lexer could make nothing of. */
    INVALID;

    /** That of a word or a mark which a grammar spells out. */
    public static TokenKind ofLiteral(String text, Set<String> aboutTime) {
        return aboutTime.contains(text) ? TIME_KEYWORD : Character.isLetter(text.charAt(0)) ? KEYWORD : PUNCTUATION;
    }
}
