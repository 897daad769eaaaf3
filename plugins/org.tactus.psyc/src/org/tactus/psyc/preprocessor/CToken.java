package org.tactus.psyc.preprocessor;

import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.TokenKind;

/**
 * A token of host C after preprocessing. A token without text marks a condition that Tactus could not decide.
 *
 * @param place where the token stands, or the use of the macro that produced the token
 * @param written whether the token stands at its place, and so does not come from a macro's definition
 * @param pack the alignment that {@code #pragma pack} has set, or 0
 */
public record CToken(TokenKind kind, String text, Place place, boolean written, Certainty certainty, byte pack) {
    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean isName() {
        return kind == TokenKind.NAME;
    }

    /** Returns 1 for an opening bracket of any shape, -1 for a closing one, and otherwise 0. */
    public int nesting() {
        if (kind != TokenKind.PUNCTUATION) {
            return 0;
        }
        return switch (text.charAt(0)) {
            case '(', '[', '{' -> 1;
            case ')', ']', '}' -> -1;
            default -> 0;
        };
    }
}
