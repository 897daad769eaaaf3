package org.tactus.xtext.live;

/** The reason why a change cannot be carried into a text. The message follows the word "because". */
final class Obstacle extends Exception {
    private static final long serialVersionUID = 1L;

    Obstacle(String reason) {
        super(reason);
    }

    static Obstacle macro() {
        return needsEditor("a change lies in a macro's expansion, or would replace the macro by its expansion");
    }

    static Obstacle header() {
        return needsEditor("a change lies in an included file");
    }

    static Obstacle conditional() {
        return needsEditor("a change lies at the edge of a conditional, or reaches across a conditional");
    }

    static Obstacle needsEditor(String reason) {
        return new Obstacle(reason + "; edit the text instead");
    }
}
