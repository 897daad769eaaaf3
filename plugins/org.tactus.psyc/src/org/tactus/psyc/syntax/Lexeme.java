package org.tactus.psyc.syntax;

/** A token of a text. */
public record Lexeme(TokenKind kind, int offset, String text) {}
