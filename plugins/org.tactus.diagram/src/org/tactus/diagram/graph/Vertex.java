package org.tactus.diagram.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Place;

/** A box before it is laid out, with the boxes in it and the arrows between those. */
public final class Vertex {
    /** Some text, and what it stands for. The place may be null. */
    public record Caption(String text, Place place) {}

    /** An arrow between two boxes of one parent. Its text may be empty. */
    public record Arc(Vertex from, Vertex to, Caption caption, boolean dashed) {}

    /** A state of an Argos program, as its kernel numbers it. */
    public record Marking(int register, int state) {}

    /** Made of names, so that it is the same after an edit. */
    public final String id;

    public final VertexStyle look;
    public final Caption title;
    public final List<Caption> details = new ArrayList<>();
    public final List<Vertex> children = new ArrayList<>();
    public final List<Arc> arcs = new ArrayList<>();

    /** Null unless it is an Argos state that runs. */
    public Marking marking;

    private int degree;
    private boolean flowsRight;
    boolean startsCollapsed;
    private final Map<String, Integer> namesakes = new HashMap<>();

    private Vertex(String id, VertexStyle look, Caption title) {
        this.id = id;
        this.look = look;
        this.title = title;
    }

    public static Vertex root() {
        return new Vertex("", VertexStyle.FRAME, new Caption("", null));
    }

    /** How many arrows join it to other boxes. */
    public int degree() {
        return degree;
    }

    /** Its arrows point to the right, and not downwards. */
    public void flowRight() {
        flowsRight = true;
    }

    public boolean flowsRight() {
        return flowsRight;
    }

    public boolean startsCollapsed() {
        return startsCollapsed;
    }

    public Vertex add(VertexStyle childLook, String text, Place place) {
        Vertex child = new Vertex(
                id + "/" + text + "#" + namesakes.merge(text, 1, Integer::sum), childLook, new Caption(text, place));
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
