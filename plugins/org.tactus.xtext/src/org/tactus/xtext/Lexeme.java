package org.tactus.xtext;

/** A token of a text. */
public record Lexeme(TokenKind kind, int offset, String text) {
    public int end() {
        return offset + text.length();
    }

    /** Returns whether the parser skips this token. */
    public boolean isHidden() {
        return kind == TokenKind.SPACE || kind == TokenKind.COMMENT || kind == TokenKind.DIRECTIVE;
    }
}
