package org.tactus.diagram.graph;

import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Transition;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Places;

/** Pieces of a program as labels. */
public final class Labels {
    private Labels() {}

    /** On one line, without its comments and its semicolon. */
    public static String of(Place place) {
        return tidy(place.text());
    }

    /** The same, but with its macros as they are written. */
    public static String written(Place place) {
        return tidy(place.file().text().substring(place.offset(), place.end()));
    }

    private static String tidy(String text) {
        return text.replaceAll("(?s)/\\*.*?\\*/|//[^\r\n]*", " ")
                .replaceAll("\\s+", " ")
                .strip()
                .replaceFirst(" ?;$", "");
    }

    /** The guard or the word timeout, and then the outputs. It also serves a transition whose names do not resolve. */
    public static String labelOf(Transition transition, Places places) {
        Place whole = places.of(transition);
        int start =
                places.of(transition, ArgosPackage.Literals.TRANSITION__TARGET).end();
        return of(whole.file().place(start, whole.end() - start)).replaceFirst("^on\\b ?", "");
    }
}
