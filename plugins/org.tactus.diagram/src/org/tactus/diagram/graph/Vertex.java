package org.tactus.diagram.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Place;

/** A box before it is laid out, with its child boxes and the arrows between those children. */
public final class Vertex {
    /** A text, and the place in the source that the text stands for. The place may be null. */
    public record Caption(String text, Place place) {}

    /** An arrow between two boxes of one parent. The arrow's text may be empty. */
    public record Arc(Vertex from, Vertex to, Caption caption, boolean dashed) {}

    /** A state of an Argos program, with the numbers that the simulator's kernel uses. */
    public record Marking(int register, int state) {}

    /** An identifier that is made of names, so that it stays the same after an edit. */
    public final String id;

    public final VertexStyle style;
    public final Caption title;
    public final List<Caption> details = new ArrayList<>();
    public final List<Vertex> children = new ArrayList<>();
    public final List<Arc> arcs = new ArrayList<>();

    /** The state that this box shows, or null unless the box is a state of the main Argos program. */
    public Marking marking;

    private int degree;
    private boolean flowsRight;
    boolean startsCollapsed;
    private final Map<String, Integer> namesakes = new HashMap<>();

    private Vertex(String id, VertexStyle style, Caption title) {
        this.id = id;
        this.style = style;
        this.title = title;
    }

    public static Vertex root() {
        return new Vertex("", VertexStyle.FRAME, new Caption("", null));
    }

    /** Returns the number of arrows that join this box to other boxes. */
    public int degree() {
        return degree;
    }

    /** Makes the arrows inside this box point to the right instead of downwards. */
    public void flowRight() {
        flowsRight = true;
    }

    public boolean flowsRight() {
        return flowsRight;
    }

    public boolean startsCollapsed() {
        return startsCollapsed;
    }

    public Vertex add(VertexStyle childStyle, String text, Place place) {
        Vertex child = new Vertex(
                id + "/" + text + "#" + namesakes.merge(text, 1, Integer::sum), childStyle, new Caption(text, place));
        children.add(child);
        return child;
    }

    public Vertex detail(String text) {
        return detail(text, null);
    }

    Vertex detail(String text, Place place) {
        text.lines().forEach(line -> details.add(new Caption(line, place)));
        return this;
    }

    public void connect(Vertex from, Vertex to, String text, Place place, boolean dashed) {
        if (from != to) {
            from.degree++;
            to.degree++;
        }
        arcs.add(new Arc(from, to, new Caption(text, place), dashed));
    }

    void startAt(Vertex initial, String text) {
        connect(add(VertexStyle.START, "", null), initial, text, null, false);
    }
}
