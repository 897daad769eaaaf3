package org.tactus.diagram.graph;

import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Transition;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Places;

/** Turns pieces of a program's text into labels. */
public final class Labels {
    private Labels() {}

    /** Returns the text of a place on one line, without comments and without a final semicolon. */
    public static String of(Place place) {
        return tidy(place.text());
    }

    /** Returns the same label as {@link #of}, but with macros as they are written instead of expanded. */
    public static String written(Place place) {
        return tidy(place.file().text().substring(place.offset(), place.end()));
    }

    private static String tidy(String text) {
        return text.replaceAll("(?s)/\\*.*?\\*/|//[^\r\n]*", " ")
                .replaceAll("\\s+", " ")
                .strip()
                .replaceFirst(" ?;$", "");
    }

    /** Returns a transition's guard or the word timeout, and then its outputs. The names need not resolve. */
    public static String labelOf(Transition transition, Places places) {
        Place whole = places.of(transition);
        int start =
                places.of(transition, ArgosPackage.Literals.TRANSITION__TARGET).end();
        return of(whole.file().place(start, whole.end() - start)).replaceFirst("^on\\b ?", "");
    }
}
