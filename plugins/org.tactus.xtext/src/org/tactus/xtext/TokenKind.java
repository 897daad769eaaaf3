package org.tactus.xtext;

import java.util.Set;

/** The kind of a token, as far as the kind is known without parsing. */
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
    /** Text that the lexer could not recognise. */
    INVALID;

    /** Returns the kind of a keyword or a punctuation mark that a grammar spells out. */
    public static TokenKind ofLiteral(String text, Set<String> aboutTime) {
        return aboutTime.contains(text) ? TIME_KEYWORD : Character.isLetter(text.charAt(0)) ? KEYWORD : PUNCTUATION;
    }
}
