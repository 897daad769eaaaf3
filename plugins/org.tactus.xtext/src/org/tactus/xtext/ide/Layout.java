package org.tactus.xtext.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tactus.xtext.Lexeme;

/** A language's rules for the formatter, and with them for what folds. */
public interface Layout {
    /** Whether a token starts a line. */
    enum Break {
        NEVER,
        AS_WRITTEN,
        ALWAYS
    }

    /** What the braces of an element hold. */
    enum Braces {
        NONE,
        /** Items that share lines as the user likes. */
        FREE,
        /** An item a line, unless all is short and was written on one. */
        LINES_UNLESS_SHORT,
        LINES
    }

    /** The tokens of a text as it is written, with each directive as one. */
    List<Lexeme> tokens(String text);

    Braces bracesOf(EObject element);

    /** Null for an element that only continues a line. */
    Break breakBefore(EObject element);

    /** For a keyword inside an element that lines up with its start, such as else. Null for the others. */
    default Break breakBefore(String keyword, EObject owner) {
        return null;
    }

    /** By how many levels an element is indented from its container. */
    int indentOf(EObject element);

    /** Whether no blank comes before a token of an element. */
    boolean clingsLeft(String token, EObject owner);

    /** Whether no blank comes after a token of an element. */
    boolean clingsRight(String token, EObject owner);
}
