package org.tactus.xtext.live;

import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** A token and the innermost element that holds it. The owner tells apart two statements that read alike. */
record Token(EObject owner, String text) {
    static List<String> texts(List<Token> tokens, int from, int to) {
        return tokens.subList(from, to).stream().map(Token::text).toList();
    }

    /** Tells whether this token is a name, a keyword or a literal. */
    boolean isWord() {
        char first = text.charAt(0);
        return Character.isJavaIdentifierPart(first) || first == '"' || first == '\'';
    }
}
