package org.tactus.psyc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.Token;
import org.tactus.psyc.parser.antlr.lexer.InternalPsycLexer;

/**
 * Classifies the words that GCC and C11 add to C99, where they cannot be names. Attributes and qualifiers say nothing
 * about what follows them, so they are kept from {@link TokenClassifier}.
 */
final class Extensions {
    private static final Map<String, String> SYNONYMS = Map.of(
            "__restrict", "restrict",
            "__restrict__", "restrict",
            "__inline", "inline",
            "__inline__", "inline",
            "_Noreturn", "inline");

    private final List<Token> tokens;

    private Extensions(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Classifies the attributes and the other spellings of qualifiers, and returns the remaining visible tokens. */
    static List<Token> without(List<Token> all) {
        return new Extensions(
                        all.stream().filter(token -> !Tokens.isHidden(token)).toList())
                .rest();
    }

    private List<Token> rest() {
        List<Token> rest = new ArrayList<>(tokens.size());
        int index = 0;
        while (index < tokens.size()) {
            String text = text(index);
            if (text.equals("__attribute__")
                    && text(index + 1).equals("(")
                    && text(index + 2).equals("(")) {
                index = attribute(index);
            } else if (SYNONYMS.containsKey(text)
                    && isWord(index + 1)
                    && !text(index + 1).matches("with|capacity")) {
                tokens.get(index++).setType(Tokens.typeOfKeyword(SYNONYMS.get(text)));
            } else {
                rest.add(tokens.get(index++));
            }
        }
        return rest;
    }

    /** Classifies an attribute, and returns the index of the token after it. */
    private int attribute(int start) {
        tokens.get(start).setType(InternalPsycLexer.RULE_ATTRIBUTE_WORD);
        int depth = 1;
        int index = start + 2;
        for (; depth > 0 && index < tokens.size() && !text(index).matches("[;{}]"); index++) {
            depth += text(index).equals("(") ? 1 : text(index).equals(")") ? -1 : 0;
            // The name of an attribute may be a keyword, such as const.
            if (isWord(index) && (depth == 2 || Tokens.CONTEXTUAL.contains(text(index)))) {
                tokens.get(index).setType(InternalPsycLexer.RULE_ID);
            }
        }
        return index;
    }

    private boolean isWord(int index) {
        return text(index).matches("[A-Za-z_]\\w*");
    }

    private String text(int index) {
        return index < tokens.size() ? tokens.get(index).getText() : "";
    }
}
