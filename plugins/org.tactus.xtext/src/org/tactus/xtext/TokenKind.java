package org.tactus.xtext;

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
    INVALID
}
