package org.tactus.xtext.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tactus.xtext.Lexeme;

/** A language's rules for the formatter. The rules also decide which elements fold. */
public interface Layout {
    /** Whether a token starts a line. */
    enum Break {
        NEVER,
        AS_WRITTEN,
        ALWAYS
    }

    /** How the contents of an element's braces are laid out. */
    enum Braces {
        NONE,
        /** The items share lines as the user likes. */
        FREE,
        /** Each item has its own line, unless the contents are short and were written on one line. */
        LINES_UNLESS_SHORT,
        LINES
    }

    /** Returns the tokens of a text as it is written. Each directive is one token. */
    List<Lexeme> tokens(String text);

    Braces bracesOf(EObject element);

    /** Returns whether an element starts a line, or null for an element that only continues a line. */
    Break breakBefore(EObject element);

    /**
     * Returns whether a keyword starts a line, if the keyword lines up with the start of its element, as else does.
     * Returns null for other keywords.
     */
    default Break breakBefore(String keyword, EObject owner) {
        return null;
    }

    /** Returns the number of levels by which an element is indented from its container. */
    int indentOf(EObject element);

    /** Returns whether no blank comes before a token of an element. */
    boolean clingsLeft(String token, EObject owner);

    /** Returns whether no blank comes after a token of an element. */
    boolean clingsRight(String token, EObject owner);
}
