package org.tactus.psyc.syntax;

/** Finds where the declarations at file level end, without parsing. It is given the visible tokens one by one. */
public final class DeclarationEnds {
    private int braces;
    private int parentheses;
    private String previous;
    private boolean endsWithBrace;
    private boolean hasInitializer;

    /** Returns whether the token is the last of its declaration. */
    public boolean endsAt(String token) {
        if (previous == null) {
            endsWithBrace = token.equals("agent") || token.equals("stub");
        }
        if (braces == 0) {
            readHead(token);
        }
        braces = Math.max(0, braces + (token.equals("{") ? 1 : token.equals("}") ? -1 : 0));
        boolean ends = braces == 0 && (token.equals(";") || token.equals("}") && endsWithBrace);
        previous = ends ? null : token;
        if (ends) {
            parentheses = 0;
            hasInitializer = false;
        }
        return ends;
    }

    /** A brace opens the body of a function if a parameter list comes before the brace, and no initializer does. */
    private void readHead(String token) {
        if (parentheses == 0) {
            hasInitializer |= token.equals("=");
            endsWithBrace |= token.equals("(") && !"__attribute__".equals(previous);
            endsWithBrace &= !hasInitializer && !TokenCursor.TAGS.contains(token);
        }
        parentheses += token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
    }
}
