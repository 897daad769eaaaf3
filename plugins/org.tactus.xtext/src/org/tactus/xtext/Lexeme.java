package org.tactus.xtext;

/** A token of a text. */
public record Lexeme(TokenKind kind, int offset, String text) {}
