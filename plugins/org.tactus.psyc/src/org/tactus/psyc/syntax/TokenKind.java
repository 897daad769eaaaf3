package org.tactus.psyc.syntax;

/** What a token is, as far as that shows without parsing. */
public enum TokenKind {
    /** A word that PsyC adds to C. */
    PSYC_KEYWORD,
    C_KEYWORD,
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
