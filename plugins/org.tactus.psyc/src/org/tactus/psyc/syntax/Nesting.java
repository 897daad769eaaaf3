package org.tactus.psyc.syntax;

import java.util.HashSet;
import java.util.Set;
import org.antlr.runtime.Token;

/** What the classifier knows about the inside of one pair of brackets. */
final class Nesting {
    /** What the brackets hold. */
    enum Kind {
        FILE,
        AGENT,
        /** The parentheses after the name of an agent. */
        OPTIONS,
        /** The braces of a display or a consult. */
        PORTS,
        BLOCK,
        GLOBALS,
        FIELDS,
        FOR,
        /** The condition or the bound of a statement. Another statement follows the closing bracket. */
        CONTROL,
        PARAMETERS,
        /** The parentheses of a call. An argument of a macro may be a type. */
        ARGUMENTS,
        TYPE,
        DECLARATOR,
        EXPRESSION
    }

    /** How far the current declaration or statement has come. */
    enum Phase {
        START,
        BEFORE_TYPE,
        AFTER_TYPE,
        EXPRESSION
    }

    final Kind kind;
    final Token opener;
    final boolean afterSizeof;
    /** The variables declared here, which hide types of the same name. */
    final Set<String> variables = new HashSet<>();

    /** The parameters of the current declaration, which become variables if a body follows. */
    final Set<String> parameters = new HashSet<>();

    Phase phase;
    /** The first token of the current declaration or statement. */
    String lead = "";

    boolean declares;
    boolean declaresTypes;
    int openConditionals;

    Nesting(Kind kind, Token opener, boolean afterSizeof) {
        this.kind = kind;
        this.opener = opener;
        this.afterSizeof = afterSizeof;
        this.phase = switch (kind) {
            case TYPE -> Phase.BEFORE_TYPE;
            case DECLARATOR -> Phase.AFTER_TYPE;
            case CONTROL, EXPRESSION, ARGUMENTS, OPTIONS, PORTS -> Phase.EXPRESSION;
            default -> Phase.START;
        };
    }

    void restart() {
        phase = Phase.START;
        declares = false;
        declaresTypes = false;
        openConditionals = 0;
        parameters.clear();
    }

    boolean isAt(Kind expected, Phase at) {
        return kind == expected && phase == at;
    }

    boolean holdsStatements() {
        return kind == Kind.BLOCK || kind == Kind.FOR;
    }
}
