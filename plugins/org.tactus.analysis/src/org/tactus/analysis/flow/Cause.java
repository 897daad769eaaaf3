package org.tactus.analysis.flow;

import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;

/**
 * Why a value may miss a stamp: one way of a branch, or code whose effect Tactus cannot see.
 *
 * @param text a clause such as "'ready' is false"
 * @param isHidden whether the stamp may well pass, in a way that Tactus cannot follow
 */
public record Cause(String text, Place place, boolean isHidden) {
    private static final int SHOWN = 40;

    static Cause branch(Expr condition, String outcome) {
        return new Cause(quoted(condition.place()) + " " + outcome, condition.place(), false);
    }

    static Cause hidden(String text, Place place) {
        return new Cause(text, place, true);
    }

    static String quoted(Place place) {
        String text = place.text().replaceAll("\\s+", " ");
        return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text) + "'";
    }

    /** Returns the text with its file and line. */
    public String describe() {
        return text + " (" + place.file().path().getFileName() + ":" + place.line() + ")";
    }
}
