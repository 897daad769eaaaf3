package org.tactus.xtext.live;

import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.SourceMap;

/** Stays on the root that the parser made, so that a node finds its text wherever its element is moved. */
final class ParsedText extends AdapterImpl {
    private final SourceMap source;

    ParsedText(SourceMap source) {
        this.source = source;
    }

    static Optional<SourceMap> sourceOf(INode node) {
        EObject root = node == null ? null : node.getRootNode().getSemanticElement();
        return root == null
                ? Optional.empty()
                : root.eAdapters().stream()
                        .filter(ParsedText.class::isInstance)
                        .map(adapter -> ((ParsedText) adapter).source)
                        .findFirst();
    }

    /** Returns where the user wrote a node. The node may be null. */
    static Optional<Place> placeOf(INode node) {
        return sourceOf(node).map(source -> source.place(node.getOffset(), node.getLength()));
    }
}
