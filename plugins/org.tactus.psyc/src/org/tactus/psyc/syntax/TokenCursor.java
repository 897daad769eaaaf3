package org.tactus.psyc.syntax;

import java.util.List;
import java.util.Set;
import org.antlr.runtime.Token;
import org.tactus.xtext.TokenKind;

/** A position among the tokens that the parser sees, with the look-ahead that tells types from values. */
final class TokenCursor {
    static final Set<String> BASIC_TYPES =
            Set.of("void", "char", "short", "int", "long", "float", "double", "signed", "unsigned", "_Bool");
    static final Set<String> TAGS = Set.of("struct", "union", "enum");
    static final Set<String> MODIFIERS =
            Set.of("const", "volatile", "restrict", "typedef", "extern", "static", "auto", "register", "inline");

    private static final Set<String> AFTER_DECLARED_NAME = Set.of("=", ";", ",", "[", "(");
    private static final Set<String> ONLY_STARTS_OPERAND = Set.of("$", "!", "~", "{", "sizeof");

    private final List<Token> tokens;
    private int index = -1;

    TokenCursor(List<Token> all) {
        tokens = Extensions.without(all);
    }

    boolean advance() {
        return ++index < tokens.size();
    }

    Token token() {
        return tokens.get(index);
    }

    /** Returns the text of the token at a distance from the cursor, or an empty string past either end. */
    String text(int distance) {
        int at = index + distance;
        return at < 0 || at >= tokens.size() ? "" : tokens.get(at).getText();
    }

    /** Returns whether the token at a distance from the cursor can be a name. */
    boolean isWord(int distance) {
        return kind(distance) == TokenKind.NAME || Tokens.CONTEXTUAL.contains(text(distance));
    }

    private TokenKind kind(int distance) {
        int at = index + distance;
        return at < 0 || at >= tokens.size() ? TokenKind.INVALID : Tokens.kind(tokens.get(at));
    }

    /**
     * Returns whether the word at the cursor, which starts a statement, is a type. {@code a * b;} counts as a
     * declaration, because it would be useless as an expression.
     */
    boolean startsDeclaration(boolean knownType) {
        int name = skipPointers(1);
        if (name == 1 && text(1).equals("(") && text(2).equals("*")) {
            return knownType || isWord(3) && text(4).equals(")") && text(5).equals("(");
        }
        return isWord(name) && (name == 1 || AFTER_DECLARED_NAME.contains(text(name + 1))) || knownType && name > 1;
    }

    /** Returns whether the parenthesis at the cursor, where an operand may start, holds a type. */
    boolean opensType(boolean knownType) {
        String first = text(1);
        if (BASIC_TYPES.contains(first) || TAGS.contains(first) || MODIFIERS.contains(first)) {
            return true;
        }
        if (!isWord(1)) {
            return false;
        }
        int after = skipPointers(2);
        if (after > 2) {
            return knownType || text(after).equals(")") || text(after).equals("[");
        }
        if (text(2).equals("[")) {
            return knownType
                    || text(3).equals("]")
                    || text(4).equals("]") && text(5).equals(")") && text(6).equals("{");
        }
        if (text(2).equals(")")) {
            return knownType
                    || isWord(3)
                    || ONLY_STARTS_OPERAND.contains(text(3)) && !isConsultedName(3)
                    || kind(3) == TokenKind.NUMBER
                    || kind(3) == TokenKind.TEXT;
        }
        return knownType && text(2).equals("(");
    }

    /** Returns whether the word at the cursor is followed by parentheses whose last content is a string. */
    boolean takesMessage() {
        int end = 1;
        while (!text(end).matches("[;{}]?")) {
            end++;
        }
        return text(1).equals("(") && text(end - 1).equals(")") && text(end - 2).startsWith("\"");
    }

    /** Returns whether the word at the cursor, which starts an argument, can only be a type, as in {@code T *)}. */
    boolean startsTypeArgument() {
        int after = skipPointers(1);
        return after > 1 && (text(after).equals(",") || text(after).equals(")"));
    }

    /** Returns whether the token is the dollar sign of {@code consult (N) $ x}, which does not start an operand. */
    private boolean isConsultedName(int distance) {
        return text(distance).equals("$") && !text(distance + 1).equals("[");
    }

    private int skipPointers(int from) {
        int distance = from;
        while (text(distance).equals("*") || MODIFIERS.contains(text(distance))) {
            distance++;
        }
        return distance;
    }
}
