package org.tactus.codegen.uppaal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tactus.core.timed.Network;

/** One label of a location or an edge. The kind is UPPAAL's word for that sort of label. */
record Caption(String kind, String text) {
    /** The width of a character in UPPAAL's default font, in pixels, with some slack. */
    static final int CHARACTER_WIDTH = 8;

    static final int LINE_HEIGHT = 17;

    private static final int LONG_GUARD = 44;

    static List<Caption> of(Network.Location location, UppaalSyntax syntax) {
        return present(
                new Caption("name", syntax.of(location.name())),
                new Caption("invariant", syntax.conjunction(location.invariant(), " ")));
    }

    static List<Caption> of(Network.Edge edge, UppaalSyntax syntax) {
        String guard = syntax.conjunction(edge.guard(), " ");
        return present(
                new Caption("guard", guard.length() > LONG_GUARD ? syntax.conjunction(edge.guard(), "\n") : guard),
                new Caption(
                        "synchronisation",
                        edge.channel() == null ? "" : syntax.of(edge.channel()) + (edge.sends() ? "!" : "?")),
                new Caption(
                        "assignment",
                        edge.updates().stream()
                                .map(update -> syntax.of(update.target()) + " = " + syntax.of(update.value()))
                                .collect(Collectors.joining(",\n"))));
    }

    private static List<Caption> present(Caption... captions) {
        return Arrays.stream(captions)
                .filter(caption -> !caption.text.isEmpty())
                .toList();
    }

    int width() {
        return text.lines().mapToInt(String::length).max().orElse(0) * CHARACTER_WIDTH;
    }

    int height() {
        return (int) text.lines().count() * LINE_HEIGHT;
    }
}
