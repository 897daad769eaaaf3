package org.tactus.xtext.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;

/** Applies a {@link Layout} to the models, to find how each token of one file is to be placed. */
final class TokenSpacing {
    private static final int CONTINUATION = 2;
    private static final int SHORT_ITEMS = 3;
    private static final int SHORT_CHARACTERS = 60;

    /**
     * The placement of a token, or of the whole use of a macro, whose arguments are left as they are.
     *
     * @param level the token's indentation if the token starts a line
     */
    record Spot(int end, Layout.Break before, int level, boolean closes, boolean clingsLeft, boolean clingsRight) {}

    private final Layout layout;
    private final Map<EObject, Integer> levels = new HashMap<>();
    private final Map<EObject, Boolean> shortOnes = new HashMap<>();
    private final NavigableMap<Integer, Spot> spots = new TreeMap<>();

    private TokenSpacing(Layout layout) {
        this.layout = layout;
    }

    /** Returns the spots of a file's tokens, by offset. */
    static NavigableMap<Integer, Spot> of(SourceFile file, Places places, Layout layout) {
        TokenSpacing spots = new TokenSpacing(layout);
        places.roots().forEach(root -> spots.collect(root, places.sourceOf(root), file));
        return spots.spots;
    }

    private void collect(EObject root, SourceMap source, SourceFile file) {
        Map<Integer, EObject> starts = new HashMap<>();
        for (EObject element : Elements.of(root.eResource()).all()) {
            levels.put(element, element == root ? 0 : levels.get(element.eContainer()) + layout.indentOf(element));
            if (element != root && layout.breakBefore(element) != null) {
                starts.putIfAbsent(NodeModelUtils.getNode(element).getOffset(), element);
            }
        }
        SourceMap.Invocation open = null;
        for (ILeafNode leaf : NodeModelUtils.getNode(root).getRootNode().getLeafNodes()) {
            if (leaf.isHidden()) {
                continue;
            }
            SourceMap.Invocation invocation = source.pieceAt(leaf.getOffset()).invocation();
            Place place = invocation == null ? source.place(leaf.getOffset(), leaf.getLength()) : invocation.site();
            if (place.file() == file) {
                Spot spot = spot(leaf, place.end(), starts.get(leaf.getOffset()));
                Spot first = invocation != null && invocation == open ? spots.get(place.offset()) : spot;
                spots.put(
                        place.offset(),
                        new Spot(
                                place.end(),
                                first.before,
                                first.level,
                                first.closes,
                                first.clingsLeft,
                                spot.clingsRight));
            }
            open = invocation;
        }
    }

    private Spot spot(ILeafNode leaf, int end, EObject started) {
        String text = leaf.getText();
        EObject owner = NodeModelUtils.findActualSemanticObjectFor(leaf);
        boolean left = layout.clingsLeft(text, owner);
        boolean right = layout.clingsRight(text, owner);
        if (started != null) {
            Layout.Break before = isShort(started.eContainer()) ? Layout.Break.AS_WRITTEN : layout.breakBefore(started);
            return new Spot(end, before, levels.get(started), false, left, right);
        }
        Layout.Braces braces = layout.bracesOf(owner);
        int level = levels.get(owner);
        if (braces != Layout.Braces.NONE && text.equals("{")) {
            return new Spot(end, Layout.Break.NEVER, level, false, left, right);
        }
        if (braces != Layout.Braces.NONE && text.equals("}")) {
            boolean isEmpty =
                    owner.eContents().isEmpty() && owner.eCrossReferences().isEmpty();
            boolean free = braces == Layout.Braces.FREE || isEmpty || isShort(owner);
            return new Spot(end, free ? Layout.Break.AS_WRITTEN : Layout.Break.ALWAYS, level, true, isEmpty, right);
        }
        Layout.Break own = layout.breakBefore(text, owner);
        if (own != null) {
            boolean afterShort = owner.eContents().stream()
                    .filter(each -> layout.bracesOf(each) != Layout.Braces.NONE)
                    .limit(1)
                    .anyMatch(this::isShort);
            return new Spot(end, afterShort ? Layout.Break.AS_WRITTEN : own, level, false, left, right);
        }
        boolean isItem = braces == Layout.Braces.FREE && leaf.getGrammarElement() instanceof CrossReference;
        Layout.Break before = text.equals(";") || text.equals(",") ? Layout.Break.NEVER : Layout.Break.AS_WRITTEN;
        return new Spot(end, before, level + (isItem ? 1 : CONTINUATION), false, left, right);
    }

    /**
     * Returns whether an element's braces may stay on one line. The answer does not depend on blanks within a line, so
     * formatting again gives the same result.
     */
    private boolean isShort(EObject element) {
        return layout.bracesOf(element) == Layout.Braces.LINES_UNLESS_SHORT
                && shortOnes.computeIfAbsent(element, unused -> {
                    List<EObject> inside = Elements.in(element, EObject.class);
                    if (inside.stream()
                                            .filter(each ->
                                                    each.eContainer() == element && layout.breakBefore(each) != null)
                                            .count()
                                    > SHORT_ITEMS
                            || inside.stream()
                                    .skip(1)
                                    .anyMatch(each -> layout.bracesOf(each).compareTo(Layout.Braces.FREE) > 0)) {
                        return false;
                    }
                    String text = bracedText(NodeModelUtils.getNode(element));
                    return text.lines().count() == 1
                            && text.replaceAll("\\s", "").length() <= SHORT_CHARACTERS;
                });
    }

    private static String bracedText(INode node) {
        StringBuilder text = new StringBuilder();
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (text.length() > 0 || leaf.getText().equals("{")) {
                text.append(leaf.getText());
            }
        }
        return text.toString();
    }
}
